import {
  checkBound,
  checkTuple,
  clampBound,
  frozen,
  itemsBetween,
} from "../internal/_items.ts";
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
 * @throws {RangeError} If a bound is neither an integer nor infinite.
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
  if (start !== undefined) checkBound(start, "slice", "the start");
  if (end !== undefined) checkBound(end, "slice", "the end");
  checkTuple(items, "slice");
  const from = clampBound(start ?? 0, items.length);
  const to = clampBound(end ?? Infinity, items.length);
  return frozen(itemsBetween(items, from, to, "slice"));
}
