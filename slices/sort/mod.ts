/**
 * Sorting by keys, and searching what is sorted.
 *
 * @module
 */

export { binarySearch } from "./binary_search.ts";
export { isSorted } from "./is_sorted.ts";
export { sortBy } from "./sort_by.ts";
