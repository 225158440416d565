import { checkFunction } from "../internal/_check.ts";
import { checkPair } from "../internal/_check_pair.ts";
import { pair } from "./pair.ts";
import type { Pair } from "./types.ts";

/**
 * Turns a function of a pair into one that takes the items one call at a time.
 *
 * @example
 * ```ts
 * import { curry, type Pair } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const minus = curry(([a, b]: Pair<number, number>) => a - b);
 * assertEquals(minus(100)(15), 85);
 * ```
 *
 * @param fn A function of a pair.
 * @returns The curried function.
 */
export function curry<A, B, R>(
  fn: (items: Pair<A, B>) => R,
): (first: A) => (second: B) => R {
  checkFunction(fn, "curry", "fn");
  return (first) => (second) => fn(pair(first, second));
}

/**
 * Turns a curried function into a function of a pair: the inverse of
 * {@linkcode curry}.
 *
 * @example
 * ```ts
 * import { uncurry } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const minus = uncurry((a: number) => (b: number) => a - b);
 * assertEquals(minus([100, 15]), 85);
 * ```
 *
 * @param fn A function that returns a function.
 * @returns A function of a pair.
 */
export function uncurry<A, B, R>(
  fn: (first: A) => (second: B) => R,
): (items: Pair<A, B>) => R {
  checkFunction(fn, "uncurry", "fn");
  return (items) => {
    checkPair(items, "call an uncurried function");
    const rest = fn(items[0]);
    checkFunction(rest, "call an uncurried function", "what fn returns");
    return rest(items[1]);
  };
}
