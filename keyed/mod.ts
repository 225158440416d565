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

export { TupleMap } from "./tuple_map.ts";
export { TupleSet } from "./tuple_set.ts";
export type { KeyLike, SetLike } from "./types.ts";
export * from "./keyed_tuple.ts";
export * from "./keyed_tuple_errors.ts";
