// Turns a run of one column into bucket numbers, without comparing rows.
import { compare } from "../../compare/compare.ts";

/** How a run's values were spread over buckets, which ascend with the values. */
export interface Ranking {
  buckets: number;
  /** Whether the values in each bucket are all equal. */
  exact: boolean;
}

/**
 * Writes to `ranks[i]` the bucket of `values[order[i]]`, for each `i` of the run.
 * Returns nothing if the run holds values that only `compare` can order.
 */
export function rank(
  values: unknown[],
  order: Int32Array,
  ranks: Int32Array,
  start: number,
  end: number,
): Ranking | undefined {
  let low = Infinity;
  let high = -Infinity;
  let integers = true;
  for (let i = start; i < end; i++) {
    const value = values[order[i]!];
    if (typeof value !== "number" || value - value !== 0) {
      return rankDistinct(values, order, ranks, start, end);
    }
    if (value < low) low = value;
    if (value > high) high = value;
    integers &&= (value | 0) === value;
  }

  // Finite numbers are scaled onto at most two buckets for each row.
  const most = 2 * (end - start);
  const exact = low === high || (integers && high - low < most);
  const scale = exact ? 1 : (most - 1) / (high - low);
  if (scale === 0 || scale === Infinity) return undefined;
  for (let i = start; i < end; i++) {
    ranks[i] = (values[order[i]!] as number - low) * scale;
  }
  return { buckets: exact ? high - low + 1 : most, exact };
}

/** A native Map fails at 16.7 million entries. */
const MOST_DISTINCT = 1 << 23;

/** Sorts each distinct primitive once. A Map's equality is ours for these. */
function rankDistinct(
  values: unknown[],
  order: Int32Array,
  ranks: Int32Array,
  start: number,
  end: number,
): Ranking | undefined {
  const ids = new Map<unknown, number>();
  let plainText = true;
  for (let i = start; i < end; i++) {
    const value = values[order[i]!];
    let id = ids.get(value);
    if (id === undefined) {
      if (!isOrderedPrimitive(value) || ids.size === MOST_DISTINCT) {
        return undefined;
      }
      plainText &&= typeof value === "string" && !/[\ud800-\udfff]/.test(value);
      ids.set(value, id = ids.size);
    }
    ranks[i] = id;
  }

  // Without surrogates, the engine's own order of strings is by code point.
  const distinct = [...ids.keys()].sort(plainText ? undefined : compare);
  const rankOfId = new Array<number>(distinct.length);
  for (let i = 0; i < distinct.length; i++) rankOfId[ids.get(distinct[i])!] = i;
  for (let i = start; i < end; i++) ranks[i] = rankOfId[ranks[i]!]!;
  return { buckets: distinct.length, exact: true };
}

function isOrderedPrimitive(value: unknown): boolean {
  const type = typeof value;
  return value === null ||
    (type !== "object" && type !== "function" && type !== "symbol");
}
