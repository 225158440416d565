import { checkMap } from "./_check_map.ts";
import type { WritableMap } from "./map_types.ts";
import type { KeyLike } from "../types.ts";

/**
 * Removes an entry and returns its value.
 *
 * A plain object as a key counts by identity; in a TupleMap, use `record`.
 *
 * @example
 * ```ts
 * import { popFromMap } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new Map([["a", 1], ["b", 2]]);
 * assertEquals(popFromMap(map, "a"), 1);
 * assertEquals(popFromMap(map, "a", 0), 0);
 * ```
 *
 * @param map The map, which is changed.
 * @param key The key.
 * @param fallback What to return if the key is not there.
 * @returns The value that the key had, or `fallback`.
 */
export function popFromMap<K, V, F = undefined>(
  map: WritableMap<K, V>,
  key: NoInfer<KeyLike<K>>,
  fallback?: F,
): V | NoInfer<F> {
  checkMap(map, "pop from a map", "the map", true);
  const value = map.get(key as K) as V;
  return map.delete(key as K) ? value : fallback as F;
}
