import { wrongClass } from "./_advice.ts";
import { wrongKind } from "./_check.ts";
import { isError } from "./_errors.ts";
import { checkTuple } from "./_items.ts";

const TO_RESULT = "Convert it with ok(value) or err(error)";
const TO_OPTION = "Convert it with some(value) or none";

/** Refuses anything but an array of two items. */
export function checkPair(value: unknown, action: string): void {
  checkTuple(value, action, "the pair");
  if ((value as unknown[]).length !== 2) {
    throw wrongKind(action, "the pair", "an array of length 2", value);
  }
}

/** What follows the value in an array of two; `0` suits no Result or Option. */
function markOf(value: unknown): unknown {
  // JSON and Node's callbacks both write "no error" as null.
  return Array.isArray(value) && value.length === 2 ? value[1] ?? undefined : 0;
}

/** Whether a Result is a success. Refuses anything but a Result. */
export function succeeded(
  result: unknown,
  action: string,
  what = "the result",
): boolean {
  const mark = markOf(result);
  if (mark === undefined || isError(mark)) return !mark;
  throw wrongClass(
    action,
    what,
    "[value, undefined] or [undefined, Error]",
    result,
    TO_RESULT,
  );
}

/** Whether an Option holds a value. Refuses anything but an Option. */
export function present(
  option: unknown,
  action: string,
  what = "the option",
): boolean {
  const mark = markOf(option);
  if (typeof mark === "boolean") return mark;
  throw wrongClass(
    action,
    what,
    "[value, true] or [undefined, false]",
    option,
    TO_OPTION,
  );
}

/** Whether a Result or an Option holds a value. Refuses anything else. */
export function holdsValue(source: unknown, action: string): boolean {
  const mark = markOf(source);
  if (typeof mark === "boolean") return mark;
  if (mark === undefined || isError(mark)) return !mark;
  throw wrongClass(
    action,
    "the source",
    "a Result or an Option",
    source,
    "Convert it with ok(value), err(error), some(value) or none",
  );
}
