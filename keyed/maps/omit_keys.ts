import { checkMap } from "./_check_map.ts";
import { keysFor } from "./_list.ts";
import { copyMap } from "./copy_map.ts";
import type { SameMap, WritableMap } from "./map_types.ts";
import type { KeyLike } from "../types.ts";

/**
 * A map of the same kind without some keys.
 *
 * A plain object as a key counts by identity; in a TupleMap, use `record`.
 *
 * @example
 * ```ts
 * import { omitKeys } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new Map([["a", 1], ["b", 2]]);
 * assertEquals([...omitKeys(map, ["b", "c"])], [["a", 1]]);
 * ```
 *
 * @param map The map.
 * @param keys The keys to leave out.
 * @returns A new map.
 */
export function omitKeys<K, V, M extends ReadonlyMap<unknown, unknown>>(
  map: M & Iterable<[K, V]>,
  keys: Iterable<NoInfer<KeyLike<K>>> & object,
): SameMap<M, K, V> {
  checkMap(map, "omit keys");
  const copy = copyMap<K, V, M>(map);
  omitKeysInPlace(copy as WritableMap<K, V>, keys);
  return copy;
}

/**
 * Removes some keys from a map.
 *
 * A plain object as a key counts by identity; in a TupleMap, use `record`.
 *
 * @example
 * ```ts
 * import { omitKeysInPlace } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new Map([["a", 1], ["b", 2]]);
 * assertEquals(omitKeysInPlace(map, ["b", "c"]), 1);
 * assertEquals([...map], [["a", 1]]);
 * ```
 *
 * @param map The map, which is changed.
 * @param keys The keys to remove.
 * @returns How many entries were removed.
 */
export function omitKeysInPlace<K>(
  map: WritableMap<K, unknown>,
  keys: Iterable<NoInfer<KeyLike<K>>> & object,
): number {
  checkMap(map, "omit keys", "the map", true);
  // All are looked up first, so a key that is refused leaves the map as it was.
  const present = (keysFor(map, keys, "omit keys") as K[]).filter((
    key,
  ) => map.has(key));
  const before = map.size;
  for (const key of present) map.delete(key);
  return before - map.size;
}
