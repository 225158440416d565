// The default order, for a search among array keys. The keys that lie between two
// others begin with whatever those two share with the key sought, so a comparison
// can skip that much: near a leaf, that is most of the key.
import {
  compareNumbers,
  compareStrings,
} from "../../internal/_compare_primitives.ts";
import { compare, compareItems } from "../../compare/compare.ts";

// A place in a key is `part << UNIT_BITS | unit`: some whole parts, and some UTF-16
// units of the next one if that is text.
const UNIT_BITS = 12;
const LAST_UNIT = (1 << UNIT_BITS) - 1;

/** The most parts that a key sought may have, for a place to be a small integer. */
export const MOST_PARTS = 100_000;

/**
 * Has the sign of `compare(key, sought)`, for keys known to agree up to the place
 * `from`. Unless it is zero, its magnitude is one more than a place up to which
 * they agree.
 */
export function compareFrom(
  key: unknown,
  sought: readonly unknown[],
  from: number,
): number {
  if (!Array.isArray(key)) return compare(key, sought);
  const parts = Math.min(key.length, sought.length);
  let unit = from & LAST_UNIT;
  for (let i = from >> UNIT_BITS; i < parts; i++, unit = 0) {
    const a = key[i];
    const b = sought[i];
    let result: number;
    if (typeof a === "string" && typeof b === "string") {
      result = a === b ? 0 : compareTextFrom(a, b, unit);
    } else if (typeof a === "number" && typeof b === "number") {
      result = compareNumbers(a, b);
    } else result = compareItems(a, b, i);
    if (result < 0) return result - (i << UNIT_BITS);
    if (result > 0) return result + (i << UNIT_BITS);
  }
  return compareNumbers(key.length, sought.length) * ((parts << UNIT_BITS) + 1);
}

/** The same for two texts that differ. */
function compareTextFrom(a: string, b: string, unit: number): number {
  const units = Math.min(a.length, b.length);
  while (unit < units && a.charCodeAt(unit) === b.charCodeAt(unit)) unit++;
  const x = unit < a.length ? a.charCodeAt(unit) : -1;
  const y = unit < b.length ? b.charCodeAt(unit) : -1;
  // From the surrogates on, the order of units is not that of code points.
  if (x >= 0xd800 || y >= 0xd800) return compareStrings(a, b);
  const magnitude = Math.min(unit, LAST_UNIT) + 1;
  return x < y ? -magnitude : magnitude;
}
