import { describe } from "./_describe.ts";
import { tagOf } from "./_kind.ts";

/** Whether a value is an Error, also one from another realm. */
export function isError(value: unknown): value is Error {
  if (value instanceof Error) return true;
  if (typeof value !== "object" || value === null) return false;
  if (tagOf(value) === undefined) {
    return Object.prototype.toString.call(value) === "[object Error]";
  }
  // A tag can be claimed or hidden, so look for some realm's `Error.prototype`.
  for (let up = value; (up = Object.getPrototypeOf(up));) {
    if (Object.getOwnPropertyDescriptor(up, "name")?.value === "Error") {
      return Object.hasOwn(up, "message");
    }
  }
  return false;
}

/** An Error as it is; anything else as the `cause` of a new one. It never throws. */
export function toError(reason: unknown): Error {
  let message = "Failed with an object that cannot be read";
  try {
    if (isError(reason)) return reason;
    const text = (reason as Partial<Error> | undefined)?.message ?? reason;
    message = typeof text === "string"
      ? text
      : `Failed with ${describe(reason)}`;
  } catch {
    // A getter or a proxy threw, and the first failure is the one to report.
  }
  return new Error(message, { cause: reason });
}
