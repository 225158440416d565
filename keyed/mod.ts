/**
 * Things found by key, where a key may be a tuple.
 *
 * ```ts
 * import { TupleMap } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const fares = new TupleMap([[["SFO", "LAX"], 89]]);
 * assertEquals(fares.get(["SFO", "LAX"]), 89);
 * ```
 *
 * @module
 */

export { copyMap } from "./copy_map.ts";
export { filterEntries } from "./filter_entries.ts";
export { findMapKey } from "./find_map_key.ts";
export { hasKeys } from "./has_keys.ts";
export { hasValues } from "./has_values.ts";
export { invertMap } from "./invert_map.ts";
export type { SameMap, WritableMap } from "./map_types.ts";
export { mapValues } from "./map_values.ts";
export { mapsEqual } from "./maps_equal.ts";
export { mergeMaps, mergeMapsInPlace } from "./merge_maps.ts";
export { omitKeys, omitKeysInPlace } from "./omit_keys.ts";
export { pickKeys } from "./pick_keys.ts";
export { popFromMap } from "./pop_from_map.ts";
export { setMapDefault } from "./set_map_default.ts";
export { SortedMap } from "./sorted_map.ts";
export type { KeyPrefix, KeyRangeOptions } from "./sorted_map_types.ts";
export { TupleMap } from "./tuple_map.ts";
export { TupleSet } from "./tuple_set.ts";
export type { KeyLike, SetLike } from "./types.ts";
export * from "./keyed_tuple.ts";
export * from "./keyed_tuple_errors.ts";
