import { compareNumbers } from "../../internal/_compare_primitives.ts";
import type { Numbers } from "../_dtypes.ts";

/** A column to sort by, and 1 for ascending or -1 for descending. */
export type SortKey = readonly [column: number, sign: number];

/** Sorts rows of `width` items in place, stably. */
export function sortRows(
  data: Numbers,
  width: number,
  keys: readonly SortKey[],
): void {
  const columns = keys.map(([column]) => column);
  const signs = keys.map(([, sign]) => sign);
  const before = data.slice();
  const starts = new Uint32Array(data.length / width).map((_, row) =>
    row * width
  );
  starts.sort((a, b) => {
    for (let i = 0; i < columns.length; i++) {
      const order = compareNumbers(
        before[a + columns[i]!]!,
        before[b + columns[i]!]!,
      );
      if (order !== 0) return order * signs[i]!;
    }
    return a - b;
  });
  for (let row = 0, at = 0; row < starts.length; row++) {
    for (let i = 0; i < width; i++) data[at++] = before[starts[row]! + i]!;
  }
}
