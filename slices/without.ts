import { checkIterable } from "../internal/_check.ts";
import { toArray } from "../internal/_to_array.ts";
import { TupleSet } from "../keyed/hash/tuple_set.ts";
import type { KeyLike } from "../keyed/types.ts";

/**
 * A copy without the items that equal any of the values. Unlike `difference`, it
 * keeps repeats.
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
  checkIterable(values, "remove", "the values");
  const all = toArray(items, "remove");
  const unwanted = new TupleSet<unknown>(values);
  return all.filter((item) => !unwanted.has(item));
}
