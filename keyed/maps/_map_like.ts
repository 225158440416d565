import { SortedMap } from "../sorted/sorted_map.ts";
import { TupleMap } from "../hash/tuple_map.ts";
import type { WritableMap } from "./map_types.ts";

/** An empty map of the same kind, and of the same order if it has the same keys. */
export function emptyLike<K, V>(
  map: unknown,
  sameKeys = true,
): WritableMap<K, V> {
  if (map instanceof SortedMap) {
    return new SortedMap<K, V>(null, sameKeys ? map.options : {});
  }
  return map instanceof TupleMap ? new TupleMap<K, V>() : new Map<K, V>();
}
