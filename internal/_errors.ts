import { describe } from "./_describe.ts";

/** Whether a value is an Error, also one from another realm. */
export function isError(value: unknown): value is Error {
  return value instanceof Error ||
    Object.prototype.toString.call(value) === "[object Error]";
}

/** An Error as it is; anything else as the `cause` of a new one. */
export function toError(reason: unknown): Error {
  if (isError(reason)) return reason;
  const text = (reason as Partial<Error> | undefined)?.message ?? reason;
  return new Error(
    typeof text === "string" ? text : `Failed with ${describe(reason)}`,
    { cause: reason },
  );
}
