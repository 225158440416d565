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
 * The root exports everything in these subpaths:
 *
 * - `/compare`: {@linkcode equals}, {@linkcode compare}, {@linkcode hash}, {@linkcode desc}
 * - `/tuple`: {@linkcode tuple}, {@linkcode tupleOf}, {@linkcode format}
 * - `/pair`: {@linkcode pair}, {@linkcode Result}, {@linkcode Option}, {@linkcode attempt}
 * - `/keyed`: {@linkcode TupleMap}, {@linkcode TupleSet}, {@linkcode SortedMap},
 *   {@linkcode intern}, {@linkcode encodeKey}, {@linkcode memoize}
 * - `/slices`: {@linkcode groupBy}, {@linkcode sortBy}, {@linkcode zip},
 *   {@linkcode seq}, {@linkcode Deque}, {@linkcode PriorityQueue}
 * - `/named-typed`: {@linkcode namedTypedTuple}, {@linkcode TypedTable},
 *   {@linkcode SharedRowQueue}
 *
 * Worker threads are in `/slices/parallel`, and drop-ins for other libraries in
 * `/tuple/classic`, `/pair/fantasy` and `/pair/haskell`.
 *
 * @module
 */

export * from "./compare/mod.ts";
export * from "./keyed/mod.ts";
export * from "./slices/mod.ts";
export * from "./tuple/mod.ts";
export * from "./named_typed/mod.ts";
export * from "./pair/mod.ts";
