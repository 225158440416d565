import { checkFunction } from "../../internal/_check.ts";
import { checkMap } from "./_check_map.ts";
import { emptyLike } from "./_map_like.ts";
import type { SameMap } from "./map_types.ts";

/**
 * A map of the same kind with the entries that pass a test.
 *
 * @example
 * ```ts
 * import { filterEntries } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new Map([["a", 1], ["b", 2]]);
 * assertEquals([...filterEntries(map, (value) => value > 1)], [["b", 2]]);
 * ```
 *
 * @param map The map.
 * @param test Gets each value and its key.
 * @returns A new map.
 */
export function filterEntries<K, V, M extends ReadonlyMap<unknown, unknown>>(
  map: M & Iterable<[K, V]>,
  test: (value: V, key: K) => unknown,
): SameMap<M, K, V> {
  checkMap(map, "filter entries");
  checkFunction(test, "filter entries");
  const result = emptyLike<K, V>(map);
  for (const [key, value] of map as Iterable<[K, V]>) {
    if (test(value, key)) result.set(key, value);
  }
  return result as SameMap<M, K, V>;
}
