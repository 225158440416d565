import {
  checkFunction,
  checkInteger,
  checkIterable,
  checkNoCallback,
  checkOptions,
} from "../../internal/_check.ts";
import { checkCount } from "../../internal/_limits.ts";
import { toArray } from "../../internal/_to_array.ts";
import { compare } from "../../compare/compare.ts";
import { snapshot } from "../../internal/_snapshot.ts";
import { isInOrder, sortedOrder } from "./_sorted_order.ts";
import { keyColumns } from "./_key_columns.ts";

/**
 * Sorts items by key, in the order of `compare`. The sort is stable. A tuple key
 * sorts by several fields, and `desc` reverses one of them. `null` comes first,
 * and `NaN` and `undefined` last, until `desc` turns that round; `nullsLast` and
 * `nullsFirst` keep missing values at one end.
 *
 * @example By airport, and the worst delay first
 * ```ts
 * import { desc } from "@tuplekit/std/compare";
 * import { sortBy } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const flights = [
 *   { origin: "SFO", delay: 5 },
 *   { origin: "LAX", delay: 8 },
 *   { origin: "LAX", delay: 20 },
 * ];
 * const sorted = sortBy(flights, (f) => [f.origin, desc(f.delay)]);
 * assertEquals(sorted.map((f) => f.delay), [20, 8, 5]);
 * ```
 *
 * @example The two best scores
 * ```ts
 * import { desc, nullsLast } from "@tuplekit/std/compare";
 * import { sortBy } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const scores = [3, undefined, 9, 5];
 * assertEquals(sortBy(scores, (n) => nullsLast(desc(n)), { limit: 2 }), [9, 5]);
 * ```
 *
 * @param items The items.
 * @param keyOf Called once for each item.
 * @param options With a `limit`, the result is only the first that many items,
 * and memory grows with the limit alone. A limit of 0 reads no item.
 * @returns A new array.
 * @throws {TypeError} If two keys have no order.
 * @throws {RangeError} If the limit is negative, or neither an integer nor `Infinity`.
 */
export function sortBy<T>(
  items: Iterable<T>,
  keyOf: (item: T) => unknown,
  options: { limit?: number } = {},
): T[] {
  checkFunction(keyOf, "sort", "keyOf");
  checkNoCallback(options, "sort", "one keyOf that returns a tuple");
  checkOptions(options ?? {}, "sort");
  const limit = options?.limit ?? Infinity;
  if (limit === Infinity) return sorted(toArray(items, "sort"), keyOf);
  checkInteger(limit, "sort", "the limit", 0);
  checkIterable(items, "sort");
  return limit === 0 ? [] : firstSorted(items, keyOf, limit);
}

/** Sorts rows that are ours to keep: the result may be the same array. */
function sorted<T>(rows: T[], keyOf: (row: T) => unknown): T[] {
  if (rows.length === 0) return rows;
  const columns = keyColumns(rows, keyOf);
  if (isInOrder(columns, rows.length)) return rows;
  const order = sortedOrder(columns, rows.length);
  const result = new Array<T>(rows.length);
  for (let i = 0; i < result.length; i++) result[i] = rows[order[i]!]!;
  return result;
}

/** Sorting fewer candidates than this at a time would mostly be overhead. */
const LEAST_BATCH = 256;

/**
 * Gathers candidates, and now and then sorts them and cuts them to the limit. An
 * item that does not beat the last of those is dropped after one comparison.
 */
function firstSorted<T>(
  items: Iterable<T>,
  keyOf: (item: T) => unknown,
  limit: number,
): T[] {
  type Candidate = { item: T; key: unknown };
  const best = (all: Candidate[]) => sorted(all, (c) => c.key).slice(0, limit);
  let candidates: Candidate[] = [];
  let last: Candidate | undefined;
  for (const item of items) {
    const key = keyOf(item);
    if (last && compare(key, last.key) >= 0) continue;
    // A copy, since `keyOf` may fill and return one array each time.
    const count = candidates.push({ item, key: snapshot(key) });
    checkCount(Math.min(count, limit), "sort");
    if (count >= limit + Math.max(limit, LEAST_BATCH)) {
      candidates = best(candidates);
      last = candidates[limit - 1];
    }
  }
  return best(candidates).map(({ item }) => item);
}
