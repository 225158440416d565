/** The arrays of one sort. Each has a cell for each row. */
export interface Workspace {
  /** The row numbers, in their order so far. */
  order: Int32Array;
  /** `numbers[i]` stands for a value of the row `order[i]`. */
  numbers: Float64Array;
  /** After a deal, the bucket that starts at `i` ends at `ends[i]`. */
  ends: Int32Array;
  counts: Int32Array;
}

/** Even a short run gets a bucket for each ASCII character. */
const LEAST_BUCKETS = 128;

/** Makes the arrays for `count` rows, which stand in the order of their numbers. */
export function newWorkspace(count: number): Workspace {
  const order = new Int32Array(count);
  for (let row = 0; row < count; row++) order[row] = row;
  return {
    order,
    numbers: new Float64Array(count),
    ends: new Int32Array(count),
    counts: new Int32Array(Math.max(count, LEAST_BUCKETS)),
  };
}

/**
 * Deals the rows from `start` up to `end` into buckets of equal width, by their
 * numbers, in a stable counting sort. `down` puts the greatest first.
 *
 * @returns Whether all the numbers in each bucket are the same.
 */
export function deal(
  { order, numbers, ends, counts }: Workspace,
  start: number,
  end: number,
  down: boolean,
): boolean {
  let low = Infinity;
  let high = -Infinity;
  let integers = true;
  for (let i = start; i < end; i++) {
    const number = numbers[i]!;
    if (number < low) low = number;
    if (number > high) high = number;
    if (Math.floor(number) !== number) integers = false;
  }
  const most = Math.max(end - start, LEAST_BUCKETS);
  const exact = integers && high - low < most;
  const scale = exact ? 1 : (most - 1) / (high - low);
  // One bucket also takes numbers that lie too far apart or too close to scale.
  if (low === high || scale === 0 || scale === Infinity) {
    ends[start] = end;
    return low === high;
  }

  const buckets = exact ? high - low + 1 : most;
  // Until the rows are dealt, `ends` is free to hold a copy of them.
  const rows = ends;
  counts.fill(0, 0, buckets);
  for (let i = start; i < end; i++) {
    const bucket = (down ? high - numbers[i]! : numbers[i]! - low) * scale | 0;
    numbers[i] = bucket;
    counts[bucket]!++;
    rows[i] = order[i]!;
  }
  // From here on, `counts` holds the next free place of each bucket.
  for (let bucket = 0, at = start; bucket < buckets; bucket++) {
    const size = counts[bucket]!;
    counts[bucket] = at;
    at += size;
  }
  for (let i = start; i < end; i++) {
    order[counts[numbers[i]! | 0]!++] = rows[i]!;
  }
  for (let bucket = 0, at = start; at < end; bucket++) {
    ends[at] = counts[bucket]!;
    at = counts[bucket]!;
  }
  return exact;
}
