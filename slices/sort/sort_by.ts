import { checkFunction } from "../../internal/_check.ts";
import { toArray } from "../../internal/_to_array.ts";
import { sortedOrder } from "./_sorted_order.ts";
import { keyColumns } from "./_key_columns.ts";

/**
 * Sorts items by key, in the order of `compare`. The sort is stable. A tuple key
 * sorts by several fields, and `desc` reverses one of them.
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
 * @param items The items.
 * @param keyOf Called once for each item.
 * @returns A new array.
 * @throws {TypeError} If two keys have no order.
 */
export function sortBy<T>(
  items: Iterable<T>,
  keyOf: (item: T) => unknown,
): T[] {
  checkFunction(keyOf, "sort", "keyOf");
  const rows = toArray(items, "sort");
  if (rows.length === 0) return rows;
  const columns = keyColumns(rows, keyOf);
  const order = sortedOrder(columns, rows.length);
  // A column has done its work and is of the right length, which saves an array.
  const sorted = columns[0]!.values as T[];
  for (let i = 0; i < sorted.length; i++) sorted[i] = rows[order[i]!]!;
  return sorted;
}
