import { brandOf, hasRecordMark } from "./_brand.ts";

const WRAPPERS: unknown[] = ["desc", "collated", "nullsFirst", "nullsLast"];

/** What an array, a wrapper or a record holds. Other objects are opaque. */
export function partsOf(key: object): readonly unknown[] | undefined {
  if (Array.isArray(key)) return key;
  if (WRAPPERS.includes(brandOf(key))) {
    return [(key as { value: unknown }).value];
  }
  return hasRecordMark(key) ? Object.values(key) : undefined;
}
