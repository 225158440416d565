import {
  checkFunction,
  checkIterable,
  checkNoCallback,
} from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { TupleMap } from "../keyed/hash/tuple_map.ts";
import { TupleSet } from "../keyed/hash/tuple_set.ts";
import { identity, ONE_KEY } from "./_inputs.ts";

/**
 * Whether no two items are equal. It reads no further than the first repeat.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { isUnique } from "@tuplekit/std/slices";
 * import { assert } from "@std/assert";
 *
 * assert(isUnique([[1, 2], [2, 1]]));
 * assert(!isUnique(["a", "A"], (word) => word.toLowerCase()));
 * ```
 *
 * @param items The items.
 * @param keyOf What to compare of an item. By default, the item.
 * @returns Whether all differ.
 */
export function isUnique<T>(
  items: Iterable<T>,
  keyOf: (item: T) => unknown = identity,
): boolean {
  checkNoCallback(arguments[2], "look for duplicates", ONE_KEY);
  checkIterable(items, "look for duplicates");
  checkFunction(keyOf, "look for duplicates", "keyOf");
  const seen = new TupleSet<unknown>();
  let count = 0;
  for (const item of items) {
    if (seen.add(keyOf(item)).size < ++count) return false;
  }
  return true;
}

/**
 * The first of each item that occurs more than once.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { duplicates } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(duplicates([[1], [2], [2], [1], [3]]), [[1], [2]]);
 * ```
 *
 * @param items The items.
 * @param keyOf What to compare of an item. By default, the item.
 * @returns A new array, in the order of `items`.
 */
export function duplicates<T>(
  items: Iterable<T>,
  keyOf: (item: T) => unknown = identity,
): T[] {
  checkNoCallback(arguments[2], "look for duplicates", ONE_KEY);
  return firsts(items, keyOf, true);
}

/**
 * The items that occur exactly once.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { singles } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(singles([[1], [2], [2], [3]]), [[1], [3]]);
 * ```
 *
 * @param items The items.
 * @param keyOf What to compare of an item. By default, the item.
 * @returns A new array, in the order of `items`.
 */
export function singles<T>(
  items: Iterable<T>,
  keyOf: (item: T) => unknown = identity,
): T[] {
  checkNoCallback(arguments[2], "look for duplicates", ONE_KEY);
  return firsts(items, keyOf, false);
}

function firsts<T>(
  items: Iterable<T>,
  keyOf: (item: T) => unknown,
  repeated: boolean,
): T[] {
  checkIterable(items, "look for duplicates");
  checkFunction(keyOf, "look for duplicates", "keyOf");
  const places = new TupleMap<unknown, number>();
  const distinct: T[] = [];
  const repeats: boolean[] = [];
  for (const item of items) {
    const place = places.getOrInsert(keyOf(item), distinct.length);
    repeats[place] = place < distinct.length;
    if (!repeats[place]) checkCount(distinct.push(item), "look for duplicates");
  }
  return distinct.filter((_, place) => repeats[place] === repeated);
}
