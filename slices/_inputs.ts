import {
  checkIterable,
  checkNoCallback,
  wrongKind,
} from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { toArray } from "../internal/_to_array.ts";
import { isIndexed } from "./_columns.ts";

/** The items as an array that is only to be read: an array is not copied. */
export function asArray<T>(
  items: Iterable<T>,
  action: string,
  what?: string,
): readonly T[] {
  if (!Array.isArray(items)) return toArray(items, action, what);
  checkCount(items.length, action);
  return items;
}

/** As {@linkcode asArray} for each input. One that is passed twice is read once, as it may be an iterator. */
export function asArrays<T>(
  inputs: readonly Iterable<T>[],
  action: string,
  names: readonly string[] = [],
): (readonly T[])[] {
  const arrays = new Map<Iterable<T>, readonly T[]>();
  return inputs.map((input, i) => {
    const array = arrays.get(input) ??
      asArray(input, action, names[i] ?? `input ${i}`);
    arrays.set(input, array);
    return array;
  });
}

/** The items, to be read by index. Neither an array nor a typed array is copied. */
export function asIndexed<T>(items: Iterable<T>, action: string): ArrayLike<T> {
  checkIterable(items, action);
  return isIndexed(items) ? items : toArray(items, action);
}

/** Refuses an array that an in-place edit would fail on halfway. */
export function checkMutable(array: unknown, action: string): void {
  if (!Array.isArray(array)) {
    throw wrongKind(action, "the items", "an array", array);
  }
  if (!Object.isExtensible(array)) {
    throw new TypeError(
      `Cannot ${action}: the array must be changeable, got ${
        Object.isSealed(array)
          ? "a frozen or sealed one"
          : "one that cannot be extended"
      }`,
    );
  }
}

/**
 * Refuses a function after any number of inputs, with the call to write instead.
 * A class whose static side is iterable is an input like any other.
 */
export function checkLastInput(
  inputs: readonly Iterable<unknown>[],
  action: string,
  instead: string,
): void {
  const last = inputs.at(-1);
  if (!last?.[Symbol.iterator]) checkNoCallback(last, action, instead);
}

/** What to write instead of a second `keyOf`. */
export const ONE_KEY = "one keyOf that gives a tuple, as (x) => [f(x), g(x)]";

/** The default `keyOf`. */
export function identity<T>(item: T): T {
  return item;
}
