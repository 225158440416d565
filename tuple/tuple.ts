import { checkNoCallback } from "../internal/_check.ts";
import { toArray } from "../internal/_to_array.ts";

/**
 * Makes a tuple: a frozen plain array. Its items are not frozen or copied.
 *
 * @example
 * ```ts
 * import { tuple } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * const [name, age] = tuple("Ada", 36); // readonly [string, number]
 * assertEquals(`${name} is ${age}`, "Ada is 36");
 * ```
 *
 * @param items The items.
 * @returns A tuple of them.
 */
export function tuple<T extends unknown[]>(...items: T): Readonly<T> {
  return Object.freeze(items);
}

/**
 * The empty tuple.
 *
 * @example
 * ```ts
 * import { tuple, unit } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(tuple(), unit);
 * ```
 */
export const unit: readonly [] = /* @__PURE__ */ Object.freeze(
  [],
) as readonly [];

/**
 * Copies the items of an iterable into a tuple. Holes become `undefined`.
 *
 * @example
 * ```ts
 * import { toTuple } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toTuple(new Set([1, 2, 1])), [1, 2]);
 * ```
 *
 * @param items The items, which are left as they are.
 * @returns A new tuple, of the exact type if `items` is an array.
 * @throws {RangeError} If there are more than 100 million items.
 */
export function toTuple<T extends Iterable<unknown> | []>(
  items: T,
):
  & (T extends readonly unknown[] ? Readonly<T>
    : T extends Iterable<infer E> ? readonly E[]
    : never)
  // The same again for an array, in a form that a generic `T` resolves too.
  & {
    yes: { readonly [I in keyof T]: T[I] };
    no: unknown;
  }[T extends readonly unknown[] ? "yes" : "no"] {
  checkNoCallback(arguments[1], "make a tuple", "mapTuple(toTuple(items), fn)");
  return Object.freeze(toArray(items, "make a tuple")) as never;
}

/**
 * Whether a value is a tuple, which is to say a frozen array.
 *
 * @example
 * ```ts
 * import { isTuple, tuple } from "@tuplekit/std/tuple";
 * import { assert } from "@std/assert";
 *
 * assert(isTuple(tuple(1, 2)));
 * assert(!isTuple([1, 2]));
 * ```
 *
 * @param value Any value.
 * @returns Whether it is a tuple.
 */
export function isTuple(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && Object.isFrozen(value);
}
