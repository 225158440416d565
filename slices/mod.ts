/**
 * Helpers for sequences. Data comes first, any iterable is accepted, and inputs
 * are left alone unless the name says `InPlace`. Whatever searches, groups or
 * removes duplicates uses `equals`, so tuples work as keys.
 *
 * ```ts
 * import { sortBy } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortBy(["bb", "c", "a"], (w) => [w.length, w]), ["a", "c", "bb"]);
 * ```
 *
 * @module
 */

export * from "./sort/mod.ts";
export * from "./queues/mod.ts";
export * from "./lazy/mod.ts";
export * from "./concurrent/mod.ts";
export { cartesian } from "./cartesian.ts";
export { chunk, chunkInto } from "./chunk.ts";
export { combinations } from "./combinations.ts";
export { compact } from "./compact.ts";
export { contentEquals } from "./content_equals.ts";
export { countBy } from "./count_by.ts";
export { countOf } from "./count_of.ts";
export { difference, differenceBy, symmetricDifference } from "./difference.ts";
export { duplicates, isUnique, singles } from "./duplicates.ts";
export { enumerate } from "./enumerate.ts";
export { firstNonEmpty } from "./first_non_empty.ts";
export { flatten } from "./flatten.ts";
export { groupBy } from "./group_by.ts";
export { hashJoin } from "./hash_join.ts";
export { includes, includesAll, includesAny } from "./includes.ts";
export { indexOf, lastIndexOf } from "./index_of.ts";
export { indexOfSlice, lastIndexOfSlice } from "./index_of_slice.ts";
export { intersection, intersectionBy } from "./intersection.ts";
export { joinProse } from "./join_prose.ts";
export { partition, partitionInto } from "./partition.ts";
export { permutations } from "./permutations.ts";
export { randomString } from "./random_string.ts";
export { range, rangeInclusive } from "./range.ts";
export { remove, removeInPlace } from "./remove.ts";
export { replace, replaceInPlace } from "./replace.ts";
export { choice, sample } from "./sample.ts";
export { antiJoin, semiJoin } from "./semi_join.ts";
export { shuffle } from "./shuffle.ts";
export type {
  Flattened,
  ItemOfEach,
  MatchOptions,
  RandomOptions,
  RepeatedTuple,
} from "./slice_types.ts";
export { product, sum } from "./sum.ts";
export { meanBy, sumBy } from "./sum_by.ts";
export { swapRemoveAtInPlace, swapRemoveInPlace } from "./swap_remove.ts";
export { toMap } from "./to_map.ts";
export { tryMap } from "./try_map.ts";
export { union, unionBy } from "./union.ts";
export { unique, uniqueBy } from "./unique.ts";
export { unwrapText } from "./unwrap_text.ts";
export { unzip } from "./unzip.ts";
export { windows } from "./windows.ts";
export { without } from "./without.ts";
export { zip, zipWith } from "./zip.ts";
export { zipLongest } from "./zip_longest.ts";
export { zipStrict } from "./zip_strict.ts";
