import {
  checkFunction,
  checkIterable,
  checkNoCallback,
} from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { TupleSet } from "../keyed/hash/tuple_set.ts";
import { identity, ONE_KEY } from "./_inputs.ts";
import { isNativeKey } from "./_is_native_key.ts";

/** The most items that a native Set holds in V8. */
const SET_LIMIT = 16_777_216;

/**
 * Keeps the first of equal items. They are compared with `equals`, so tuples and
 * dates are told apart by value. A plain object counts by identity; use `record`
 * for one that counts by value.
 *
 * @example
 * ```ts
 * import { unique } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unique([[1, 2], [2, 1], [1, 2]]), [[1, 2], [2, 1]]);
 * ```
 *
 * @param items The items.
 * @returns A new array, in the order of `items`.
 */
export function unique<T>(items: Iterable<T>): T[] {
  checkNoCallback(arguments[1], "remove duplicates", "uniqueBy(items, keyOf)");
  if (!Array.isArray(items) || items.length > SET_LIMIT) {
    return uniqueBy(items, identity);
  }
  const integers = uniqueCloseIntegers(items);
  if (integers) return integers as T[];
  for (let i = 0; i < items.length; i++) {
    if (!isNativeKey(items[i])) return uniqueBy(items, identity);
  }
  // A native Set need not hash a string again.
  return [...new Set<T>(items)];
}

/**
 * Avoids hashing altogether, by ticking each integer off in a table. Gives up
 * unless all the items are integers that lie close together.
 */
function uniqueCloseIntegers(items: readonly unknown[]): number[] | undefined {
  // For a few items, the table costs more than it saves.
  if (items.length < 64) return;
  let least = 2 ** 31 - 1;
  let most = ~least;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item !== "number" || item !== (item | 0)) return;
    if (item < least) least = item;
    if (item > most) most = item;
    if (most - least > items.length * 16) return;
  }
  const seen = new Uint8Array(most - least + 1);
  const kept: number[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = (items[i] as number) | 0;
    if (seen[item - least] === 1) continue;
    seen[item - least] = 1;
    kept.push(item);
  }
  return kept;
}

/**
 * Keeps the first item for each key. Keys are compared with `equals`, so a tuple
 * works as one.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example One row for each route
 * ```ts
 * import { uniqueBy } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const legs = [{ from: "SFO", to: "LAX" }, { from: "SFO", to: "LAX" }];
 * assertEquals(uniqueBy(legs, (leg) => [leg.from, leg.to]).length, 1);
 * ```
 *
 * @param items The items, in order of preference.
 * @param keyOf Called once for each item.
 * @returns A new array, in the order of `items`.
 */
export function uniqueBy<T>(
  items: Iterable<T>,
  keyOf: (item: T) => unknown,
): T[] {
  checkNoCallback(arguments[2], "remove duplicates", ONE_KEY);
  checkIterable(items, "remove duplicates");
  checkFunction(keyOf, "remove duplicates", "keyOf");
  const seen = new TupleSet<unknown>();
  const kept: T[] = [];
  for (const item of items) {
    if (seen.add(keyOf(item)).size > kept.length) {
      checkCount(kept.push(item), "remove duplicates");
    }
  }
  return kept;
}
