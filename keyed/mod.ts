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

export { copyMap } from "./maps/copy_map.ts";
export { decodeKey } from "./bytes/decode_key.ts";
export { encodeKey, type KeyPart } from "./bytes/encode_key.ts";
export { filterEntries } from "./maps/filter_entries.ts";
export { findMapKey } from "./maps/find_map_key.ts";
export { fingerprint } from "./bytes/fingerprint.ts";
export { hasKeys } from "./maps/has_keys.ts";
export { hasValues } from "./maps/has_values.ts";
export { intern, type Interned } from "./intern/intern.ts";
export { invertMap } from "./maps/invert_map.ts";
export { keyRange } from "./bytes/key_range.ts";
export { KeyedTuple } from "./keyed_tuple/keyed_tuple.ts";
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
} from "./keyed_tuple/keyed_tuple_errors.ts";
export type {
  KeyedTupleEntry,
  KeyedTupleState,
  KeyedTupleSwitches,
} from "./keyed_tuple/keyed_tuple_types.ts";
export type { SameMap, WritableMap } from "./maps/map_types.ts";
export { mapValues } from "./maps/map_values.ts";
export { mapsEqual } from "./maps/maps_equal.ts";
export { memoize, type Memoized } from "./hash/memoize.ts";
export { mergeMaps, mergeMapsInPlace } from "./maps/merge_maps.ts";
export { omitKeys, omitKeysInPlace } from "./maps/omit_keys.ts";
export { pickKeys } from "./maps/pick_keys.ts";
export { popFromMap } from "./maps/pop_from_map.ts";
export { setMapDefault } from "./maps/set_map_default.ts";
export { SortedMap } from "./sorted/sorted_map.ts";
export type {
  KeyPrefix,
  SortedMapRangeOptions,
} from "./sorted/sorted_map_types.ts";
export { TupleMap } from "./hash/tuple_map.ts";
export { TupleSet } from "./hash/tuple_set.ts";
export type { KeyLike, SetLike } from "./types.ts";
