import {
  checkFunction,
  checkIterable,
  checkNoCallback,
} from "../../internal/_check.ts";
import { compare } from "../../compare/compare.ts";
import { snapshot } from "../../internal/_snapshot.ts";
import { identity } from "../_inputs.ts";

/**
 * Whether the items ascend in the order of `compare`. Ties are allowed.
 *
 * @example
 * ```ts
 * import { isSorted } from "@tuplekit/std/slices";
 * import { assert } from "@std/assert";
 *
 * assert(isSorted([[1, 9], [1, 10], [2, 0]]));
 * assert(isSorted(["ccc", "a"], (word) => -word.length));
 * ```
 *
 * @param items The items, read no further than the first one out of order.
 * @param keyOf What to compare of an item: by default the item, and `desc` for descending order.
 * @returns Whether they are sorted.
 */
export function isSorted<T>(
  items: Iterable<T>,
  keyOf: (item: T) => unknown = identity,
): boolean {
  checkIterable(items, "check the order");
  checkFunction(keyOf, "check the order", "keyOf");
  checkNoCallback(
    arguments[2],
    "check the order",
    "one keyOf that returns a tuple",
  );
  let isFirst = true;
  let previous: unknown;
  for (const item of items) {
    const key = keyOf(item);
    if (!isFirst && compare(previous, key) > 0) return false;
    isFirst = false;
    // A copy, since `keyOf` may fill and return one array each time.
    const mayChange = typeof key === "object" && keyOf !== identity;
    previous = mayChange ? snapshot(key) : key;
  }
  return true;
}
