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

export { countBy } from "./count_by.ts";
export { groupBy } from "./group_by.ts";
export { sortBy } from "./sort_by.ts";
export { uniqueBy } from "./unique.ts";
export * from "./deque.ts";
export * from "./priority_queue.ts";
export * from "./map_concurrent.ts";
export * from "./run_tasks.ts";
export * from "./seq.ts";
