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

export * from "./hash/mod.ts";
export * from "./sorted/mod.ts";
export * from "./intern/mod.ts";
export * from "./bytes/mod.ts";
export * from "./maps/mod.ts";
export * from "./keyed_tuple/mod.ts";
export type { KeyLike, SetLike } from "./types.ts";
