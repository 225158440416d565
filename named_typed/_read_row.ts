// Turns what users pass for a tuple or a row into one value for each field.
import { checkInteger, wrongKind } from "../internal/_check.ts";
import { tagOf } from "../internal/_kind.ts";
import type { Numbers } from "./_dtypes.ts";
import { fieldsOf, sameNames, type Tuple, valueOf } from "./_layout.ts";

/** Refuses anything but a number, where a typed array would store NaN or 0. */
export function checkNumber(
  value: unknown,
  action: string,
  field: string,
): number {
  if (typeof value === "number") return value;
  throw wrongKind(action, `field "${field}"`, "a number", value);
}

/** The error for too few or too many values. */
export function wrongCount(
  action: string,
  wanted: number,
  got: number | string,
): RangeError {
  return new RangeError(
    `Cannot ${action}: it takes ${wanted} ${
      wanted === 1 ? "value" : "values"
    }, got ${got}`,
  );
}

/** The items of an array-like or an iterable, which must have one for each field. */
export function itemsOf(
  source: unknown,
  fields: readonly string[],
  action: string,
): ArrayLike<unknown> {
  if (typeof source === "object" && source !== null) {
    // It may have been sorted, so its places say nothing.
    const own = fieldsOf(source);
    if (own && sameNames(own, fields)) {
      return fields.map((field) => valueOf(source as Tuple, field));
    }
    const { length } = source as ArrayLike<unknown>;
    if (typeof length === "number") {
      if (length !== fields.length) {
        throw wrongCount(action, fields.length, length);
      }
      return source as ArrayLike<unknown>;
    }
    if (Symbol.iterator in source) {
      const items: unknown[] = [];
      for (const item of source as Iterable<unknown>) {
        if (items.push(item) > fields.length) {
          throw wrongCount(action, fields.length, "more");
        }
      }
      return itemsOf(items, fields, action);
    }
  }
  throw wrongKind(action, "the values", "an array or an iterable", source);
}

/** Reads a whole row into `into`, so that a bad one never reaches shared memory. */
export function readRow(
  row: unknown,
  fields: readonly string[],
  into: Numbers | number[],
  action: string,
): void {
  if (typeof row !== "object" || row === null) {
    throw wrongKind(action, "the row", "an array or an object", row);
  }
  // An object with the fields may have a `length` of its own, as a road has.
  const byName = !Array.isArray(row) &&
    (fieldsOf(row) ||
      !(Symbol.iterator in row) && (fields[0]! in row || !("length" in row)));
  const items = byName ? undefined : itemsOf(row, fields, action);
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i]!;
    into[i] = checkNumber(
      items ? items[i] : (row as Record<string, unknown>)[field],
      action,
      field,
    );
  }
}

/** Whether a value is an ArrayBuffer or a SharedArrayBuffer, of any realm. */
export function isBuffer(value: unknown): value is ArrayBufferLike {
  if (typeof value !== "object" || value === null) return false;
  const tag = tagOf(value);
  return tag === "ArrayBuffer" || tag === "SharedArrayBuffer";
}

/** Refuses a misaligned offset, and a buffer too short for `count` items from there. */
export function checkSpan(
  buffer: ArrayBufferLike,
  byteOffset: number,
  count: number,
  itemSize: number,
  action: string,
): void {
  checkInteger(byteOffset, action, "the byte offset", 0);
  if (byteOffset % itemSize !== 0) {
    throw new RangeError(
      `Cannot ${action}: the byte offset must be a multiple of ${itemSize}, got ${byteOffset}`,
    );
  }
  const needed = byteOffset + count * itemSize;
  if (needed > buffer.byteLength) {
    throw new RangeError(
      `Cannot ${action}: the buffer must have at least ${needed} bytes, got ${buffer.byteLength}`,
    );
  }
}

/** A new SharedArrayBuffer, which browsers withhold from most pages. */
export function sharedBuffer(
  byteLength: number,
  action: string,
): SharedArrayBuffer {
  if (typeof SharedArrayBuffer === "undefined") {
    throw new TypeError(
      `Cannot ${action}: there is no SharedArrayBuffer here (a web page must be cross-origin isolated)`,
    );
  }
  return new SharedArrayBuffer(byteLength);
}
