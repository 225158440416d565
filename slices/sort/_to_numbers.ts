// Turns the values of a run of rows into finite numbers. A lesser value never gets
// a greater number, but different values may get the same.
import {
  BIGINT,
  NULL,
  OTHER,
  STRING,
  UNDEFINED,
} from "../../internal/_kind.ts";
import { isNativeKey } from "../_is_native_key.ts";
import { type Column, hasNumber } from "./_column.ts";
import type { Workspace } from "./_deal.ts";

/** The rows from `order[start]` up to `order[end]`. */
export interface Run {
  start: number;
  end: number;
  /** How often they have been dealt by this column. */
  pass: number;
  /** How many leading code units the run's texts are known to share. */
  prefix: number;
}

/**
 * `"exact"`: rows with the same number tie in this column. `"rough"`: they may
 * not. `undefined`: there are no numbers, and the rows have to be compared.
 */
export type Precision = "exact" | "rough" | undefined;

/** Sets `numbers[i]` for the row `order[i]`, for each `i` of the run. */
export function toNumbers(
  column: Column,
  work: Workspace,
  run: Run,
): Precision {
  const { kinds, collator } = column;
  const { order, numbers } = work;
  const { start, end } = run;
  const kind = kinds[order[start]!]!;
  for (let i = start; i < end; i++) {
    if (kinds[order[i]!] !== kind) return byKind(column, work, run);
  }
  if (kind === STRING) {
    const texts = column.values as string[];
    return collator
      ? byCollator(texts, collator, work, run)
      : byCodeUnit(texts, work, run);
  }
  if (!hasNumber(kind)) return byKind(column, work, run);

  const source = column.numbers!;
  for (let i = start; i < end; i++) {
    const number = numbers[i] = source[order[i]!]!;
    if (!Number.isFinite(number)) return byKind(column, work, run);
  }
  return kind === BIGINT && column.values ? "rough" : "exact";
}

/** Parts the kinds, and within each -Infinity, finite values, Infinity and NaN. */
function byKind(column: Column, work: Workspace, run: Run): Precision {
  const { order, numbers } = work;
  let exact = true;
  for (let i = run.start; i < run.end; i++) {
    const kind = column.kinds[order[i]!]!;
    // These may have no order with their neighbours, which `compare` must report.
    if (kind === OTHER) return undefined;
    const number = hasNumber(kind) ? column.numbers![order[i]!]! : 0;
    const finite = Number.isFinite(number);
    numbers[i] = 4 * kind + (finite ? 1 : number < 0 ? 0 : number > 0 ? 2 : 3);
    // A huge bigint may hide behind an infinite number.
    const differ = finite
      ? kind !== NULL && kind !== UNDEFINED
      : kind === BIGINT;
    if (differ) exact = false;
  }
  return exact ? "exact" : "rough";
}

/** From here up, code units are not in the order of code points, so all get one number. */
const FIRST_SURROGATE = 0xd800;

/** Goes by the first code unit in which the texts are not all the same. */
function byCodeUnit(texts: string[], work: Workspace, run: Run): Precision {
  const { order, numbers } = work;
  const { start, end } = run;
  const first = texts[order[start]!]!;
  let shared = Infinity;
  for (let i = start + 1; i < end && shared > run.prefix; i++) {
    const text = texts[order[i]!]!;
    if (text === first) continue;
    const most = Math.min(shared, text.length, first.length);
    shared = run.prefix;
    while (
      shared < most && text.charCodeAt(shared) === first.charCodeAt(shared)
    ) {
      shared++;
    }
  }
  if (shared === Infinity) {
    numbers.fill(0, start, end);
    return "exact";
  }

  run.prefix = shared;
  for (let i = start; i < end; i++) {
    const text = texts[order[i]!]!;
    numbers[i] = shared < text.length
      ? Math.min(text.charCodeAt(shared), FIRST_SURROGATE)
      : -1;
  }
  return "rough";
}

/** A native Map fails at 16.7 million entries. */
const MOST_DISTINCT = 8_000_000;

/** Goes by rank, so that the collator sees each distinct text, not each row. */
function byCollator(
  texts: string[],
  collator: Intl.Collator,
  { order, numbers }: Workspace,
  { start, end }: Run,
): Precision {
  const ranks = new Map<string, number>();
  for (let i = start; i < end; i++) {
    const text = texts[order[i]!]!;
    if (!isNativeKey(text) || ranks.size >= MOST_DISTINCT) return undefined;
    ranks.set(text, 0);
  }
  // Sorting by code unit first is cheap, and leaves the collator little to mend.
  const distinct = [...ranks.keys()].sort().sort((a, b) =>
    collator.compare(a, b)
  );
  for (let i = 1, rank = 0; i < distinct.length; i++) {
    if (collator.compare(distinct[i - 1]!, distinct[i]!) !== 0) rank++;
    ranks.set(distinct[i]!, rank);
  }
  for (let i = start; i < end; i++) numbers[i] = ranks.get(texts[order[i]!]!)!;
  return "exact";
}
