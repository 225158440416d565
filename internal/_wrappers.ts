import { brandOf } from "./_brand.ts";

const WRAPPERS = ["desc", "collated", "nullsFirst", "nullsLast"];

/** Whether a value was made by the function that its brand names, in any copy. */
export function isWrapper(
  value: unknown,
): value is { readonly value: unknown } {
  return WRAPPERS.includes(brandOf(value)!);
}
