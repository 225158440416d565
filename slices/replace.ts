import { toArray } from "../internal/_to_array.ts";
import type { KeyLike } from "../keyed/types.ts";
import { checkMutable } from "./_inputs.ts";
import { findMatches } from "./_matches.ts";
import type { MatchOptions } from "./slice_types.ts";

/**
 * A copy in which the items that equal a value are replaced.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { replace } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replace([[1], [2], [1]], [1], [9]), [[9], [2], [9]]);
 * assertEquals(replace([1, 2, 1], 1, 9, { limit: 1 }), [9, 2, 1]);
 * ```
 *
 * @param items The items.
 * @param value What to replace.
 * @param replacement What to put in its place.
 * @param options Which matches to replace. By default, all.
 * @returns A new array.
 */
export function replace<T>(
  items: Iterable<T>,
  value: NoInfer<KeyLike<T>>,
  replacement: T,
  options: MatchOptions = {},
): T[] {
  const copy = toArray(items, "replace");
  replaceInPlace(copy, value, replacement, options);
  return copy;
}

/**
 * Replaces the items of an array that equal a value.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { replaceInPlace } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const items = [1, 2, 1];
 * assertEquals(replaceInPlace(items, 1, 9), 2);
 * assertEquals(items, [9, 2, 9]);
 * ```
 *
 * @param array The array to change.
 * @param value What to replace.
 * @param replacement What to put in its place.
 * @param options Which matches to replace. By default, all.
 * @returns How many were replaced.
 */
export function replaceInPlace<T>(
  array: T[],
  value: NoInfer<KeyLike<T>>,
  replacement: NoInfer<T>,
  options: MatchOptions = {},
): number {
  checkMutable(array, "replace");
  const found = findMatches(array, value, options, "replace");
  for (const index of found) array[index] = replacement;
  return found.length;
}
