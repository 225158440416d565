import { checkInteger } from "../internal/_check.ts";
import type { KeyLike } from "../keyed/types.ts";
import { checkMutable } from "./_inputs.ts";
import { findMatches } from "./_matches.ts";
import type { MatchOptions } from "./slice_types.ts";

/**
 * Removes the item at an index in constant time, by moving the last item there.
 *
 * @example
 * ```ts
 * import { swapRemoveAtInPlace } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const items = [1, 2, 3, 4];
 * assertEquals(swapRemoveAtInPlace(items, 1), 2);
 * assertEquals(items, [1, 4, 3]);
 * ```
 *
 * @param array The array to change.
 * @param index From 0 to the last index. A negative one is refused, so the -1 of a failed search removes nothing.
 * @returns The removed item.
 * @throws {RangeError} If there is no such item.
 */
export function swapRemoveAtInPlace<T>(array: T[], index: number): T {
  checkMutable(array, "remove");
  checkInteger(index, "remove", "the index", 0);
  if (index >= array.length) {
    throw new RangeError(
      `Cannot remove: the index must be below ${array.length}, got ${index}`,
    );
  }
  const item = array[index]!;
  array[index] = array[array.length - 1]!;
  array.pop();
  return item;
}

/**
 * Removes the items that equal a value, filling each gap with the last item
 * rather than shifting the rest.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { swapRemoveInPlace } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const items = [1, 2, 3, 4];
 * assertEquals(swapRemoveInPlace(items, 2), 1);
 * assertEquals(items, [1, 4, 3]);
 * ```
 *
 * @param array The array to change.
 * @param value What to remove.
 * @param options Which matches to remove. By default, all.
 * @returns How many were removed.
 */
export function swapRemoveInPlace<T>(
  array: T[],
  value: NoInfer<KeyLike<T>>,
  options: MatchOptions = {},
): number {
  checkMutable(array, "remove");
  const found = findMatches(array, value, options, "remove");
  // Going backwards, the item that fills a gap is never one still to be removed.
  for (const index of found.reverse()) swapRemoveAtInPlace(array, index);
  return found.length;
}
