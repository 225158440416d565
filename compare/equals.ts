import { hasRecordMark } from "../internal/_brand.ts";
import { checkNoCallback } from "../internal/_check.ts";
import { ARRAY, BYTES, DATE, kindOf, OTHER } from "../internal/_kind.ts";
import { checkDepth } from "../internal/_limits.ts";
import { ask, has, sameFamily, startDepth } from "../internal/_opt_in.ts";
import type { Fields } from "../internal/_record.ts";
import { durationParts, isDuration } from "./_temporal.ts";

/**
 * Whether two values are the same value.
 *
 * Arrays and typed arrays are equal when their items are, byte arrays when
 * their bytes are, and Dates when their times are. `0` equals `-0` and `NaN`
 * equals `NaN`, but `1n` is not `1`. Records, Temporal values and
 * {@linkcode Equalable} objects go by value. Any other object, a plain one too,
 * equals only itself: see `record` and {@linkcode deepEquals}.
 *
 * @example
 * ```ts
 * import { equals } from "@tuplekit/std/compare";
 * import { assert } from "@std/assert";
 *
 * assert(equals([1, ["a", NaN]], [1, ["a", NaN]]));
 * assert(!equals([1], ["1"]));
 * assert(!equals([{}], [{}]));
 * ```
 *
 * @param a One value.
 * @param b The other.
 * @returns Whether they are equal.
 * @throws {RangeError} If both nest deeper than 1,000 levels.
 */
export function equals(a: unknown, b: unknown): boolean {
  // Reading past the last argument would slow every call.
  if (arguments.length > 2) {
    checkNoCallback(arguments[2], "compare", "equals(fn(a), fn(b))");
  }
  return equalsAt(a, b, startDepth);
}

/** {@linkcode equals} for values that lie inside `depth` containers. */
export function equalsAt(a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  if (typeof a !== "object") return a !== a && b !== b;
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  if (kind === ARRAY || kind === BYTES) {
    if (kind === ARRAY) checkDepth(depth, "compare");
    const x = a as ArrayLike<unknown>;
    const y = b as ArrayLike<unknown>;
    if (x.length !== y.length) return false;
    for (let i = 0; i < x.length; i++) {
      if (!equalsAt(x[i], y[i], depth + 1)) return false;
    }
    return true;
  }
  if (kind === DATE) {
    return Object.is((a as Date).getTime(), (b as Date).getTime());
  }
  return kind === OTHER && objectsEqual(a as object, b as object, depth);
}

function objectsEqual(a: object, b: object, depth: number): boolean {
  if (hasRecordMark(a)) {
    return hasRecordMark(b) && recordsEqual(a as Fields, b as Fields, depth);
  }
  if (!sameFamily(a, b)) return false;
  if (isDuration(a)) return equalsAt(durationParts(a), durationParts(b), 0);
  const method = has(a, "equals") || has(b, "equals") ? "equals" : "compareTo";
  if (!has(a, method) || !has(b, method)) return false;
  const agrees = (x: object, y: object): boolean => {
    const answer = ask(x, method, y, depth);
    return method === "equals" ? !!answer : answer === 0;
  };
  // A subclass may be stricter than its parent; asking both keeps symmetry.
  return agrees(a, b) &&
    (Object.getPrototypeOf(a) === Object.getPrototypeOf(b) || agrees(b, a));
}

function recordsEqual(a: Fields, b: Fields, depth: number): boolean {
  checkDepth(depth, "compare");
  const others = Object.keys(b);
  let count = 0;
  for (const name in a) {
    if (!Object.prototype.hasOwnProperty.call(a, name)) continue;
    if (name !== others[count++] && !Object.hasOwn(b, name)) return false;
    const x = a[name];
    const y = b[name];
    if (x !== y && !equalsAt(x, y, depth + 1)) return false;
  }
  return count === others.length;
}
