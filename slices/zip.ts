import { checkFunction } from "../internal/_check.ts";
import { alignedColumns, rowsOf } from "./_columns.ts";
import { newArray } from "./_new_array.ts";
import type { ItemOfEach } from "./slice_types.ts";

/**
 * Makes a row of the first items of all inputs, one of the second items, and so
 * on. It stops at the shortest input and closes the rest, so those may be endless.
 *
 * @example
 * ```ts
 * import { zip } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(zip([1, 2, 3], "ab"), [[1, "a"], [2, "b"]]);
 * ```
 *
 * @param inputs Any number of iterables.
 * @returns The rows, which are read-only in type but not frozen.
 */
export function zip<T extends readonly Iterable<unknown>[]>(
  ...inputs: T
): ItemOfEach<T>[] {
  return rowsOf(...alignedColumns(inputs)) as never;
}

/**
 * As {@linkcode zip}, but gives the items of each row to a function.
 *
 * @example
 * ```ts
 * import { zipWith } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(zipWith([1, 2], [10, 20], (a, b) => a + b), [11, 22]);
 * ```
 *
 * @param args Up to 1,000 iterables, then the function.
 * @returns What the function returned for each row.
 */
export function zipWith<T extends readonly Iterable<unknown>[], R>(
  ...args: [
    ...inputs: T,
    combine: (
      ...items: { [I in keyof T]: T[I] extends Iterable<infer E> ? E : never }
    ) => R,
  ]
): R[] {
  const combine = args.pop() as (...items: unknown[]) => R;
  checkFunction(combine, "zip", "the last argument");
  // Each input becomes an argument, and arguments live on the stack.
  if (args.length > 1000) {
    throw new RangeError(
      `Cannot zip with a function: there must be at most 1,000 inputs, got ${args.length}`,
    );
  }
  const [columns, length] = alignedColumns(args as Iterable<unknown>[]);
  const [a, b] = columns;
  const results = newArray<R>(length);
  for (let i = 0; i < length; i++) {
    // Two inputs, the usual case, need no row.
    results[i] = columns.length === 2
      ? combine(a![i], b![i])
      : combine(...columns.map((column) => column[i]));
  }
  return results;
}
