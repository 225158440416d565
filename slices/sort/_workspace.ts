/** Even a short run gets a bucket for each ASCII character. */
export const LEAST_BUCKETS = 128;

/** The arrays of one sort. The first three have a cell for each place in the result. */
export interface Workspace {
  /** The row numbers, in their order so far. */
  readonly order: Int32Array;
  /** `numbers[i]` stands for a value of the row `order[i]`. */
  readonly numbers: Float64Array;
  /** After a deal, the bucket that starts at `i` ends at `ends[i]`. */
  readonly ends: Int32Array;
  /** For use within one deal: a copy of `order`, and a number for each bucket. */
  readonly copy: Int32Array;
  readonly buckets: Int32Array;
}

/** The rows from `order[start]` up to `order[end]`. */
export interface Run {
  start: number;
  end: number;
  /** How often they have been dealt by the column at hand. */
  pass: number;
  /** How many leading code units the run's texts are known to share. */
  prefix: number;
}

/**
 * What the numbers of a run say. `"exact"`: rows with the same number tie in this
 * column. `"rough"`: they may not. `undefined`: there are no numbers, and the rows
 * have to be compared.
 */
export type Precision = "exact" | "rough" | undefined;

/** Makes the arrays for `count` rows, which stand in the order of their numbers. */
export function newWorkspace(count: number): Workspace {
  const most = Math.max(count, LEAST_BUCKETS);
  // One buffer, since making each takes longer than sorting a few rows.
  const buffer = new ArrayBuffer(count * 20 + most * 4);
  const order = new Int32Array(buffer, count * 8, count);
  for (let row = 0; row < count; row++) order[row] = row;
  return {
    order,
    numbers: new Float64Array(buffer, 0, count),
    ends: new Int32Array(buffer, count * 12, count),
    copy: new Int32Array(buffer, count * 16, count),
    buckets: new Int32Array(buffer, count * 20),
  };
}
