import { checkInteger } from "../internal/_check.ts";
import { frozen, itemsOf } from "../internal/_items.ts";
import type { SplitTuple } from "./types.ts";

/**
 * A part of a tuple. As with `Array.prototype.slice`, a negative bound counts
 * from the end, and one out of range is clamped.
 *
 * @example
 * ```ts
 * import { sliceTuple } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sliceTuple(["a", 1, true, null], 1, -1), [1, true]);
 * ```
 *
 * @param items The tuple.
 * @param start The first index to keep.
 * @param end The index to stop before; the length if left out.
 * @returns A new tuple.
 * @throws {RangeError} If a bound is not an integer.
 */
export function sliceTuple<
  T extends readonly unknown[] | [],
  Start extends number = 0,
  End extends number | undefined = undefined,
>(
  items: T,
  start?: Start,
  end?: End,
): End extends number
  ? `${End}` extends `-${number}`
    ? Readonly<SplitTuple<SplitTuple<T, Start>[1], End>[0]>
  : number extends Start ? readonly T[number][]
  : Readonly<
    SplitTuple<SplitTuple<T, End>[0], SplitTuple<T, Start>[0]["length"]>[1]
  >
  : Readonly<SplitTuple<T, Start>[1]> {
  if (start !== undefined) checkInteger(start, "slice", "the start");
  if (end !== undefined && end !== Infinity) {
    checkInteger(end, "slice", "the end");
  }
  return frozen(itemsOf(items, "slice").slice(start, end));
}
