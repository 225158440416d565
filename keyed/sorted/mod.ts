/**
 * A map that keeps its keys in order.
 *
 * @module
 */

export { SortedMap } from "./sorted_map.ts";
export type { KeyPrefix, SortedMapRangeOptions } from "./sorted_map_types.ts";
