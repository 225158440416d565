import { checkNoCallback } from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { asArray } from "./_inputs.ts";
import { windowStep } from "./_row_options.ts";
import { newArray } from "./_new_array.ts";
import type { RepeatedTuple } from "./slice_types.ts";

/**
 * Every run of `size` neighbouring items. There are none if the input is shorter.
 *
 * @example
 * ```ts
 * import { windows } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const gaps = windows([1, 4, 9], 2).map(([a, b]) => b - a);
 * assertEquals(gaps, [3, 5]);
 * assertEquals(windows("abcde", 2, { step: 2 }), [["a", "b"], ["c", "d"]]);
 * ```
 *
 * @param items The items.
 * @param size The length of each window.
 * @param options `step` is the distance between their starts, by default 1.
 * @returns The windows, all full.
 */
export function windows<T, N extends number>(
  items: Iterable<T>,
  size: N,
  options: { step?: number } = {},
): RepeatedTuple<T, N>[] {
  checkNoCallback(
    arguments[3] ?? options,
    "make windows",
    "windows(items, size).map(fn)",
  );
  const action = "make windows";
  const step = windowStep(size, options);
  const all = asArray(items, action);
  const count = Math.max(0, Math.floor((all.length - size) / step) + 1);
  checkCount(count * size, action);
  const rows = newArray<T[]>(count);
  for (let i = 0; i < count; i++) {
    const row = rows[i] = newArray<T>(size);
    for (let j = 0; j < size; j++) row[j] = all[i * step + j]!;
  }
  return rows as never;
}
