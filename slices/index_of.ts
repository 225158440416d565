import { checkIterable, checkNoCallback } from "../internal/_check.ts";
import { equals } from "../compare/equals.ts";
import type { KeyLike } from "../keyed/types.ts";
import { asIndexed } from "./_inputs.ts";

/**
 * The index of the first item that equals a value. Unlike the array method, it
 * finds tuples, dates and `NaN`. It reads no further than the match.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { indexOf } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(indexOf([[0, 0], [3, 4]], [3, 4]), 1);
 * ```
 *
 * @param items The items.
 * @param value What to look for.
 * @returns The index, or -1.
 */
export function indexOf<T>(
  items: Iterable<T>,
  value: NoInfer<KeyLike<T>>,
): number {
  checkNoCallback(arguments[2], "search", "items.findIndex(test)");
  checkIterable(items, "search");
  let index = 0;
  for (const item of items) {
    if (equals(item, value)) return index;
    index++;
  }
  return -1;
}

/**
 * The index of the last item that equals a value.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { lastIndexOf } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lastIndexOf([[1], [2], [1]], [1]), 2);
 * ```
 *
 * @param items The items.
 * @param value What to look for.
 * @returns The index, or -1.
 */
export function lastIndexOf<T>(
  items: Iterable<T>,
  value: NoInfer<KeyLike<T>>,
): number {
  checkNoCallback(arguments[2], "search", "items.findLastIndex(test)");
  const all = asIndexed(items, "search");
  let index = all.length - 1;
  while (index >= 0 && !equals(all[index], value)) index--;
  return index;
}
