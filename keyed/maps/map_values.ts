import { checkFunction } from "../../internal/_check.ts";
import { checkMap } from "./_check_map.ts";
import { emptyLike } from "./_map_like.ts";
import type { SameMap } from "./map_types.ts";

/**
 * A map of the same kind with the same keys, and what `fn` makes of each value.
 *
 * @example
 * ```ts
 * import { mapValues, TupleMap } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const delays = new TupleMap([[["SFO", "LAX"], [5, 20]]]);
 * const counts = mapValues(delays, (list) => list.length);
 * assertEquals(counts.get(["SFO", "LAX"]), 2);
 * ```
 *
 * @param map The map.
 * @param fn Gets each value and its key.
 * @returns A new map.
 */
export function mapValues<K, V, R, M extends ReadonlyMap<unknown, unknown>>(
  map: M & Iterable<[K, V]>,
  fn: (value: V, key: K) => R,
): SameMap<M, K, R> {
  checkMap(map, "map values");
  checkFunction(fn, "map values");
  const result = emptyLike<K, R>(map);
  for (const [key, value] of map as Iterable<[K, V]>) {
    result.set(key, fn(value, key));
  }
  return result as SameMap<M, K, R>;
}
