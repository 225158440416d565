import { toArray } from "../internal/_to_array.ts";
import type { KeyLike } from "../keyed/types.ts";
import { checkMutable } from "./_inputs.ts";
import { findMatches } from "./_matches.ts";
import type { MatchOptions } from "./slice_types.ts";

/**
 * A copy without the items that equal a value.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { remove } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(remove([[1], [2], [1]], [1]), [[2]]);
 * assertEquals(remove([1, 2, 1], 1, { limit: 1 }), [2, 1]);
 * ```
 *
 * @param items The items.
 * @param value What to remove.
 * @param options Which matches to remove. By default, all.
 * @returns A new array.
 */
export function remove<T>(
  items: Iterable<T>,
  value: NoInfer<KeyLike<T>>,
  options: MatchOptions = {},
): T[] {
  const copy = toArray(items, "remove");
  removeInPlace(copy, value, options);
  return copy;
}

/**
 * Removes the items that equal a value from an array, keeping the order of the rest.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { removeInPlace } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const points = [[1], [2], [1]];
 * assertEquals(removeInPlace(points, [1]), 2);
 * assertEquals(points, [[2]]);
 * ```
 *
 * @param array The array to change.
 * @param value What to remove.
 * @param options Which matches to remove. By default, all.
 * @returns How many were removed.
 */
export function removeInPlace<T>(
  array: T[],
  value: NoInfer<KeyLike<T>>,
  options: MatchOptions = {},
): number {
  checkMutable(array, "remove");
  const found = findMatches(array, value, options, "remove");
  let removed = 0;
  for (let i = found[0] ?? array.length; i < array.length; i++) {
    if (i === found[removed]) removed++;
    else array[i - removed] = array[i]!;
  }
  array.length -= removed;
  return removed;
}
