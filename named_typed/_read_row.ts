// Turns what users pass for a tuple or a row into one value for each field.
import { wrongClass } from "../internal/_advice.ts";
import { isThenable } from "../internal/_thenable.ts";
import type { Numbers } from "./_dtypes.ts";
import { fieldsOf, sameNames, type Tuple, valueOf } from "./_layout.ts";

/** Refuses anything but a number, where a typed array would store NaN or 0. */
export function checkNumber(
  value: unknown,
  action: string,
  field: string,
): number {
  if (typeof value === "number") return value;
  throw wrongClass(
    action,
    `field "${field}"`,
    "a number",
    value,
    "Convert it first, as with Number(value)",
  );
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
  throw wrongClass(
    action,
    "the values",
    "an array or an iterable",
    source,
    "To read an object by its fields, use fromObject",
  );
}

/** Reads a whole row into `into`, so that a bad one never reaches shared memory. */
export function readRow(
  row: unknown,
  fields: readonly string[],
  into: Numbers | number[],
  action: string,
): void {
  if (typeof row !== "object" || row === null || isThenable(row)) {
    throw wrongClass(action, "the row", "an array or an object", row);
  }
  // An object with the fields may have a `length` of its own, as a road has.
  const byName = !Array.isArray(row) &&
    (fieldsOf(row) ||
      !(Symbol.iterator in row) &&
        (fields[0]! in row || !("length" in row && 0 in row)));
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
