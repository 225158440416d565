import { hasRecordMark } from "../internal/_brand.ts";
import { checkIterable, checkNoCallback } from "../internal/_check.ts";
import { isPlainObject } from "../internal/_kind.ts";

/**
 * The first item that is not empty. Empty are the falsy values, anything whose
 * `length`, `size` or `byteLength` is 0, and a plain object or a record with no keys.
 *
 * @example
 * ```ts
 * import { firstNonEmpty } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(firstNonEmpty([[], null, {}, new Map(), [1], [2]]), [1]);
 * ```
 *
 * @param items The items, read no further than the answer.
 * @returns The item, or `undefined` if all are empty.
 */
export function firstNonEmpty<T>(
  items: Iterable<T>,
): NonNullable<T> | undefined {
  checkNoCallback(arguments[1], "search", "items.find(test)");
  checkIterable(items, "search");
  for (const item of items) if (item && !isHollow(item)) return item;
}

function isHollow(value: NonNullable<unknown>): boolean {
  if (typeof value !== "object") return false;
  if (hasRecordMark(value)) return Object.keys(value).length === 0;
  if (isPlainObject(value)) return Reflect.ownKeys(value).length === 0;
  const { length, size, byteLength } = value as Record<string, unknown>;
  return (length ?? size ?? byteLength) === 0;
}
