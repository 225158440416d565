import { checkCount } from "../internal/_limits.ts";
import { checkTuple, frozen } from "../internal/_items.ts";
import type { JoinedTuples } from "./types.ts";

/**
 * Joins tuples end to end. Nested tuples stay nested.
 *
 * @example
 * ```ts
 * import { concatTuples } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(concatTuples(["a"], [1, [true]]), ["a", 1, [true]]);
 * ```
 *
 * @param tuples The tuples.
 * @returns A new tuple.
 */
export function concatTuples<T extends (readonly unknown[] | [])[]>(
  ...tuples: T
): JoinedTuples<T> {
  return join(tuples, "concatenate");
}

/**
 * Adds items at the end of a tuple.
 *
 * @example
 * ```ts
 * import { append } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(append(["a"], 1, true), ["a", 1, true]);
 * ```
 *
 * @param items The tuple.
 * @param more The items to add.
 * @returns A new tuple.
 */
export function append<T extends readonly unknown[] | [], U extends unknown[]>(
  items: T,
  ...more: U
): readonly [...T, ...U] {
  checkTuple(items, "append");
  return join([items, more], "append");
}

/**
 * Adds items at the start of a tuple.
 *
 * @example
 * ```ts
 * import { prepend } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(prepend(["a"], 1, true), [1, true, "a"]);
 * ```
 *
 * @param items The tuple.
 * @param more The items to add, in the order they will have.
 * @returns A new tuple.
 */
export function prepend<T extends readonly unknown[] | [], U extends unknown[]>(
  items: T,
  ...more: U
): readonly [...U, ...T] {
  checkTuple(items, "prepend");
  return join([more, items], "prepend");
}

function join(tuples: (readonly unknown[])[], action: string): never {
  let count = 0;
  tuples.forEach((items, i) => {
    checkTuple(items, action, `input ${i}`);
    count += items.length;
  });
  checkCount(count, action);
  const joined: unknown[] = [];
  for (const items of tuples) {
    for (let i = 0; i < items.length; i++) joined.push(items[i]);
  }
  return frozen(joined);
}
