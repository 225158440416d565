import {
  checkFunction,
  checkIterable,
  checkNoCallback,
} from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { TupleMap } from "../keyed/hash/tuple_map.ts";

/**
 * Counts items by key. Keys are compared with `equals`, so a tuple works as one.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example How often each route is flown
 * ```ts
 * import { countBy } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const legs = [{ from: "SFO", to: "LAX" }, { from: "SFO", to: "LAX" }];
 * const counts = countBy(legs, (leg) => [leg.from, leg.to]);
 * assertEquals(counts.get(["SFO", "LAX"]), 2);
 * ```
 *
 * @param items The items.
 * @param keyOf Called once for each item.
 * @returns The counts, in order of first appearance.
 * @throws {RangeError} If there are more than 100 million distinct keys.
 */
export function countBy<T, const K>(
  items: Iterable<T>,
  keyOf: (item: T) => K,
): TupleMap<K, number> {
  checkIterable(items, "count");
  checkFunction(keyOf, "count", "keyOf");
  checkNoCallback(arguments[2], "count", "one keyOf that returns a tuple");
  const counts = new TupleMap<K, number>();
  for (const item of items) {
    // Only the keys are kept, so the items may be any number.
    if (counts.update(keyOf(item), increment) === 1) {
      checkCount(counts.size, "count");
    }
  }
  return counts;
}

function increment(count = 0): number {
  return count + 1;
}
