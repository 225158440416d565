import { hasRecordMark } from "../internal/_brand.ts";
import { wrongKind } from "../internal/_check.ts";
import { copyTyped } from "../internal/_copy_typed.ts";
import {
  ARRAY,
  DATE,
  isPlainObject,
  kindOf,
  OTHER,
} from "../internal/_kind.ts";
import { checkCount, checkDepth } from "../internal/_limits.ts";
import { makeRecord } from "../internal/_record.ts";
import type { RecordOf } from "./record_types.ts";

/**
 * Makes a key by value from a plain object. The record equals every record with
 * the same fields and equal values, in any order, and never a plain object.
 *
 * It is a frozen copy, and deep: plain objects inside become records, arrays
 * become tuples, and Dates and typed arrays are copied. Other objects stay as
 * they are. The fields are the own enumerable ones with string names.
 *
 * A spread or a clone of a record is a plain object again. A record has no order
 * and no byte form, and a tuple is the faster key.
 *
 * @example
 * ```ts
 * import { groupBy, record } from "@tuplekit/std";
 * import { assertEquals } from "@std/assert";
 *
 * const legs = [{ from: "SFO", to: "LAX" }, { from: "SFO", to: "LAX" }];
 * const routes = groupBy(legs, ({ from, to }) => record({ from, to }));
 * assertEquals(routes.get(record({ to: "LAX", from: "SFO" })), legs);
 * ```
 *
 * @param fields A plain object.
 * @returns The record.
 * @throws {TypeError} If `fields` is anything but a plain object.
 * @throws {RangeError} If it nests deeper than 1,000 levels, or contains itself.
 */
export function record<T extends object>(
  fields: T,
): RecordOf<T> {
  if (!isPlainObject(fields)) {
    const error = wrongKind(
      "make a record",
      "the fields",
      "in a plain object",
      fields,
    );
    if (Array.isArray(fields)) error.message += ". An array is a key as it is";
    else if (kindOf(fields) === OTHER && typeof fields === "object") {
      error.message += ". List its fields, as in record({ id: x.id })";
    }
    throw error;
  }
  return makeRecord(fields, 0, fieldOf) as RecordOf<T>;
}

function fieldOf(value: unknown, depth: number): unknown {
  if (typeof value !== "object" || value === null) return value;
  const kind = kindOf(value);
  if (kind === DATE) return new Date((value as Date).getTime());
  if (kind === OTHER) {
    if (!isPlainObject(value)) return value;
    checkDepth(depth, "make a record");
    return makeRecord(value, depth, fieldOf);
  }
  if (kind === ARRAY) checkDepth(depth, "make a record");
  if (!Array.isArray(value)) return copyTyped(value as Uint8Array);
  checkCount(value.length, "make a record");
  const items: unknown[] = [];
  for (let i = 0; i < value.length; i++) {
    items.push(fieldOf(value[i], depth + 1));
  }
  return Object.freeze(items);
}

/**
 * Whether a value was made by {@linkcode record}.
 *
 * @example
 * ```ts
 * import { isRecord, record } from "@tuplekit/std/tuple";
 * import { assert } from "@std/assert";
 *
 * const point = record({ x: 3, y: 4 });
 * assert(isRecord(point) && !isRecord({ ...point }));
 * ```
 *
 * @param value Any value.
 * @returns Whether it is a record.
 */
export function isRecord(
  value: unknown,
): value is RecordOf<Record<string, unknown>> {
  return typeof value === "object" && value !== null && hasRecordMark(value);
}
