// The sort. A run of rows is dealt into buckets by numbers that stand for the
// values of one column. Each bucket is dealt again: by the next column if its rows
// tie in this one, and else by finer numbers. Only short runs, and values that have
// no numbers, are compared. As with `compare`, a column is looked at only among
// rows that tie in those before it.
import type { Column } from "./_column.ts";
import { deal } from "./_deal.ts";
import { toNumbers } from "./_to_numbers.ts";
import { newWorkspace, type Run, type Workspace } from "./_workspace.ts";

/** Up to this many rows, comparing beats dealing. */
const SHORT_RUN = 12;
/** The same for a whole list, which would also need the arrays to deal with. */
const SHORT_LIST = 24;

/** Skewed values may crowd into one bucket pass after pass; then we compare. */
const MOST_PASSES = 16;

/** Whether the rows are in order as they stand. */
export function isInOrder(columns: Column[], count: number): boolean {
  for (let row = 1; row < count; row++) {
    if (compareRows(columns, 0, row - 1, row) > 0) return false;
  }
  return true;
}

/** The row numbers in the stable order of their keys. */
export function sortedOrder(
  columns: Column[],
  count: number,
): ArrayLike<number> {
  if (count > SHORT_LIST) {
    const work = newWorkspace(count);
    sortRun(columns, work, 0, { start: 0, end: count, pass: 0, prefix: 0 });
    return work.order;
  }
  // Making typed arrays would take as long as sorting these few.
  const order = new Array<number>(count);
  for (let row = 0; row < count; row++) order[row] = row;
  insertionSort(columns, 0, order, 0, count);
  return order;
}

/** Sorts a run of rows that tie in all columns before `first`. */
function sortRun(
  columns: Column[],
  work: Workspace,
  first: number,
  run: Run,
): void {
  const { order, ends } = work;
  const { start, end } = run;
  const column = columns[first]!;
  const precision = run.pass < MOST_PASSES && toNumbers(column, work, run);
  if (!precision) return mergeSort(columns, first, order.subarray(start, end));

  const tied = deal(work, run, column.wrapping.down) && precision === "exact";
  // If the rows stay together and do not tie, another pass would do no better.
  if (!tied && ends[start] === end) {
    return mergeSort(columns, first, order.subarray(start, end));
  }
  const next = tied ? first + 1 : first;
  if (next === columns.length) return;
  const pass = tied ? 0 : run.pass + 1;
  const prefix = tied ? 0 : run.prefix;
  for (let from = start; from < end;) {
    const to = ends[from]!;
    if (to - from > SHORT_RUN) {
      sortRun(columns, work, next, { start: from, end: to, pass, prefix });
    } else if (to - from > 1) insertionSort(columns, next, order, from, to);
    from = to;
  }
}

function mergeSort(columns: Column[], first: number, rows: Int32Array): void {
  // An Array's sort makes use of stretches that are in order, and compares less.
  rows.set(Array.from(rows).sort((a, b) => compareRows(columns, first, a, b)));
}

function insertionSort(
  columns: Column[],
  first: number,
  order: Int32Array | number[],
  start: number,
  end: number,
): void {
  for (let i = start + 1; i < end; i++) {
    const row = order[i]!;
    let low = start;
    let high = i;
    while (low < high) {
      const middle = low + high >> 1;
      if (compareRows(columns, first, order[middle]!, row) > 0) high = middle;
      else low = middle + 1;
    }
    for (let at = i; at > low; at--) order[at] = order[at - 1]!;
    order[low] = row;
  }
}

function compareRows(
  columns: Column[],
  first: number,
  a: number,
  b: number,
): number {
  for (let i = first; i < columns.length; i++) {
    const order = columns[i]!.compare(a, b);
    if (order !== 0) return order;
  }
  return 0;
}
