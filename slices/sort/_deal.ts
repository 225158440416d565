// A stable counting sort of a run by its numbers, into buckets of equal width.
import { LEAST_BUCKETS, type Run, type Workspace } from "./_workspace.ts";

/**
 * Deals the rows of a run, and notes in `ends` where each bucket ends. `down` puts
 * the greatest first.
 *
 * @returns Whether all the numbers in each bucket are the same.
 */
export function deal(work: Workspace, run: Run, down: boolean): boolean {
  const { numbers } = work;
  const { start, end } = run;
  let low = Infinity;
  let high = -Infinity;
  let integers = true;
  for (let i = start; i < end; i++) {
    const number = numbers[i]!;
    if (number < low) low = number;
    if (number > high) high = number;
    if (Math.floor(number) !== number) integers = false;
  }

  // There is a bucket for each integer if they are few, and else one for each row.
  const most = Math.max(end - start, LEAST_BUCKETS);
  const exact = integers && high - low < most;
  const scale = exact ? 1 : (most - 1) / (high - low);
  // One bucket also takes numbers that lie too far apart or too close to scale.
  if (low === high || scale === 0 || scale === Infinity) {
    work.ends[start] = end;
    return low === high;
  }
  for (let i = start; i < end; i++) {
    numbers[i] = (down ? high - numbers[i]! : numbers[i]! - low) * scale | 0;
  }
  moveToBuckets(work, run, exact ? high - low + 1 : most);
  return exact;
}

/** Moves each row to the bucket that its number names, of `count` buckets. */
function moveToBuckets(work: Workspace, run: Run, count: number): void {
  const { order, numbers, ends, copy, buckets } = work;
  const { start, end } = run;
  // First `buckets` holds the size of each,
  buckets.fill(0, 0, count);
  for (let i = start; i < end; i++) {
    buckets[numbers[i]! | 0]!++;
    copy[i] = order[i]!;
  }
  // and then its next free place.
  for (let bucket = 0, at = start; at < end; bucket++) {
    const size = buckets[bucket]!;
    buckets[bucket] = at;
    at = ends[at] = at + size;
  }
  for (let i = start; i < end; i++) {
    order[buckets[numbers[i]! | 0]!++] = copy[i]!;
  }
}
