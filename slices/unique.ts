import { checkFunction, checkIterable } from "../compare/_check.ts";
import { TupleSet } from "../keyed/tuple_set.ts";

/**
 * Keeps the first item for each key. Keys are compared with `equals`, so a tuple
 * works as one.
 *
 * @example One row for each route
 * ```ts
 * import { uniqueBy } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const legs = [{ from: "SFO", to: "LAX" }, { from: "SFO", to: "LAX" }];
 * assertEquals(uniqueBy(legs, (leg) => [leg.from, leg.to]).length, 1);
 * ```
 *
 * @param items The items, in order of preference.
 * @param keyOf Called once for each item.
 * @returns A new array, in the order of `items`.
 */
export function uniqueBy<T>(
  items: Iterable<T>,
  keyOf: (item: T) => unknown,
): T[] {
  checkIterable(items, "remove duplicates");
  checkFunction(keyOf, "remove duplicates", "keyOf");
  const seen = new TupleSet<unknown>();
  const kept: T[] = [];
  for (const item of items) {
    if (seen.add(keyOf(item)).size > kept.length) kept.push(item);
  }
  return kept;
}
