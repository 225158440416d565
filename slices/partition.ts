import {
  checkFunction,
  checkInteger,
  checkNoCallback,
} from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { asArray } from "./_inputs.ts";
import { newArray } from "./_new_array.ts";

/**
 * Splits the items into those that pass a test and those that fail it. A type
 * guard narrows both sides.
 *
 * @example
 * ```ts
 * import { partition } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const [even, odd] = partition([1, 2, 3], (n) => n % 2 === 0);
 * assertEquals([even, odd], [[2], [1, 3]]);
 * ```
 *
 * @param items The items.
 * @param test Called once for each item, with its index.
 * @returns Both sides, each in the order of `items`.
 */
export function partition<T, S extends T>(
  items: Iterable<T>,
  test: (item: T, index: number) => item is S,
): readonly [passed: S[], failed: Exclude<T, S>[]];
/** Splits the items into those that pass a test and those that fail it. */
export function partition<T>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
): readonly [passed: T[], failed: T[]];
export function partition<T>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
): readonly [T[], T[]] {
  checkNoCallback(
    arguments[2],
    "partition",
    "partitionInto(items, count, partOf)",
  );
  checkFunction(test, "partition", "the test");
  const passed: T[] = [];
  const failed: T[] = [];
  let index = 0;
  for (const item of asArray(items, "partition")) {
    (test(item, index++) ? passed : failed).push(item);
  }
  return Object.freeze([passed, failed] as const);
}

/**
 * Deals the items into `count` arrays.
 *
 * @example
 * ```ts
 * import { partitionInto } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(partitionInto([1, 2, 3, 4], 3, (n) => n % 3), [[3], [1, 4], [2]]);
 * ```
 *
 * @param items The items.
 * @param count How many parts, at least 1.
 * @param partOf Given an item and its index, returns the number of its part.
 * @returns The parts, the empty ones too.
 * @throws {RangeError} If `partOf` names no part.
 */
export function partitionInto<T>(
  items: Iterable<T>,
  count: number,
  partOf: (item: T, index: number) => number,
): T[][] {
  checkInteger(count, "partition", "the count", 1);
  checkCount(count, "partition");
  checkFunction(partOf, "partition", "partOf");
  const all = asArray(items, "partition");
  const parts = newArray<T[]>(count);
  for (let i = 0; i < count; i++) parts[i] = [];
  for (let i = 0; i < all.length; i++) {
    const part = partOf(all[i]!, i);
    checkInteger(part, "partition", "the result of partOf", 0);
    if (part >= count) {
      throw new RangeError(
        `Cannot partition: the result of partOf must be below ${count}, got ${part}`,
      );
    }
    parts[part]!.push(all[i]!);
  }
  return parts;
}
