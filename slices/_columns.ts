// The work of `zip`. It spells its errors out rather than import the shared
// checks, which would double the size of a bundle that needs nothing else.
import {
  advance,
  closeAll,
  openInput,
  type Sources,
} from "./_open_iterators.ts";
import { newArray } from "./_new_array.ts";

type Columns = readonly ArrayLike<unknown>[];

/** Whether an iterable is an array or a typed array, which is read by index. */
export function isIndexed<T>(
  items: Iterable<T>,
): items is Iterable<T> & ArrayLike<T> {
  return Array.isArray(items) || ArrayBuffer.isView(items);
}

/**
 * Reads inputs in step until the shortest ends, and closes the others. Returns
 * them as arrays, and how many items of each count.
 */
export function alignedColumns(
  inputs: readonly Iterable<unknown>[],
): [columns: Columns, length: number] {
  let length = inputs.length && Infinity;
  const columns = inputs.map((input, i) => {
    if (typeof input?.[Symbol.iterator] !== "function") {
      throw new TypeError(
        `Cannot zip: input ${i} must be iterable, got ${
          input === null ? input : typeof input
        }`,
      );
    }
    if (!isIndexed(input)) return [];
    length = Math.min(length, input.length);
    return input;
  });
  const most = 1e8 / inputs.length;
  const sources: Sources = new Map();
  const errors: unknown[] = [];
  try {
    const open = inputs.map((input) =>
      isIndexed(input) ? undefined : openInput(input, sources)
    );
    // One row too many is enough to tell that an endless source is endless.
    for (let row = 0; sources.size && row < length && row <= most; row++) {
      for (let i = 0; i < open.length && row < length; i++) {
        if (!open[i]) continue;
        const step = advance(open[i]!);
        if (step.done) length = row;
        else (columns[i] as unknown[]).push(step.value);
      }
    }
  } catch (error) {
    errors.push(error);
  }
  closeAll(sources, errors);
  if (length > most) {
    throw new RangeError(
      "Cannot zip: the result would hold over 100 million items",
    );
  }
  return [columns, length];
}

/** The first `length` rows of the columns. */
export function rowsOf(columns: Columns, length: number): unknown[][] {
  const rows = newArray<unknown[]>(length);
  const [a, b, c, d] = columns;
  const width = columns.length;
  for (let i = 0; i < length; i++) {
    // A literal is allocated in one step, with no loop.
    if (width === 2) rows[i] = [a![i], b![i]];
    else if (width === 3) rows[i] = [a![i], b![i], c![i]];
    else if (width === 4) rows[i] = [a![i], b![i], c![i], d![i]];
    else rows[i] = columns.map((column) => column[i]);
  }
  return rows;
}
