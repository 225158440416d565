import { checkFunction, checkNoCallback } from "../internal/_check.ts";
import { checkPair } from "../internal/_check_pair.ts";
import { pair } from "./pair.ts";
import type { Pair } from "./types.ts";

/**
 * Transforms the first item of a pair.
 *
 * @example
 * ```ts
 * import { mapFst } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mapFst(["ab", 1], (text) => text.length), [2, 1]);
 * ```
 *
 * @param items The pair.
 * @param fn Gives the new first item.
 * @returns A new pair.
 */
export function mapFst<A, B, C>(
  items: Pair<A, B>,
  fn: (first: A) => C,
): Pair<C, B> {
  checkPair(items, "map the first item");
  checkFunction(fn, "map the first item");
  checkNoCallback(arguments[2], "map the first item", "bimap(pair, f, g)");
  return pair(fn(items[0]), items[1]);
}

/**
 * Transforms the second item of a pair.
 *
 * @example
 * ```ts
 * import { mapSnd } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mapSnd(["ab", 1], (n) => n + 1), ["ab", 2]);
 * ```
 *
 * @param items The pair.
 * @param fn Gives the new second item.
 * @returns A new pair.
 */
export function mapSnd<A, B, C>(
  items: Pair<A, B>,
  fn: (second: B) => C,
): Pair<A, C> {
  checkPair(items, "map the second item");
  checkFunction(fn, "map the second item");
  checkNoCallback(arguments[2], "map the second item", "bimap(pair, f, g)");
  return pair(items[0], fn(items[1]));
}

/**
 * Transforms both items of a pair, each with its own function.
 *
 * @example
 * ```ts
 * import { bimap } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(bimap(["7", 1], Number, String), [7, "1"]);
 * ```
 *
 * @param items The pair.
 * @param onFirst Gives the new first item.
 * @param onSecond Gives the new second item.
 * @returns A new pair.
 */
export function bimap<A, B, C, D>(
  items: Pair<A, B>,
  onFirst: (first: A) => C,
  onSecond: (second: B) => D,
): Pair<C, D> {
  checkPair(items, "map both items");
  checkFunction(onFirst, "map both items", "the first callback");
  checkFunction(onSecond, "map both items", "the second callback");
  return pair(onFirst(items[0]), onSecond(items[1]));
}
