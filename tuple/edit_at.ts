import { frozen, itemsOf, offsetOf } from "../internal/_items.ts";
import { checkCount } from "../internal/_limits.ts";
import type { SplicedTuple, SplitTuple, TupleIndex } from "./types.ts";

/**
 * Inserts an item before an index. An index equal to the length appends.
 *
 * @example
 * ```ts
 * import { insertAt } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(insertAt(["a", "c"], 1, "b"), ["a", "b", "c"]);
 * ```
 *
 * @param items The tuple.
 * @param index From the start, or from the end if negative.
 * @param item The new item.
 * @returns A new tuple.
 * @throws {RangeError} If the index is out of range.
 */
export function insertAt<
  T extends readonly unknown[] | [],
  I extends number,
  U,
>(
  items: T,
  index: I & (TupleIndex<T, I> | T["length"]),
  item: U,
): SplitTuple<T, I> extends infer Halves
  ? Halves extends
    [infer Before extends unknown[], infer After extends unknown[]]
    ? readonly [...Before, U, ...After]
  : never
  : never {
  const copy = itemsOf(items, "insert");
  checkCount(copy.length + 1, "insert");
  copy.splice(offsetOf(index, copy.length, "insert", 1), 0, item);
  return frozen(copy);
}

/**
 * Removes the item at an index.
 *
 * @example
 * ```ts
 * import { removeAt } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(removeAt(["a", 1, true], 1), ["a", true]);
 * ```
 *
 * @param items The tuple.
 * @param index From the start, or from the end if negative.
 * @returns A new tuple.
 * @throws {RangeError} If the index is out of range.
 */
export function removeAt<T extends readonly unknown[] | [], I extends number>(
  items: T,
  index: I & TupleIndex<T, I>,
): SplicedTuple<T, I, []> {
  const copy = itemsOf(items, "remove");
  copy.splice(offsetOf(index, copy.length, "remove"), 1);
  return frozen(copy);
}

/**
 * Replaces the item at an index, with one of any type.
 *
 * @example
 * ```ts
 * import { replaceAt } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replaceAt(["a", 1], 1, true), ["a", true]);
 * ```
 *
 * @param items The tuple.
 * @param index From the start, or from the end if negative.
 * @param item The new item.
 * @returns A new tuple.
 * @throws {RangeError} If the index is out of range.
 */
export function replaceAt<
  T extends readonly unknown[] | [],
  I extends number,
  U,
>(items: T, index: I & TupleIndex<T, I>, item: U): SplicedTuple<T, I, [U]> {
  const copy = itemsOf(items, "replace");
  copy[offsetOf(index, copy.length, "replace")] = item;
  return frozen(copy);
}
