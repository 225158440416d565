import { checkPair } from "../internal/_check_pair.ts";
import type { Pair } from "./types.ts";

/**
 * Makes a tuple of two.
 *
 * @example
 * ```ts
 * import { pair } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pair("Ada", 36), ["Ada", 36]);
 * ```
 *
 * @param first The first item.
 * @param second The second item.
 * @returns A frozen array of the two.
 */
export function pair<A, B>(first: A, second: B): Pair<A, B> {
  return Object.freeze([first, second] as const);
}

/**
 * The first item of a pair.
 *
 * @example
 * ```ts
 * import { fst } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Object.entries({ a: 1, b: 2 }).map(fst), ["a", "b"]);
 * ```
 *
 * @param items The pair.
 * @returns Its first item.
 */
export function fst<A>(items: Pair<A, unknown>): A {
  checkPair(items, "take the first item");
  return items[0];
}

/**
 * The second item of a pair.
 *
 * @example
 * ```ts
 * import { snd } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Object.entries({ a: 1, b: 2 }).map(snd), [1, 2]);
 * ```
 *
 * @param items The pair.
 * @returns Its second item.
 */
export function snd<B>(items: Pair<unknown, B>): B {
  checkPair(items, "take the second item");
  return items[1];
}

/**
 * A pair the other way round.
 *
 * @example
 * ```ts
 * import { swap } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(swap(["a", 1]), [1, "a"]);
 * ```
 *
 * @param items The pair.
 * @returns A new pair.
 */
export function swap<A, B>(items: readonly [A, B]): readonly [B, A] {
  checkPair(items, "swap");
  return pair(items[1], items[0]);
}
