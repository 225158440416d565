import {
  checkArray,
  checkInteger,
  checkNoCallback,
} from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { asArray } from "./_inputs.ts";
import { newArray } from "./_new_array.ts";

/**
 * Turns rows into columns, undoing `zip`. With no rows there is no width to go
 * by, so the result is `[]`: give `width` if you destructure it.
 *
 * @example
 * ```ts
 * import { unzip, zip } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unzip(zip([1, 2], "ab")), [[1, 2], ["a", "b"]]);
 * assertEquals(unzip([] as [number, string][], 2), [[], []]);
 * ```
 *
 * @param rows Tuples of one length.
 * @param width That length. By default, the first row's.
 * @returns An array for each place in the rows.
 * @throws {RangeError} If a row has another length.
 */
export function unzip<T extends readonly unknown[] | []>(
  rows: Iterable<T>,
  width?: T["length"],
): { readonly [I in keyof T]: T[I][] } {
  checkNoCallback(arguments[2] ?? width, "unzip", "unzip(rows).map(fn)");
  if (width !== undefined) checkInteger(width, "unzip", "the width", 0);
  const all = asArray(rows, "unzip", "the rows");
  if (all.length > 0) checkArray(all[0], "unzip", "row 0");
  const count = width ?? all[0]?.length ?? 0;
  checkCount(count * (all.length || 1), "unzip");
  const columns = newArray<unknown[]>(count);
  for (let j = 0; j < count; j++) columns[j] = newArray(all.length);
  for (let i = 0; i < all.length; i++) {
    const row = all[i]!;
    if (!Array.isArray(row)) checkArray(row, "unzip", `row ${i}`);
    if (row.length !== count) {
      throw new RangeError(
        `Cannot unzip: row ${i} must have length ${count}, got ${row.length}`,
      );
    }
    for (let j = 0; j < count; j++) columns[j]![i] = row[j];
  }
  return Object.freeze(columns) as never;
}
