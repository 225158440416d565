import {
  checkFunction,
  checkIterable,
  checkNoCallback,
} from "../../internal/_check.ts";
import { toArray } from "../../internal/_to_array.ts";
import { compare } from "../../compare/compare.ts";
import { snapshot } from "../../internal/_snapshot.ts";
import { isIndexed } from "../_columns.ts";
import { identity } from "../_inputs.ts";

/**
 * Finds a key among items that are sorted by `compare`. An array or typed array
 * takes logarithmic time. Any other iterable is copied first.
 *
 * @example
 * ```ts
 * import { binarySearch } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(binarySearch([[1, 9], [1, 10]], [1, 10]), [1, true]);
 * assertEquals(binarySearch(["a", "ccc"], 2, (word) => word.length), [1, false]);
 * ```
 *
 * @param sorted The items, in ascending order of key.
 * @param key What to look for.
 * @param keyOf The key of an item. By default, the item.
 * @returns The index of the first match, or else where to insert one; and whether there was a match.
 */
export function binarySearch<T>(
  sorted: Iterable<T>,
  key: unknown,
  keyOf: (item: T) => unknown = identity,
): readonly [index: number, found: boolean] {
  checkFunction(keyOf, "search", "keyOf");
  checkIterable(sorted, "search");
  checkNoCallback(arguments[3], "search", "one keyOf that returns a tuple");
  // The key may be the very array that `keyOf` fills and returns each time.
  if (keyOf !== identity) key = snapshot(key);
  const all = isIndexed(sorted) ? sorted : toArray(sorted, "search");
  let low = 0;
  let high = all.length;
  let found = false;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const order = compare(keyOf(all[middle]!), key);
    if (order < 0) low = middle + 1;
    else high = middle;
    found ||= order === 0;
  }
  return Object.freeze([low, found] as const);
}
