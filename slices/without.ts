import { checkIterable, checkNoCallback } from "../internal/_check.ts";
import { toArray } from "../internal/_to_array.ts";
import type { KeyLike } from "../keyed/types.ts";
import { memberTest } from "./_members.ts";

/**
 * A copy without the items that equal any of the values. Unlike `difference`, it
 * keeps repeats.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { without } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(without([[1], [2], [2], [3]], [[3], [1]]), [[2], [2]]);
 * ```
 *
 * @param items The items.
 * @param values What to leave out.
 * @returns A new array.
 */
export function without<T>(
  items: Iterable<T>,
  values: Iterable<NoInfer<KeyLike<T>>>,
): T[] {
  checkNoCallback(
    arguments[2],
    "remove",
    "antiJoin(items, values, keyOf, keyOf)",
  );
  checkIterable(values, "remove", "the values");
  const all = toArray(items, "remove");
  const isUnwanted = memberTest(values === items ? all : values);
  return all.filter((item) => !isUnwanted(item));
}
