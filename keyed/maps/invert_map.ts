import { checkNoCallback } from "../../internal/_check.ts";
import { checkMap } from "./_check_map.ts";
import { emptyLike } from "./_map_like.ts";
import type { SameMap } from "./map_types.ts";

/**
 * Exchanges the keys and values of a map, and tells which keys shared a value.
 * Of those, the last wins. The inverse of a SortedMap is ordered by `compare`.
 *
 * A value that is a plain object counts by identity; in a TupleMap, use `record`.
 *
 * @example
 * ```ts
 * import { invertMap } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const [inverse, clashes] = invertMap(new Map([["a", 1], ["b", 1], ["c", 2]]));
 * assertEquals([...inverse], [[1, "b"], [2, "c"]]);
 * assertEquals(clashes, ["a", "b"]);
 * ```
 *
 * @param map The map.
 * @returns A pair: a new map of the same kind, and every key whose value another
 * key has too, in the order of `map`.
 */
export function invertMap<K, V, M extends ReadonlyMap<unknown, unknown>>(
  map: M & Iterable<[K, V]>,
): readonly [inverse: SameMap<M, V, K>, clashes: K[]] {
  checkMap(map, "invert a map");
  checkNoCallback(
    arguments[1],
    "invert a map",
    "invertMap(mapValues(map, fn))",
  );
  const inverse = emptyLike<V, K>(map, false);
  const shared = emptyLike<V, true>(map, false);
  for (const [key, value] of map as Iterable<[K, V]>) {
    const before = inverse.size;
    inverse.set(value, key);
    if (inverse.size === before) shared.set(value, true);
  }
  const clashes: K[] = [];
  if (shared.size > 0) {
    for (const [key, value] of map as Iterable<[K, V]>) {
      if (shared.has(value)) clashes.push(key);
    }
  }
  return Object.freeze([inverse as SameMap<M, V, K>, clashes] as const);
}
