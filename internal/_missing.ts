import { brandOf } from "./_brand.ts";
import { DATE, kindOf } from "./_kind.ts";

/**
 * Whether a value is `null`, `undefined`, NaN or an invalid Date, bare or inside
 * `desc` and `collated`.
 */
export function isMissing(value: unknown): boolean {
  while (typeof value === "object" && value !== null) {
    if (kindOf(value) === DATE) return Number.isNaN((value as Date).getTime());
    const brand = brandOf(value);
    if (brand !== "desc" && brand !== "collated") return false;
    value = (value as { value: unknown }).value;
  }
  return value === null || value === undefined || value !== value;
}
