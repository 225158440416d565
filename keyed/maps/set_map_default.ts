import { checkMap } from "./_check_map.ts";
import type { WritableMap } from "./map_types.ts";
import type { KeyLike } from "../types.ts";

/**
 * Stores a value unless the key is there. It is `getOrInsert` for code that may
 * meet a native Map in a runtime without that method.
 *
 * A plain object as a key counts by identity; in a TupleMap, use `record`.
 *
 * @example
 * ```ts
 * import { setMapDefault } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new Map([["a", 1], ["b", 2]]);
 * assertEquals(setMapDefault(map, "a", 0), 1);
 * assertEquals(setMapDefault(map, "c", 0), 0);
 * ```
 *
 * @param map The map, which is changed.
 * @param key The key.
 * @param value The value for a new key.
 * @returns The value that the key now has.
 */
export function setMapDefault<K, V>(
  map: WritableMap<K, V>,
  key: NoInfer<KeyLike<K>>,
  value: NoInfer<V>,
): V {
  checkMap(map, "set a default", "the map", true);
  if (map.has(key as K)) return map.get(key as K) as V;
  map.set(key as K, value);
  return value;
}
