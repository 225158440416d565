import { checkFunction } from "../internal/_check.ts";
import { checkTuple } from "../internal/_items.ts";

/** Engines pass arguments on the stack, which holds about twice this many. */
const MOST_ARGUMENTS = 60_000;

/**
 * Calls a function with the items of a tuple as its arguments.
 *
 * @example
 * ```ts
 * import { tuple, unpack } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unpack(tuple("ab", 2), (text, n) => text.repeat(n)), "abab");
 * ```
 *
 * @param items The tuple.
 * @param fn The function.
 * @returns What `fn` returns.
 * @throws {RangeError} If there are more than 60,000 items, which could overflow the stack.
 */
export function unpack<T extends readonly unknown[] | [], R>(
  items: T,
  fn: (...items: { -readonly [I in keyof T]: T[I] }) => R,
): R {
  checkTuple(items, "unpack");
  checkFunction(fn, "unpack");
  if (items.length > MOST_ARGUMENTS) {
    throw new RangeError(
      `Cannot unpack: a call takes at most 60,000 arguments, got ${items.length}`,
    );
  }
  return Reflect.apply(fn, undefined, items);
}

/**
 * Turns a function of several arguments into a function of one tuple.
 *
 * @example
 * ```ts
 * import { tupled } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([[3, 4], [5, 12]].map(tupled(Math.hypot)), [5, 13]);
 * ```
 *
 * @param fn The function.
 * @returns A function that {@linkcode unpack}s its argument into `fn`.
 */
export function tupled<T extends unknown[], R>(
  fn: (...items: T) => R,
): (items: Readonly<T>) => R {
  checkFunction(fn, "make a tupled function", "fn");
  return (items) => unpack(items as T, fn);
}

/**
 * Turns a function of one tuple into a function of several arguments: the
 * inverse of {@linkcode tupled}.
 *
 * @example
 * ```ts
 * import { format, untupled } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * const show = untupled((point: readonly [number, number]) => format(point));
 * assertEquals(show(3, 4), "(3, 4)");
 * ```
 *
 * @param fn The function.
 * @returns A function that passes its arguments to `fn` as a tuple.
 */
export function untupled<T extends readonly unknown[], R>(
  fn: (items: T) => R,
): (...items: [...T]) => R {
  checkFunction(fn, "make an untupled function", "fn");
  return (...items) => fn(Object.freeze(items) as T);
}
