import { checkIterable } from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { alignedColumns, isIndexed, rowsOf } from "./_columns.ts";
import { checkLastInput } from "./_inputs.ts";
import {
  advance,
  closeAll,
  openInput,
  type Sources,
} from "./_open_iterators.ts";
import type { ItemOfEach } from "./slice_types.ts";

/**
 * As `zip`, for inputs that must be equally long.
 *
 * @example
 * ```ts
 * import { zipStrict } from "@tuplekit/std/slices";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals(zipStrict([1, 2], "ab"), [[1, "a"], [2, "b"]]);
 * assertThrows(() => zipStrict([1, 2], "a"), RangeError);
 * ```
 *
 * @param inputs Any number of iterables.
 * @returns The rows.
 * @throws {RangeError} If the lengths differ, also if one input is endless.
 */
export function zipStrict<T extends readonly Iterable<unknown>[]>(
  ...inputs: T
): ItemOfEach<T>[] {
  checkLastInput(inputs, "zip strictly", "zipStrict(a, b).map(fn)");
  inputs.forEach((input, i) =>
    checkIterable(input, "zip strictly", `input ${i}`)
  );
  const [columns, length] = inputs.every(isIndexed)
    ? alignedColumns(inputs)
    : readPastShortest(inputs);
  const sizeOf = (i: number): number | string => {
    const input = inputs[i]!;
    if (isIndexed(input)) return input.length;
    return columns[i]!.length > length ? `more than ${length}` : length;
  };
  for (let i = 1; i < inputs.length; i++) {
    if ((sizeOf(0) === length) !== (sizeOf(i) === length)) {
      throw new RangeError(
        `Cannot zip strictly: input 0 has ${sizeOf(0)} item${
          sizeOf(0) === 1 ? "" : "s"
        } and input ${i} has ${sizeOf(i)}`,
      );
    }
  }
  return rowsOf(columns, length) as never;
}

/** Reads in step, and finishes the round in which the shortest input ends. */
function readPastShortest(
  inputs: readonly Iterable<unknown>[],
): [columns: unknown[][], length: number] {
  const columns = inputs.map((): unknown[] => []);
  const sources: Sources = new Map();
  const errors: unknown[] = [];
  let rounds = 0;
  try {
    const open = inputs.map((input) => openInput(input, sources));
    while (open.every((source) => source.isOpen)) {
      checkCount(rounds++ * inputs.length, "zip strictly");
      for (let i = 0; i < open.length; i++) {
        const step = advance(open[i]!);
        if (!step.done) columns[i]!.push(step.value);
      }
    }
  } catch (error) {
    errors.push(error);
  }
  closeAll(sources, errors);
  return [columns, rounds - 1];
}
