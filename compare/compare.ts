import { brandOf } from "../internal/_brand.ts";
import {
  compareNumbers,
  compareStrings,
} from "../internal/_compare_primitives.ts";
import { compareTemporal } from "./_compare_temporal.ts";
import { describe } from "../internal/_describe.ts";
import {
  ARRAY,
  BIGINT,
  BOOLEAN,
  BYTES,
  DATE,
  kindOf,
  NULL,
  OTHER,
  UNDEFINED,
} from "../internal/_kind.ts";
import { checkDepth } from "../internal/_limits.ts";
import { isMissing } from "../internal/_missing.ts";
import { explainMismatch, explainUnordered } from "./_no_order.ts";
import { ask, has, sameFamily, startDepth } from "../internal/_opt_in.ts";
import { isTemporal } from "./_temporal.ts";
import { equalsAt } from "./equals.ts";

/**
 * Orders two values. The result is `0` exactly when they are
 * {@linkcode equals | equal}.
 *
 * Kinds ascend as `null`, bytes, string, array, bigint, number, boolean, Date,
 * `undefined`. Strings go by code point. Arrays go item by item, and a prefix
 * comes first. `NaN` is the last number and an invalid Date the last Date.
 * Temporal values and {@linkcode Comparable} objects are ordered among their
 * own type, after `null` and before `undefined`. Other objects, records included,
 * have no order: use a tuple of their fields.
 *
 * @example
 * ```ts
 * import { compare } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(compare([9], [10]), -1);
 * assertEquals([3, NaN, 1].sort(compare), [1, 3, NaN]);
 * ```
 *
 * @param a One value.
 * @param b The other.
 * @returns `-1` if `a` comes first, `1` if `b` does, else `0`.
 * @throws {TypeError} If the first items that differ have no order.
 * @throws {RangeError} If both nest deeper than 1,000 levels.
 */
export function compare(a: unknown, b: unknown): -1 | 0 | 1 {
  return compareAt(a, b, startDepth, "always") as -1 | 0 | 1;
}

/**
 * Where values with no order are an error. Anywhere else they end the comparison,
 * with the result NaN.
 */
export type Strict = "always" | "in the first part" | "never";

/** {@linkcode compare} for callers that can do without an order. */
export function compareOrNaN(a: unknown, b: unknown, strict: Strict): number {
  return compareAt(a, b, startDepth, strict);
}

/** The index being compared at each depth, or -1 inside an object. For errors. */
const path: number[] = [];

/** {@linkcode compare} for two keys' items at `index`, which an error names. */
export function compareItems(a: unknown, b: unknown, index: number): number {
  path[startDepth] = index;
  return compareAt(a, b, startDepth + 1, "always");
}

function compareAt(
  a: unknown,
  b: unknown,
  depth: number,
  strict: Strict,
): number {
  if (typeof a === "number" && typeof b === "number") {
    return compareNumbers(a, b);
  }
  if (typeof a === "string" && typeof b === "string") {
    return compareStrings(a, b);
  }
  if (a === b) return tieOfIdentical(a);
  if (Array.isArray(a) && Array.isArray(b)) {
    return compareArrays(a, b, depth, strict);
  }

  const kind = kindOf(a);
  const otherKind = kindOf(b);
  if (kind !== otherKind) {
    const ordered = kind === OTHER
      ? mayMeet(a, otherKind)
      : otherKind !== OTHER || mayMeet(b, kind);
    if (!ordered) return noOrder(a, b, depth, strict);
    return kind < otherKind ? -1 : 1;
  }
  switch (kind) {
    case BYTES:
      return compareBytes(a as Uint8Array, b as Uint8Array);
    case ARRAY:
      return compareArrays(a as unknown[], b as unknown[], depth, strict);
    case BIGINT:
    case BOOLEAN:
      return (a as bigint) < (b as bigint) ? -1 : 1;
    case DATE:
      return compareNumbers((a as Date).getTime(), (b as Date).getTime());
    default:
      return compareObjects(a as object, b as object, depth, strict);
  }
}

/**
 * Changes whenever a comparison finds one object on both sides. `comparing` learns
 * from it that a key may have been overwritten by the next.
 */
export let identicalObjects = 0;

function tieOfIdentical(value: unknown): 0 {
  if (typeof value === "object" && value !== null) {
    identicalObjects = identicalObjects + 1 & 0xfffffff;
  }
  return 0;
}

function compareArrays(
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  depth: number,
  strict: Strict,
): number {
  checkDepth(depth, "compare");
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const x = a[i];
    const y = b[i];
    let order: number;
    // Numbers and strings cannot fail, so they skip the path and the recursion.
    if (typeof x === "number" && typeof y === "number") {
      order = compareNumbers(x, y);
    } else if (typeof x === "string" && typeof y === "string") {
      order = compareStrings(x, y);
    } else {
      if (i > 0 && strict === "in the first part") strict = "never";
      path[depth] = i;
      order = compareAt(x, y, depth + 1, strict);
    }
    if (order !== 0) return order;
  }
  return compareNumbers(a.length, b.length);
}

function compareBytes(a: Uint8Array, b: Uint8Array): -1 | 0 | 1 {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    if (a[i] !== b[i]) return a[i]! < b[i]! ? -1 : 1;
  }
  return compareNumbers(a.length, b.length);
}

function compareObjects(
  a: object,
  b: object,
  depth: number,
  strict: Strict,
): number {
  path[depth] = -1;
  const brand = brandOf(a);
  if (
    (brand === "desc" || brand === "nullsFirst" || brand === "nullsLast") &&
    brand === brandOf(b)
  ) {
    checkDepth(depth, "compare");
    const x = (a as { value: unknown }).value;
    const y = (b as { value: unknown }).value;
    if (brand === "desc") return compareAt(y, x, depth + 1, strict);
    const missing = isMissing(x);
    if (missing === isMissing(y)) {
      return missing && x !== y ? 0 : compareAt(x, y, depth + 1, strict);
    }
    return missing === (brand === "nullsLast") ? 1 : -1;
  }

  if (isOrdered(a) && isOrdered(b) && sameFamily(a, b)) {
    const order = isTemporal(a)
      ? compareTemporal(a, b)
      : ask(a, "compareTo", b, depth);
    if (typeof order !== "number") {
      throw failure(
        depth,
        `compareTo() must return a number, got ${describe(order)}`,
      );
    }
    if (order === order) return compareNumbers(order, 0);
  } else if (equalsAt(a, b, depth)) return 0;
  return noOrder(a, b, depth, strict);
}

/** An ordered object may meet `null` and `undefined`, as an optional field does. */
function mayMeet(object: unknown, otherKind: number): boolean {
  return (otherKind === NULL || otherKind === UNDEFINED) && isOrdered(object);
}

function isOrdered(value: unknown): boolean {
  return has(value, "compareTo") || isTemporal(value as object);
}

/** Whether a value has no order with anything that it does not equal. */
export function isUnordered(value: unknown): boolean {
  return kindOf(value) === OTHER && !isOrdered(value);
}

function noOrder(
  a: unknown,
  b: unknown,
  depth: number,
  strict: Strict,
): number {
  if (strict === "never") return NaN;
  if (isUnordered(a)) throw failure(depth, explainUnordered(a, b));
  if (isUnordered(b)) throw failure(depth, explainUnordered(b, a));
  throw failure(
    depth,
    kindOf(a) === OTHER ? explainMismatch(a, b) : explainMismatch(b, a),
  );
}

function failure(depth: number, reason: string): TypeError {
  const position = path.slice(0, depth).filter((i) => i >= 0).map((i) =>
    `[${i}]`
  ).join("");
  return new TypeError(
    `Cannot compare${position && ` at ${position}`}: ${reason}`,
  );
}
