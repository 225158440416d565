import { checkNoCallback } from "../internal/_check.ts";
import { describe } from "../internal/_describe.ts";
import { compare } from "./compare.ts";

/**
 * Keeps a value between two bounds, in the order of {@linkcode compare}. A
 * tuple is clamped as a whole, not item by item. Between numbers, `null` gives
 * `low`, and `undefined` and `NaN` give `high`; test for a missing value first
 * if it should stay missing.
 *
 * @example
 * ```ts
 * import { clamp } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(clamp([3, 1], [1, 0], [2, 5]), [2, 5]);
 * ```
 *
 * @param value The value.
 * @param low The least result.
 * @param high The greatest result.
 * @returns `value` if it lies between the bounds, else the nearer bound.
 * @throws {RangeError} If `low` comes after `high`.
 */
export function clamp<T>(value: T, low: T, high: T): T {
  checkNoCallback(
    arguments[3],
    "clamp",
    "clamp(value, low, high), on values that compare() can order",
  );
  if (compare(low, high) > 0) {
    throw new RangeError(
      `Cannot clamp: the low bound (${
        describe(low)
      }) comes after the high bound (${describe(high)})`,
    );
  }
  if (compare(value, low) < 0) return low;
  return compare(value, high) > 0 ? high : value;
}
