import { checkTuple, offsetOf } from "../internal/_items.ts";
import type { SplitTuple, TupleIndex } from "./types.ts";

/**
 * The item at an index. Unlike `items[index]`, it throws when there is none.
 *
 * @example
 * ```ts
 * import { itemAt } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(itemAt(["a", 1], -1), 1);
 * ```
 *
 * @param items The tuple.
 * @param index From the start, or from the end if negative.
 * @returns The item.
 * @throws {RangeError} If the index is out of range.
 */
export function itemAt<T extends readonly unknown[] | [], I extends number>(
  items: T,
  index: I & TupleIndex<T, I>,
): SplitTuple<T, I>[1] extends [infer Item, ...unknown[]] ? Item : T[number] {
  checkTuple(items, "read an item");
  return items[offsetOf(index, items.length, "read an item")] as never;
}
