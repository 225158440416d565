/**
 * A map and a set that keep their keys in order.
 *
 * @module
 */

export { SortedMap } from "./sorted_map.ts";
export { SortedSet } from "./sorted_set.ts";
export type { KeyPrefix, SortedMapRangeOptions } from "./sorted_map_types.ts";
