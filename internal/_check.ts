// Argument checks for every folder. Each error reads
// "Cannot <action>: <what> must be <wanted>, got <value>".
import { describe } from "./_describe.ts";

/** The error for an argument of the wrong kind. */
export function wrongKind(
  action: string,
  what: string,
  wanted: string,
  got: unknown,
): TypeError {
  return new TypeError(
    `Cannot ${action}: ${what} must be ${wanted}, got ${describe(got)}`,
  );
}

/** Refuses anything but a function. */
export function checkFunction(
  value: unknown,
  action: string,
  what = "the callback",
): void {
  if (typeof value !== "function") {
    throw wrongKind(action, what, "a function", value);
  }
}

/** Refuses anything that `for...of` cannot read. */
export function checkIterable(
  value: unknown,
  action: string,
  what = "the items",
): void {
  if (typeof (value as Iterable<unknown>)?.[Symbol.iterator] !== "function") {
    throw wrongKind(action, what, "iterable", value);
  }
}

/** Refuses anything but an array or a typed array. */
export function checkArray(
  value: unknown,
  action: string,
  what = "the tuple",
): void {
  if (
    !Array.isArray(value) && !(ArrayBuffer.isView(value) && "length" in value)
  ) {
    throw wrongKind(action, what, "an array", value);
  }
}

/** Refuses anything but a safe integer of at least `least`. */
export function checkInteger(
  value: unknown,
  action: string,
  what: string,
  least = -Infinity,
): void {
  if (typeof value !== "number") {
    throw wrongKind(action, what, "a number", value);
  }
  if (!Number.isSafeInteger(value) || value < least) {
    const bound = least === -Infinity ? "" : ` of at least ${least}`;
    throw new RangeError(
      `Cannot ${action}: ${what} must be an integer${bound}, got ${value}`,
    );
  }
}

/** Refuses a bare value, such as a count or a callback, in the place of options. */
export function checkOptions(options: unknown, action: string): void {
  if (typeof options !== "object" || !options || Array.isArray(options)) {
    throw wrongKind(action, "the options", "an object", options);
  }
}

/**
 * Refuses a function past the last parameter, which other libraries would call.
 * Anything else may stand there, such as the index that `Array.prototype.map` adds.
 */
export function checkNoCallback(
  extra: unknown,
  action: string,
  instead: string,
): void {
  if (typeof extra === "function") {
    throw new TypeError(
      `Cannot ${action}: the last function would be ignored. Write ${instead}`,
    );
  }
}
