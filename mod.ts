/**
 * Tuples as values: one equality, one order and one hash, and the collections
 * and helpers built on them.
 *
 * ```ts
 * import { desc, sortBy, tuple, TupleMap } from "@tuplekit/std";
 * import { assertEquals } from "@std/assert";
 *
 * const walls = new TupleMap<[x: number, y: number], string>();
 * walls.set(tuple(3, 4), "brick");
 * assertEquals(walls.get([3, 4]), "brick");
 *
 * const words = sortBy(["b", "cc", "a"], (word) => [desc(word.length), word]);
 * assertEquals(words, ["cc", "a", "b"]);
 * ```
 *
 * @module
 */

export * from "./compare/mod.ts";
export * from "./keyed/mod.ts";
export * from "./slices/mod.ts";
export * from "./tuple/mod.ts";
export * from "./named_typed/mod.ts";
export * from "./pair/mod.ts";
