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
      const name = typedArrayName(value);
      return name === "Uint8Array" ? BYTES : name ? ARRAY : OTHER;
    }
    const isDate = value instanceof Object
      ? value instanceof Date
      : isForeignDate(value);
    return isDate ? DATE : OTHER;
  }
  if (typeof value === "boolean") return BOOLEAN;
  if (typeof value === "bigint") return BIGINT;
  return value === undefined ? UNDEFINED : OTHER;
}

/** A tag can be claimed or hidden, but Date's methods take only a real Date. */
function isForeignDate(value: object): boolean {
  if (!("getTime" in value)) return false;
  try {
    Date.prototype.getTime.call(value);
    return true;
  } catch {
    return false;
  }
}

const nativeTag = /* @__PURE__ */ (() =>
  Object.getOwnPropertyDescriptor(
    Object.getPrototypeOf(Uint8Array.prototype),
    Symbol.toStringTag,
  )!.get!)();

/** The built-in class of a typed array, whatever tag a subclass gives itself. */
export function typedArrayName(value: unknown): string | undefined {
  return nativeTag.call(value);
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
