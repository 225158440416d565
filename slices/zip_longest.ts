import { checkCount } from "../internal/_limits.ts";
import { checkSize } from "../internal/_to_array.ts";
import { isIndexed, rowsOf } from "./_columns.ts";
import { checkLastInput } from "./_inputs.ts";
import {
  advance,
  closeAll,
  openInput,
  type Sources,
} from "./_open_iterators.ts";
import type { ItemOfEach } from "./slice_types.ts";

/**
 * As `zip`, but goes on to the longest input, and fills with `undefined`.
 * An iterator that is passed twice gives its items in turn.
 *
 * @example
 * ```ts
 * import { zipLongest } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(zipLongest([1, 2], "a"), [[1, "a"], [2, undefined]]);
 * ```
 *
 * @param inputs Any number of finite iterables.
 * @returns The rows.
 */
export function zipLongest<T extends readonly Iterable<unknown>[]>(
  ...inputs: T
): ItemOfEach<T, undefined>[] {
  checkLastInput(inputs, "zip", "zipLongest(a, b).map(fn)");
  inputs.forEach((input, i) => checkSize(input, "zip", `input ${i}`));
  const columns = readToLongest(inputs);
  const length = columns.reduce((most, c) => Math.max(most, c.length), 0);
  checkCount(length * columns.length, "zip");
  return rowsOf(columns, length) as never;
}

/** Reads in step, until every input has ended. Arrays are left as they are. */
function readToLongest(
  inputs: readonly Iterable<unknown>[],
): ArrayLike<unknown>[] {
  const columns = inputs.map((input) => isIndexed(input) ? input : []);
  const sources: Sources = new Map();
  const errors: unknown[] = [];
  try {
    const open = inputs.map((input) =>
      isIndexed(input) ? undefined : openInput(input, sources)
    );
    for (let rows = 0; open.some((source) => source?.isOpen); rows++) {
      checkCount(rows * inputs.length, "zip");
      for (let i = 0; i < open.length; i++) {
        if (!open[i]) continue;
        const step = advance(open[i]!);
        if (!step.done) (columns[i] as unknown[]).push(step.value);
      }
    }
  } catch (error) {
    errors.push(error);
  }
  closeAll(sources, errors);
  return columns;
}
