import { checkIterable, checkNoCallback } from "../internal/_check.ts";
import { TupleSet } from "../keyed/hash/tuple_set.ts";
import type { KeyLike } from "../keyed/types.ts";
import { isSet, memberTest } from "./_members.ts";
import { indexOf } from "./index_of.ts";

/**
 * Whether an item equals a value. Unlike the array method, it finds tuples and dates.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { includes } from "@tuplekit/std/slices";
 * import { assert } from "@std/assert";
 *
 * assert(includes([[0, 0], [3, 4]], [3, 4]));
 * ```
 *
 * @param items The items, read no further than the match.
 * @param value What to look for.
 * @returns Whether it is there.
 */
export function includes<T>(
  items: Iterable<T>,
  value: NoInfer<KeyLike<T>>,
): boolean {
  checkNoCallback(arguments[2], "search", "items.some(test)");
  return indexOf(items, value) >= 0;
}

/**
 * Whether every one of the values is among the items. True if there are no values.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { includesAll } from "@tuplekit/std/slices";
 * import { assert } from "@std/assert";
 *
 * assert(includesAll([[1], [2], [3]], [[3], [1]]));
 * ```
 *
 * @param items The items, read no further than needed.
 * @param values What to look for.
 * @returns Whether all are there.
 */
export function includesAll<T>(
  items: Iterable<T>,
  values: Iterable<NoInfer<KeyLike<T>>>,
): boolean {
  checkNoCallback(
    arguments[2],
    "search",
    "includesAll(items.map(keyOf), keys)",
  );
  checkIterable(items, "search");
  checkIterable(values, "search", "the values");
  // It may be an iterator, which can be read only once.
  if (items === values) return true;
  if (isSet(items)) {
    const isItem = memberTest(items);
    for (const value of values) if (!isItem(value)) return false;
    return true;
  }
  const missing = new TupleSet<unknown>(values);
  if (missing.size === 0) return true;
  for (const item of items) {
    if (missing.delete(item) && missing.size === 0) return true;
  }
  return false;
}

/**
 * Whether any of the values is among the items. False if there are no values.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { includesAny } from "@tuplekit/std/slices";
 * import { assert } from "@std/assert";
 *
 * assert(includesAny([[1], [2]], [[7], [2]]));
 * ```
 *
 * @param items The items, read no further than needed.
 * @param values What to look for.
 * @returns Whether one is there.
 */
export function includesAny<T>(
  items: Iterable<T>,
  values: Iterable<NoInfer<KeyLike<T>>>,
): boolean {
  checkNoCallback(
    arguments[2],
    "search",
    "includesAny(items.map(keyOf), keys)",
  );
  checkIterable(items, "search");
  checkIterable(values, "search", "the values");
  // It may be an iterator, which can be read only once.
  if (items === values) {
    for (const _ of items) return true;
    return false;
  }
  const wanted = isSet(values) ? values : new TupleSet<unknown>(values);
  if (wanted.size === 0) return false;
  const [few, many] = isSet(items) && items.size > wanted.size
    ? [wanted, items]
    : [items, wanted];
  const isShared = memberTest(many);
  for (const item of few) if (isShared(item)) return true;
  return false;
}
