// Turns what users pass for a tuple or a row into one value for each field.
import { wrongClass } from "../internal/_advice.ts";
import { reveal } from "../internal/_reveal.ts";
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
  throw notValues(source, action);
}

function notValues(source: unknown, action: string): TypeError {
  const error = wrongClass(
    action,
    "the values",
    "an array or an iterable",
    source,
  );
  if (typeof source !== "object" || !source || isThenable(source)) return error;
  const advice = ArrayBuffer.isView(source)
    ? "A factory takes its buffer and byteOffset"
    : "To read an object by its fields, use fromObject";
  return new TypeError(`${error.message}. ${advice}`);
}

/** Whether an iterable holds every field itself, as a vector does. A Map's `size` is not its own. */
export function ownsFields(object: object, fields: readonly string[]): boolean {
  return fields.every((field) => Object.hasOwn(object, field));
}

/** Refuses an object that lacks a field because its values lie under other keys. */
export function checkNamesKept(
  object: object,
  field: string,
  action: string,
): void {
  if (fieldsOf(object)) return;
  const why = typeof (object as Numbers)[0] === "number"
    ? "the object has indexes for names, as a spread tuple has. Write { ...tuple.toJSON(), ...changes }"
    : Object.hasOwn(object, "~start") && !("moveNext" in object)
    ? "a spread cursor has no fields. Write { ...table.at(cursor.rowIndex).toJSON(), ...changes }"
    : undefined;
  if (why) {
    throw new TypeError(
      reveal(`Cannot ${action}: field "${field}" is missing, since ${why}`),
    );
  }
}

/** Reads a whole row into `into`, so that a bad one never reaches shared memory. */
export function readRow(
  row: unknown,
  fields: readonly string[],
  into: Numbers | number[],
  action: string,
): void {
  if (
    typeof row !== "object" || row === null ||
    isThenable(row) && !(fields[0]! in row)
  ) {
    throw wrongClass(action, "the row", "an array or an object", row);
  }
  const items = Array.isArray(row) || !goesByName(row, fields)
    ? itemsOf(row, fields, action)
    : undefined;
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i]!;
    const value = items ? items[i] : (row as Record<string, unknown>)[field];
    if (value === undefined && !items) checkNamesKept(row, field, action);
    into[i] = checkNumber(value, action, field);
  }
}

function goesByName(row: object, fields: readonly string[]): boolean {
  if (ArrayBuffer.isView(row)) return fieldsOf(row) !== undefined;
  if (Symbol.iterator in row) return ownsFields(row, fields);
  // An object with the fields may have a `length` of its own, as a road has.
  return fields[0]! in row || !("length" in row && 0 in row);
}
