// Turns the values of a run of rows into finite numbers. A lesser value never gets
// a greater number, but different values may get the same.
import {
  BIGINT,
  NULL,
  OTHER,
  STRING,
  UNDEFINED,
} from "../../internal/_kind.ts";
import { type Column, hasNumber } from "./_column.ts";
import { textNumbers } from "./_text_numbers.ts";
import type { Precision, Run, Workspace } from "./_workspace.ts";

/** Sets `numbers[i]` for the row `order[i]`, for each `i` of the run. */
export function toNumbers(
  column: Column,
  work: Workspace,
  run: Run,
): Precision {
  const { kinds } = column;
  const { order, numbers } = work;
  const { start, end } = run;
  const kind = kinds[order[start]!]!;
  if (!column.isUniform()) {
    for (let i = start; i < end; i++) {
      if (kinds[order[i]!] !== kind) return byKind(column, work, run);
    }
  }
  if (kind === STRING) return textNumbers(column, work, run);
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
