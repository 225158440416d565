/**
 * Helpers that take a Map, a TupleMap or a SortedMap.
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
