import {
  checkFunction,
  checkIterable,
  checkNoCallback,
} from "../internal/_check.ts";
import { TupleMap } from "../keyed/hash/tuple_map.ts";

/**
 * Makes a map with an entry for each item. Of equal keys, the last value wins.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { toMap } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const seats = [{ row: 1, seat: "A", name: "Ada" }];
 * const names = toMap(seats, (s) => [[s.row, s.seat], s.name]);
 * assertEquals(names.get([1, "A"]), "Ada");
 * ```
 *
 * @param items The items.
 * @param entryOf Given an item and its index, returns `[key, value]`.
 * @returns The map, in order of each key's first appearance.
 */
export function toMap<T, const K, V>(
  items: Iterable<T>,
  entryOf: (item: T, index: number) => readonly [K, V],
): TupleMap<K, V> {
  checkNoCallback(
    arguments[2],
    "make a map",
    "toMap(items, (x) => [keyOf(x), valueOf(x)])",
  );
  checkIterable(items, "make a map");
  checkFunction(entryOf, "make a map", "entryOf");
  function* entries(): Generator<readonly [K, V]> {
    let index = 0;
    for (const item of items) yield entryOf(item, index++);
  }
  return new TupleMap(entries());
}
