import { checkIterable, checkNoCallback } from "../internal/_check.ts";
import { equals } from "../compare/equals.ts";
import type { KeyLike } from "../keyed/types.ts";

/**
 * How many items equal a value.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { countOf } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(countOf([[1], [2], [1]], [1]), 2);
 * ```
 *
 * @param items The items.
 * @param value What to count.
 * @returns The count.
 */
export function countOf<T>(
  items: Iterable<T>,
  value: NoInfer<KeyLike<T>>,
): number {
  checkNoCallback(arguments[2], "count", "items.filter(test).length");
  checkIterable(items, "count");
  let count = 0;
  for (const item of items) if (equals(item, value)) count++;
  return count;
}
