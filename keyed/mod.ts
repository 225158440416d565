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
export { decodeKey } from "./decode_key.ts";
export { encodeKey, type KeyPart } from "./encode_key.ts";
export { filterEntries } from "./filter_entries.ts";
export { findMapKey } from "./find_map_key.ts";
export { fingerprint } from "./fingerprint.ts";
export { hasKeys } from "./has_keys.ts";
export { hasValues } from "./has_values.ts";
export { intern, type Interned } from "./intern.ts";
export { invertMap } from "./invert_map.ts";
export { keyRange } from "./key_range.ts";
export { KeyedTuple } from "./keyed_tuple.ts";
export {
  ArrayError,
  ConstructorInputError,
  IndexError,
  InputError,
  KeyError,
  KeyOrIndexError,
  ModifyStateError,
  StateError,
  TupleInputError,
} from "./keyed_tuple_errors.ts";
export type {
  KeyedTupleEntry,
  KeyedTupleState,
  KeyedTupleSwitches,
} from "./keyed_tuple_types.ts";
export type { SameMap, WritableMap } from "./map_types.ts";
export { mapValues } from "./map_values.ts";
export { mapsEqual } from "./maps_equal.ts";
export { memoize, type Memoized } from "./memoize.ts";
export { mergeMaps, mergeMapsInPlace } from "./merge_maps.ts";
export { omitKeys, omitKeysInPlace } from "./omit_keys.ts";
export { pickKeys } from "./pick_keys.ts";
export { popFromMap } from "./pop_from_map.ts";
export { setMapDefault } from "./set_map_default.ts";
export { SortedMap } from "./sorted_map.ts";
export type { KeyPrefix, SortedMapRangeOptions } from "./sorted_map_types.ts";
export { TupleMap } from "./tuple_map.ts";
export { TupleSet } from "./tuple_set.ts";
export type { KeyLike, SetLike } from "./types.ts";
