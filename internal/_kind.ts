// The kinds of value, numbered in ascending order.
export const NULL = 0;
export const BYTES = 1;
export const STRING = 2;
export const ARRAY = 3;
export const BIGINT = 4;
export const NUMBER = 5;
export const BOOLEAN = 6;
export const DATE = 7;
/** Any other object, a function or a symbol. */
export const OTHER = 8;
export const UNDEFINED = 9;

/** The kind of a value, also of one from another realm (an iframe, Jest). */
export function kindOf(value: unknown): number {
  if (typeof value === "number") return NUMBER;
  if (typeof value === "string") return STRING;
  if (typeof value === "object") {
    if (value === null) return NULL;
    if (Array.isArray(value)) return ARRAY;
    if (ArrayBuffer.isView(value)) {
      if (value instanceof Uint8Array || tagOf(value) === "Uint8Array") {
        return BYTES;
      }
      return "length" in value ? ARRAY : OTHER;
    }
    const isDate = value instanceof Object
      ? value instanceof Date
      : Object.prototype.toString.call(value) === "[object Date]";
    return isDate ? DATE : OTHER;
  }
  if (typeof value === "boolean") return BOOLEAN;
  if (typeof value === "bigint") return BIGINT;
  return value === undefined ? UNDEFINED : OTHER;
}

/** The `Symbol.toStringTag` of an object. */
export function tagOf(value: object): unknown {
  return (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
}

/** Whether a value is an object literal, or an object with no prototype. */
export function isPlainObject(
  value: unknown,
): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}
