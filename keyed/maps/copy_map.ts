import { checkNoCallback } from "../../internal/_check.ts";
import { checkMap } from "./_check_map.ts";
import { emptyLike } from "./_map_like.ts";
import type { SameMap } from "./map_types.ts";

/**
 * A shallow copy of a map, of the same kind and order.
 *
 * @example
 * ```ts
 * import { copyMap, TupleMap } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new TupleMap([[[3, 4], "brick"]]);
 * assertEquals(copyMap(map).get([3, 4]), "brick");
 * ```
 *
 * @param map The map. A subclass is copied as its base class.
 * @returns A new map.
 */
export function copyMap<K, V, M extends ReadonlyMap<unknown, unknown>>(
  map: M & Iterable<[K, V]>,
): SameMap<M, K, V> {
  checkMap(map, "copy a map");
  checkNoCallback(arguments[1], "copy a map", "mapValues(map, fn)");
  const copy = emptyLike<K, V>(map);
  for (const [key, value] of map as Iterable<[K, V]>) copy.set(key, value);
  return copy as SameMap<M, K, V>;
}
