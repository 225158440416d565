/**
 * Tuples by Haskell's rules: there is no tuple of one, and `unit` is not a
 * tuple. They are the library's frozen arrays, so the rest of it accepts them.
 *
 * ```ts
 * import { fst, swap, tuple } from "@tuplekit/std/pair/haskell";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fst(swap(tuple(1, "a"))), "a");
 * assertEquals(tuple(1), 1);
 * ```
 *
 * @module
 */

import { wrongClass } from "../internal/_advice.ts";
import { checkFunction, wrongKind } from "../internal/_check.ts";
import { frozen, itemsOf } from "../internal/_items.ts";
import { isTuple as isFrozenArray, unit } from "../tuple/tuple.ts";
import { uncurry as uncurryPair } from "./curry.ts";
import { pair } from "./pair.ts";

export { unit } from "../tuple/tuple.ts";
export { swap } from "./pair.ts";

/**
 * What {@linkcode tuple} makes of some items: one item stands for itself.
 *
 * @example
 * ```ts
 * import { tuple, type Tuple } from "@tuplekit/std/pair/haskell";
 * import { assertEquals } from "@std/assert";
 *
 * const one: Tuple<[number]> = 1;
 * const two: Tuple<[number, string]> = tuple(one, "a");
 * assertEquals(two, [1, "a"]);
 * ```
 *
 * @typeParam T The items.
 */
export type Tuple<T extends readonly unknown[]> = T extends
  readonly [infer Only] ? Only
  : T extends readonly [unknown, unknown, ...unknown[]] | readonly []
    ? Readonly<T>
  : Readonly<T> | T[number];

/**
 * A function that takes its two arguments together or one at a time.
 *
 * @example
 * ```ts
 * import { type Curried, curry } from "@tuplekit/std/pair/haskell";
 * import { assertEquals } from "@std/assert";
 *
 * const minus: Curried<number, number, number> = curry(([a, b]) => a - b);
 * assertEquals([minus(5, 2), minus(5)(2)], [3, 3]);
 * ```
 *
 * @typeParam A The first argument.
 * @typeParam B The second argument.
 * @typeParam R The result.
 */
export interface Curried<A, B, R> {
  /** Binds nothing. */
  (): Curried<A, B, R>;
  /** Calls the function. */
  (first: A, second: B): R;
  /** Binds the first argument. */
  (first: A): (second: B) => R;
}

/**
 * Makes a tuple. No items give {@linkcode unit}, and one item gives itself.
 *
 * @example
 * ```ts
 * import { tuple, unit } from "@tuplekit/std/pair/haskell";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([tuple(), tuple(1), tuple(undefined, 1)], [unit, 1, [undefined, 1]]);
 * ```
 *
 * @param items The items.
 * @returns A frozen array, or the only item.
 */
export function tuple<T extends unknown[]>(...items: T): Tuple<T> {
  return fromArrayToTuple(items);
}

/**
 * Copies an array into a tuple, by the rules of {@linkcode tuple}.
 *
 * @example
 * ```ts
 * import { fromArrayToTuple, tuple } from "@tuplekit/std/pair/haskell";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fromArrayToTuple([10, 20]), tuple(10, 20));
 * ```
 *
 * @param items A real array, not an array-like object.
 * @returns A frozen array, or the only item.
 */
export function fromArrayToTuple<T extends readonly unknown[] | []>(
  items: T,
): Tuple<T> {
  if (!Array.isArray(items)) {
    throw wrongClass(
      "make a tuple",
      "the items",
      "an array",
      items,
      "Pass Array.from(items)",
    );
  }
  const { length } = items;
  return (length === 0
    ? unit
    : length === 1
    ? items[0]
    : frozen(itemsOf(items, "make a tuple"))) as never;
}

/**
 * Copies a tuple into an array that can be changed.
 *
 * @example
 * ```ts
 * import { fromTupleToArray, tuple } from "@tuplekit/std/pair/haskell";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fromTupleToArray(tuple(10, 20)).reverse(), [20, 10]);
 * ```
 *
 * @param items The tuple.
 * @returns A new array.
 */
export function fromTupleToArray<T extends readonly unknown[] | []>(
  items: T,
): { -readonly [I in keyof T]: T[I] } {
  return itemsOf(items, "make an array") as never;
}

/**
 * Whether a value is a tuple: a frozen array of at least two items.
 *
 * @example
 * ```ts
 * import { isTuple, tuple, unit } from "@tuplekit/std/pair/haskell";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([tuple(1, 2), unit, [1, 2]].map(isTuple), [true, false, false]);
 * ```
 *
 * @param value Any value.
 * @returns Whether it is a tuple.
 */
export function isTuple(
  value: unknown,
): value is readonly [unknown, unknown, ...unknown[]] {
  return isFrozenArray(value) && value.length > 1;
}

/**
 * Tells {@linkcode unit} from a tuple.
 *
 * @example
 * ```ts
 * import { isUnit, tuple, unit } from "@tuplekit/std/pair/haskell";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([unit, tuple(unit, unit)].map(isUnit), [true, false]);
 * ```
 *
 * @param items A tuple, or `unit`.
 * @returns Whether it is empty.
 * @throws {TypeError} If it is neither.
 */
export function isUnit(items: readonly unknown[]): items is readonly [] {
  if (isFrozenArray(items) && items.length !== 1) return items.length === 0;
  throw wrongKind("test for unit", "the value", "a tuple or unit", items);
}

function itemOf(
  items: readonly unknown[],
  index: number,
  action: string,
): never {
  if (Array.isArray(items) && items.length > 1) return items[index] as never;
  throw wrongKind(action, "the tuple", "an array of at least two items", items);
}

/**
 * The first item of a tuple of any length.
 *
 * @example
 * ```ts
 * import { fst, tuple } from "@tuplekit/std/pair/haskell";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fst(tuple(10, 20)), 10);
 * ```
 *
 * @param items The tuple.
 * @returns Its first item.
 */
export function fst<A>(items: readonly [A, unknown, ...unknown[]]): A {
  return itemOf(items, 0, "take the first item");
}

/**
 * The second item of a tuple of any length.
 *
 * @example
 * ```ts
 * import { snd, tuple } from "@tuplekit/std/pair/haskell";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(snd(tuple(10, 20)), 20);
 * ```
 *
 * @param items The tuple.
 * @returns Its second item.
 */
export function snd<B>(items: readonly [unknown, B, ...unknown[]]): B {
  return itemOf(items, 1, "take the second item");
}

/**
 * Turns a function of a pair into one that takes the items together or one at
 * a time. Arguments are counted, so `undefined` is an item like any other.
 *
 * @example
 * ```ts
 * import { curry, fst, snd } from "@tuplekit/std/pair/haskell";
 * import { assertEquals } from "@std/assert";
 *
 * const minus = (p: readonly [number, number]) => fst(p) - snd(p);
 * assertEquals(curry(minus)(100)(15), 85);
 * ```
 *
 * @param fn A function of a pair.
 * @returns The curried function.
 */
export function curry<A, B, R>(
  fn: (items: readonly [A, B]) => R,
): Curried<A, B, R>;
/**
 * Curries a function and binds the first item.
 *
 * @example
 * ```ts
 * import { curry, snd } from "@tuplekit/std/pair/haskell";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(curry(snd, "a")(1), 1);
 * ```
 *
 * @param fn A function of a pair.
 * @param first The first item.
 * @returns A function of the second item.
 */
export function curry<A, B, R>(
  fn: (items: readonly [A, B]) => R,
  first: A,
): (second: B) => R;
/**
 * Calls a function with a pair of two items.
 *
 * @example
 * ```ts
 * import { curry, fst } from "@tuplekit/std/pair/haskell";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(curry(fst, "a", 1), "a");
 * ```
 *
 * @param fn A function of a pair.
 * @param first The first item.
 * @param second The second item.
 * @returns What `fn` returns.
 */
export function curry<A, B, R>(
  fn: (items: readonly [A, B]) => R,
  first: A,
  second: B,
): R;
export function curry(
  fn: (items: readonly [unknown, unknown]) => unknown,
  ...bound: unknown[]
): unknown {
  checkFunction(fn, "curry", "fn");
  if (bound.length > 1) return fn(pair(bound[0], bound[1]));
  return (...more: unknown[]) =>
    Reflect.apply(curry, undefined, [fn, ...bound, ...more.slice(0, 2)]);
}

/**
 * Turns a curried function into a function of a pair.
 *
 * @example
 * ```ts
 * import { tuple, uncurry } from "@tuplekit/std/pair/haskell";
 * import { assertEquals } from "@std/assert";
 *
 * const minus = uncurry((a: number) => (b: number) => a - b);
 * assertEquals(minus(tuple(100, 15)), 85);
 * ```
 *
 * @param fn A function that returns a function.
 * @returns A function of a pair.
 */
export function uncurry<A, B, R>(
  fn: (first: A) => (second: B) => R,
): (items: readonly [A, B]) => R;
/**
 * Calls a curried function with the items of a pair.
 *
 * @example
 * ```ts
 * import { tuple, uncurry } from "@tuplekit/std/pair/haskell";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(uncurry((a: number) => (b: number) => a - b, tuple(100, 15)), 85);
 * ```
 *
 * @param fn A function that returns a function.
 * @param items The pair.
 * @returns The result of the second call.
 */
export function uncurry<A, B, R>(
  fn: (first: A) => (second: B) => R,
  items: readonly [A, B],
): R;
export function uncurry(
  fn: (first: unknown) => (second: unknown) => unknown,
  ...given: (readonly [unknown, unknown])[]
): unknown {
  const uncurried = uncurryPair(fn);
  return given.length === 0 ? uncurried : uncurried(given[0]!);
}
