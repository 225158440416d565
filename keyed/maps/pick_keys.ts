import { checkMap } from "./_check_map.ts";
import { keysFor } from "./_list.ts";
import { emptyLike } from "./_map_like.ts";
import type { SameMap } from "./map_types.ts";
import type { KeyLike } from "../types.ts";

/**
 * A map of the same kind with only some keys. Keys that are not there are
 * passed over.
 *
 * A plain object as a key counts by identity; in a TupleMap, use `record`.
 *
 * @example
 * ```ts
 * import { pickKeys } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new Map([["a", 1], ["b", 2]]);
 * assertEquals([...pickKeys(map, ["b", "c"])], [["b", 2]]);
 * ```
 *
 * @param map The map.
 * @param keys The keys to keep.
 * @returns A new map, in the order of `keys` unless it is a SortedMap.
 */
export function pickKeys<K, V, M extends ReadonlyMap<unknown, unknown>>(
  map: M & Iterable<[K, V]>,
  keys: Iterable<NoInfer<KeyLike<K>>> & object,
): SameMap<M, K, V> {
  checkMap(map, "pick keys");
  const result = emptyLike<K, V>(map);
  for (const key of keysFor(map, keys, "pick keys") as K[]) {
    if (map.has(key)) result.set(key, map.get(key) as V);
  }
  return result as SameMap<M, K, V>;
}
