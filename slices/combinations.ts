import { checkInteger, checkNoCallback } from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { asArray } from "./_inputs.ts";
import { newArray } from "./_new_array.ts";
import type { RepeatedTuple } from "./slice_types.ts";

/**
 * Every way to choose `size` items, keeping their order. Items are told apart by
 * position, so equal items give equal rows.
 *
 * @example
 * ```ts
 * import { combinations } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(combinations([1, 2, 3], 2), [[1, 2], [1, 3], [2, 3]]);
 * ```
 *
 * @param items The items.
 * @param size How many to choose.
 * @returns The rows, earliest positions first.
 * @throws {RangeError} If the rows would hold over 100 million items in all.
 */
export function combinations<T, N extends number>(
  items: Iterable<T>,
  size: N,
): RepeatedTuple<T, N>[] {
  checkNoCallback(
    arguments[2],
    "list combinations",
    "combinations(items, size).map(fn)",
  );
  const action = "list combinations";
  checkInteger(size, action, "the size", 0);
  const pool = asArray(items, action);
  const spare = pool.length - size;
  if (spare < 0) return [];
  let count = 1;
  for (let i = 0; i < Math.min(size, spare); i++) {
    count = count * (pool.length - i) / (i + 1);
  }
  checkCount(count * size, action);

  const chosen = newArray<number>(size);
  for (let i = 0; i < size; i++) chosen[i] = i;
  const rows = newArray<T[]>(count);
  for (let row = 0; row < count; row++) {
    rows[row] = chosen.map((at) => pool[at]!);
    let i = size - 1;
    while (i >= 0 && chosen[i] === spare + i) i--;
    if (i < 0) break;
    for (let at = chosen[i]! + 1; i < size; i++) chosen[i] = at++;
  }
  return rows as never;
}
