import { checkInteger, checkNoCallback } from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { asArray } from "./_inputs.ts";
import { checkIndex } from "./_row_options.ts";
import { newArray } from "./_new_array.ts";

/**
 * Pairs each item with its index.
 *
 * @example
 * ```ts
 * import { enumerate } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(enumerate("ab"), [[0, "a"], [1, "b"]]);
 * assertEquals(enumerate("ab", 1), [[1, "a"], [2, "b"]]);
 * ```
 *
 * @param items The items.
 * @param start The first index.
 * @returns The pairs.
 */
export function enumerate<T>(
  items: Iterable<T>,
  start = 0,
): (readonly [index: number, item: T])[] {
  checkNoCallback(
    arguments[2] ?? start,
    "enumerate",
    "enumerate(items).map(fn)",
  );
  checkInteger(start, "enumerate", "the start");
  const all = asArray(items, "enumerate");
  checkCount(all.length * 2, "enumerate");
  checkIndex(start, all.length - 1);
  const rows = newArray<[number, T]>(all.length);
  for (let i = 0; i < rows.length; i++) {
    rows[i] = [start + i, all[i]!];
  }
  return rows;
}
