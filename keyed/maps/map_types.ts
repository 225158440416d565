import type { SortedMap } from "../sorted/sorted_map.ts";
import type { TupleMap } from "../hash/tuple_map.ts";

/**
 * A map of the same kind as `M`: a SortedMap, a TupleMap or else a Map.
 *
 * @example
 * ```ts
 * import { copyMap, type SameMap, TupleMap } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const fares = new TupleMap([["a", 1]]);
 * const copy: SameMap<typeof fares, string, number> = copyMap(fares);
 * assertEquals(copy.update("a", (n = 0) => n + 1), 2);
 * ```
 *
 * @typeParam M The map whose kind is taken.
 * @typeParam K The type of the keys.
 * @typeParam V The type of the values.
 */
export type SameMap<M, K, V> = M extends SortedMap<infer _K, infer _V>
  ? SortedMap<K, V>
  : M extends TupleMap<infer _K, infer _V> ? TupleMap<K, V>
  : M extends Map<infer _K, infer _V> ? Map<K, V>
  : WritableMap<K, V>;

/**
 * What a Map, a TupleMap and a SortedMap have in common.
 *
 * @example
 * ```ts
 * import { SortedMap, type WritableMap } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map: WritableMap<string, number> = new SortedMap<string, number>();
 * map.set("a", 1);
 * assertEquals(map.size, 1);
 * ```
 *
 * @typeParam K The type of the keys.
 * @typeParam V The type of the values.
 */
export interface WritableMap<K, V> extends ReadonlyMap<K, V> {
  /** Stores a value. */
  set(key: K, value: V): unknown;
  /** Removes an entry, and tells whether it was there. */
  delete(key: K): boolean;
}
