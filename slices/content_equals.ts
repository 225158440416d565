import {
  checkFunction,
  checkIterable,
  checkNoCallback,
} from "../internal/_check.ts";
import { isIndexed } from "./_columns.ts";
import { asArray, identity, ONE_KEY } from "./_inputs.ts";
import { isSet } from "./_members.ts";
import { countBy } from "./count_by.ts";

/**
 * Whether two sequences hold equal items equally often, in any order. To respect
 * the order, use `equals`.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { contentEquals } from "@tuplekit/std/slices";
 * import { assert } from "@std/assert";
 *
 * assert(contentEquals([[1, 2], [3]], [[3], [1, 2]]));
 * assert(!contentEquals([1, 2, 2], [1, 1, 2]));
 * ```
 *
 * @param a One sequence.
 * @param b The other.
 * @param keyOf What to compare of an item. By default, the item.
 * @returns Whether they match.
 */
export function contentEquals<T>(
  a: Iterable<T>,
  b: Iterable<T>,
  keyOf: (item: T) => unknown = identity,
): boolean {
  checkNoCallback(arguments[3], "compare contents", ONE_KEY);
  const action = "compare contents";
  checkIterable(a, action, "input 0");
  checkIterable(b, action, "input 1");
  checkFunction(keyOf, action, "keyOf");
  const [sizeOfA, sizeOfB] = [a, b].map(knownSize);
  if (sizeOfA !== undefined && sizeOfB !== undefined && sizeOfA !== sizeOfB) {
    return false;
  }
  // It may be an iterator, which can be read only once.
  if (a === b) a = b = asArray(a, action);
  const counts = countBy(a, keyOf);
  let unmatched = counts.size;
  for (const item of b) {
    const left = counts.update(keyOf(item), decrement);
    if (left < 0) return false;
    if (left === 0) unmatched--;
  }
  return unmatched === 0;
}

function knownSize(items: Iterable<unknown>): number | undefined {
  if (isIndexed(items)) return items.length;
  if (isSet(items)) return items.size;
}

function decrement(count = 0): number {
  return count - 1;
}
