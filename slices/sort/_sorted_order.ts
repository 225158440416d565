import {
  compareNumbers,
  compareStrings,
} from "../../internal/_compare_primitives.ts";
import { compare, compareItems } from "../../compare/compare.ts";
import type { Column } from "./_key_columns.ts";
import { rank } from "./_rank.ts";

/** Up to this many rows, insertion beats counting. */
const SHORT_RUN = 16;

/** Skewed numbers may crowd into one bucket pass after pass; then we compare. */
const MOST_PASSES = 4;

/**
 * The row numbers in the stable order of their keys.
 *
 * The rows are dealt into buckets by the first column, and each bucket again by
 * the next, which avoids most comparisons. As with `compare`, a column is looked
 * at only among rows that tie on those before it.
 */
export function sortedOrder(columns: Column[], count: number): Int32Array {
  const order = new Int32Array(count);
  for (let i = 0; i < count; i++) order[i] = i;
  if (count <= SHORT_RUN) {
    insertionSort(columns, 0, order, 0, count);
  } else {
    const work = {
      columns,
      order,
      ranks: new Int32Array(count),
      spare: new Int32Array(count),
    };
    sortRun(work, 0, 0, 0, count);
  }
  return order;
}

interface Work {
  columns: Column[];
  order: Int32Array;
  ranks: Int32Array;
  spare: Int32Array;
}

/** Sorts a run of rows that tie on all columns before `first`. */
function sortRun(
  work: Work,
  first: number,
  pass: number,
  start: number,
  end: number,
): void {
  const { columns, order, ranks } = work;
  if (first === columns.length) return;
  if (end - start <= SHORT_RUN) {
    return insertionSort(columns, first, order, start, end);
  }

  const { values, sign } = columns[first]!;
  const ranking = pass < MOST_PASSES && rank(values, order, ranks, start, end);
  if (!ranking) {
    // An Array's sort makes use of runs that are in order, and compares less.
    const rows = Array.from(order.subarray(start, end));
    return order.set(
      rows.sort((a, b) => compareRows(columns, first, a, b)),
      start,
    );
  }

  const ends = deal(work, ranking.buckets, sign, start, end);
  for (let bucket = 0, from = start; from < end; from = ends[bucket++]!) {
    if (ends[bucket]! - from < 2) continue;
    if (ranking.exact) sortRun(work, first + 1, 0, from, ends[bucket]!);
    else sortRun(work, first, pass + 1, from, ends[bucket]!);
  }
}

/** A stable counting sort of a run by its ranks. Returns where each bucket ends. */
function deal(
  work: Work,
  buckets: number,
  sign: number,
  start: number,
  end: number,
): number[] {
  const { order, ranks, spare } = work;
  const next = new Array<number>(buckets).fill(0);
  for (let i = start; i < end; i++) {
    if (sign < 0) ranks[i] = buckets - 1 - ranks[i]!;
    next[ranks[i]!]!++;
    spare[i] = order[i]!;
  }
  for (let bucket = 0, at = start; bucket < buckets; bucket++) {
    const size = next[bucket]!;
    next[bucket] = at;
    at += size;
  }
  for (let i = start; i < end; i++) order[next[ranks[i]!]!++] = spare[i]!;
  return next;
}

function insertionSort(
  columns: Column[],
  first: number,
  order: Int32Array,
  start: number,
  end: number,
): void {
  for (let i = start + 1; i < end; i++) {
    const row = order[i]!;
    let at = i;
    for (
      ;
      at > start && compareRows(columns, first, order[at - 1]!, row) > 0;
      at--
    ) {
      order[at] = order[at - 1]!;
    }
    order[at] = row;
  }
}

function compareRows(
  columns: Column[],
  first: number,
  a: number,
  b: number,
): number {
  for (let i = first; i < columns.length; i++) {
    const { values, sign, index } = columns[i]!;
    const x = values[a];
    const y = values[b];
    let order: number;
    if (typeof x === "number" && typeof y === "number") {
      order = compareNumbers(x, y);
    } else if (typeof x === "string" && typeof y === "string") {
      order = compareStrings(x, y);
    } else order = index < 0 ? compare(x, y) : compareItems(x, y, index);
    if (order !== 0) return order * sign;
  }
  return 0;
}
