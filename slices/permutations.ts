import { checkInteger, checkNoCallback } from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { asArray } from "./_inputs.ts";
import type { RepeatedTuple } from "./slice_types.ts";

/**
 * Every ordering of `size` of the items. Items are told apart by position, so
 * equal items give equal rows.
 *
 * @example
 * ```ts
 * import { permutations } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(permutations([1, 2]), [[1, 2], [2, 1]]);
 * assertEquals(permutations("abc", 2).length, 6);
 * ```
 *
 * @param items The items.
 * @param size How many to take. By default, all.
 * @returns The rows, earliest positions first.
 * @throws {RangeError} If the rows would hold over 100 million items in all.
 */
export function permutations<T, N extends number = number>(
  items: Iterable<T>,
  size?: N,
): RepeatedTuple<T, N>[] {
  checkNoCallback(
    arguments[2] ?? size,
    "list permutations",
    "permutations(items, size).map(fn)",
  );
  const action = "list permutations";
  if (size !== undefined) checkInteger(size, action, "the size", 0);
  const pool = asArray(items, action);
  const width = size ?? pool.length;
  if (width > pool.length) return [];
  let count = 1;
  for (let i = 0; i < width; i++) count *= pool.length - i;
  checkCount(count * width, action);

  const rows: T[][] = [];
  const row: T[] = [];
  const taken = new Uint8Array(pool.length);
  // The limit on items keeps this recursion at most ten deep.
  const extend = (): void => {
    if (row.length === width) return void rows.push(row.slice());
    for (let i = 0; i < taken.length; i++) {
      if (taken[i]) continue;
      taken[i] = 1;
      row.push(pool[i]!);
      extend();
      row.pop();
      taken[i] = 0;
    }
  };
  extend();
  return rows as never;
}
