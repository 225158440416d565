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
 * own type, after `null` and before `undefined`.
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
  return compareAt(a, b, startDepth);
}

/** The index being compared at each depth, or -1 inside an object. For errors. */
const path: number[] = [];

/** {@linkcode compare} for two keys' items at `index`, which an error names. */
export function compareItems(
  a: unknown,
  b: unknown,
  index: number,
): -1 | 0 | 1 {
  path[startDepth] = index;
  return compareAt(a, b, startDepth + 1);
}

function compareAt(a: unknown, b: unknown, depth: number): -1 | 0 | 1 {
  if (typeof a === "number" && typeof b === "number") {
    return compareNumbers(a, b);
  }
  if (typeof a === "string" && typeof b === "string") {
    return compareStrings(a, b);
  }
  if (a === b) return 0;
  if (Array.isArray(a) && Array.isArray(b)) return compareArrays(a, b, depth);

  const kind = kindOf(a);
  const otherKind = kindOf(b);
  if (kind !== otherKind) {
    if (kind === OTHER) checkMixed(a, b, otherKind, depth);
    if (otherKind === OTHER) checkMixed(b, a, kind, depth);
    return kind < otherKind ? -1 : 1;
  }
  switch (kind) {
    case BYTES:
      return compareBytes(a as Uint8Array, b as Uint8Array);
    case ARRAY:
      return compareArrays(a as unknown[], b as unknown[], depth);
    case BIGINT:
    case BOOLEAN:
      return (a as bigint) < (b as bigint) ? -1 : 1;
    case DATE:
      return compareNumbers((a as Date).getTime(), (b as Date).getTime());
    default:
      return compareObjects(a as object, b as object, depth);
  }
}

function compareArrays(
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  depth: number,
): -1 | 0 | 1 {
  checkDepth(depth, "compare");
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const x = a[i];
    const y = b[i];
    let order: -1 | 0 | 1;
    // Numbers and strings cannot fail, so they skip the path and the recursion.
    if (typeof x === "number" && typeof y === "number") {
      order = compareNumbers(x, y);
    } else if (typeof x === "string" && typeof y === "string") {
      order = compareStrings(x, y);
    } else {
      path[depth] = i;
      order = compareAt(x, y, depth + 1);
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

function compareObjects(a: object, b: object, depth: number): -1 | 0 | 1 {
  path[depth] = -1;
  if (isOrdered(a) && isOrdered(b) && sameFamily(a, b)) {
    const order = isTemporal(a)
      ? compareTemporal(a, b)
      : ask(a, "compareTo", b, depth);
    if (typeof order === "number" && order === order) {
      return compareNumbers(order, 0);
    }
    if (typeof order !== "number") {
      throw failure(
        depth,
        `compareTo() must return a number, got ${describe(order)}`,
      );
    }
  } else if (equalsAt(a, b, depth)) return 0;
  throw isOrdered(a) ? noOrder(b, a, depth) : noOrder(a, b, depth);
}

/** An ordered object may meet `null` and `undefined`, as an optional field does. */
function checkMixed(
  object: unknown,
  other: unknown,
  otherKind: number,
  depth: number,
): void {
  if (!isOrdered(object) || (otherKind !== NULL && otherKind !== UNDEFINED)) {
    throw noOrder(object, other, depth);
  }
}

function isOrdered(value: unknown): boolean {
  return has(value, "compareTo") || isTemporal(value as object);
}

function noOrder(culprit: unknown, other: unknown, depth: number): TypeError {
  return failure(
    depth,
    isOrdered(culprit)
      ? `${describe(culprit)} and ${describe(other)} have no order between them`
      : `${describe(culprit)} has no order (the other value is ${
        describe(other)
      })`,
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
