import { checkFunction } from "../internal/_check.ts";
import { frozen, itemsOf } from "../internal/_items.ts";

/**
 * Maps the items of a tuple. Unlike `items.map`, it keeps the length in the type.
 *
 * @example
 * ```ts
 * import { mapTuple } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mapTuple([3, 4], (n) => n * 2), [6, 8]);
 * ```
 *
 * @param items The tuple.
 * @param fn Gets each item and its index.
 * @returns A new tuple of the same length.
 */
export function mapTuple<T extends readonly unknown[] | [], U>(
  items: T,
  fn: (item: T[number], index: number) => U,
): { readonly [I in keyof T]: U } {
  const copy = itemsOf(items, "map");
  checkFunction(fn, "map");
  return frozen(copy.map((item, index) => fn(item, index)));
}
