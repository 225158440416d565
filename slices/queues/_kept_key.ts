import { brandOf } from "../../internal/_brand.ts";
import { copyKey } from "../../internal/_copy_key.ts";
import { kindOf, OTHER } from "../../internal/_kind.ts";

const WRAPPERS: unknown[] = ["desc", "nullsFirst", "nullsLast"];
const MOST_DEPTH = 4;
const MOST_INNER_LENGTH = 16;

/**
 * A copy of what a `keyOf` returned, which may be an array that it fills each time.
 *
 * A key may also carry a load that hardly ever counts for the order: the item
 * itself, a whole grid, a chain of parents. Copying that for each push would be
 * quadratic, so what is long or lies deep inside the key is shared.
 */
export function keptKey(key: unknown, item: unknown, depth = 0): unknown {
  if (typeof key !== "object" || key === null) return key;
  if (key === item || depth > MOST_DEPTH) return key;
  if (Array.isArray(key)) {
    const copy = new Array(key.length);
    for (let i = 0; i < copy.length; i++) {
      const part = key[i];
      const isShared = typeof part !== "object" || isLong(part);
      copy[i] = isShared ? part : keptKey(part, item, depth + 1);
    }
    return copy;
  }
  if (kindOf(key) !== OTHER) return copyKey(key, false);
  if (!WRAPPERS.includes(brandOf(key))) return key;

  const { value } = key as { value: unknown };
  const copy = keptKey(value, item, depth + 1);
  const Wrapper = key.constructor as new (value: unknown) => unknown;
  return Object.is(copy, value) ? key : new Wrapper(copy);
}

function isLong(part: unknown): boolean {
  return (Array.isArray(part) || ArrayBuffer.isView(part)) &&
    (part as unknown[]).length > MOST_INNER_LENGTH;
}
