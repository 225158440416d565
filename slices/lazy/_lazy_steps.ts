// The steps of `seq`. Each reads with `for...of`, which closes the source on an
// early exit or an error. Arguments are checked by the caller, at once.
import { wrongKind } from "../../internal/_check.ts";
import { checkCount } from "../../internal/_limits.ts";
import { TupleSet } from "../../keyed/hash/tuple_set.ts";
import {
  advance,
  closeAll,
  openInput,
  type Sources,
} from "../_open_iterators.ts";

type Callback<T, R> = (item: T, index: number) => R;

export function* map<T, R>(
  items: Iterable<T>,
  fn: Callback<T, R>,
): Iterable<R> {
  let index = 0;
  for (const item of items) yield fn(item, index++);
}

export function* filter<T>(
  items: Iterable<T>,
  test: Callback<T, unknown>,
): Iterable<T> {
  let index = 0;
  for (const item of items) if (test(item, index++)) yield item;
}

export function* flatten<T>(parts: Iterable<Iterable<T>>): Iterable<T> {
  for (const part of parts) yield* part;
}

/** Refuses a string too, which is seldom meant as a run of characters here. */
export function flattenable<T>(part: Iterable<T>): Iterable<T> {
  if (
    typeof part === "string" || typeof part?.[Symbol.iterator] !== "function"
  ) {
    throw wrongKind("flatten", "each result", "an iterable object", part);
  }
  return part;
}

export function* take<T>(items: Iterable<T>, count: number): Iterable<T> {
  if (count === 0) return;
  for (const item of items) {
    yield item;
    // Stopping here, not at the next item, reads no more than is needed.
    if (--count === 0) return;
  }
}

export function* takeWhile<T>(
  items: Iterable<T>,
  test: Callback<T, unknown>,
): Iterable<T> {
  let index = 0;
  for (const item of items) {
    if (!test(item, index++)) return;
    yield item;
  }
}

export function* zip(inputs: Iterable<unknown>[]): Iterable<unknown[]> {
  const sources: Sources = new Map();
  const errors: unknown[] = [];
  try {
    const open = inputs.map((input) => openInput(input, sources));
    for (;;) {
      const row: unknown[] = [];
      for (let i = 0; i < open.length; i++) {
        const step = advance(open[i]!);
        if (step.done) return;
        row.push(step.value);
      }
      yield row;
    }
  } catch (error) {
    errors.push(error);
  } finally {
    closeAll(sources, errors);
  }
}

export function* windows<T>(
  items: Iterable<T>,
  size: number,
  step: number,
): Iterable<T[]> {
  let row: T[] = [];
  let skip = 0;
  for (const item of items) {
    if (skip > 0) skip--;
    else if (row.push(item) === size) {
      const full = row;
      row = full.slice(step);
      skip = step - size;
      yield full;
    } else checkCount(row.length, "make windows");
  }
}

export function* chunk<T>(items: Iterable<T>, size: number): Iterable<T[]> {
  let part: T[] = [];
  for (const item of items) {
    checkCount(part.push(item), "chunk");
    if (part.length < size) continue;
    yield part;
    part = [];
  }
  if (part.length > 0) yield part;
}

export function* cartesian(
  items: Iterable<unknown>,
  pools: readonly (readonly unknown[])[],
): Iterable<unknown[]> {
  if (pools.some((pool) => pool.length === 0)) return;
  const digits = pools.map(() => 0);
  for (const item of items) {
    let turning: number;
    do {
      const row = [item];
      pools.forEach((pool, i) => row.push(pool[digits[i]!]));
      yield row;
      turning = pools.length - 1;
      while (turning >= 0 && ++digits[turning]! >= pools[turning]!.length) {
        digits[turning--] = 0;
      }
    } while (turning >= 0);
  }
}

export function* join<L, R>(
  items: Iterable<L>,
  matchesOf: (item: L) => Iterable<R>,
): Iterable<[L, R]> {
  for (const item of items) {
    for (const match of matchesOf(item)) yield [item, match];
  }
}

export function* uniqueBy<T>(
  items: Iterable<T>,
  keyOf: (item: T) => unknown,
): Iterable<T> {
  const seen = new TupleSet<unknown>();
  for (const item of items) {
    const known = seen.size;
    if (seen.add(keyOf(item)).size > known) yield item;
  }
}
