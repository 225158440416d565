// One copy for each dtype, so that the engine sees one class at each `a[i]`.
// ../tuple/_field_access.ts says why that matters.
import { DTYPES, type Numbers } from "../_dtypes.ts";
import type { Dtype } from "../dtype/dtype.ts";

/** Reads and writes one item of a plain typed array. */
export type ItemAccess = readonly [
  read: (array: Numbers, index: number) => number | undefined,
  write: (array: Numbers, index: number, value: number) => void,
];

const ITEM_COPIES: readonly ItemAccess[] = [
  [(a, i) => a[i], (a, i, n) => a[i] = n],
  [(a, i) => a[i], (a, i, n) => a[i] = n],
  [(a, i) => a[i], (a, i, n) => a[i] = n],
  [(a, i) => a[i], (a, i, n) => a[i] = n],
  [(a, i) => a[i], (a, i, n) => a[i] = n],
  [(a, i) => a[i], (a, i, n) => a[i] = n],
  [(a, i) => a[i], (a, i, n) => a[i] = n],
  [(a, i) => a[i], (a, i, n) => a[i] = n],
  [(a, i) => a[i], (a, i, n) => a[i] = n],
];

/** The access for plain typed arrays of a dtype. */
export function itemAccess(dtype: Dtype): ItemAccess {
  return ITEM_COPIES[DTYPES.indexOf(dtype)]!;
}
