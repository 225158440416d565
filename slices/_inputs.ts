import { wrongKind } from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { toArray } from "../internal/_to_array.ts";

/** The items as an array that is only to be read: an array is not copied. */
export function asArray<T>(
  items: Iterable<T>,
  action: string,
  what?: string,
): readonly T[] {
  if (!Array.isArray(items)) return toArray(items, action, what);
  checkCount(items.length, action);
  return items;
}

/** Refuses an array that an in-place edit would fail on halfway. */
export function checkMutable(array: unknown, action: string): void {
  if (!Array.isArray(array)) {
    throw wrongKind(action, "the items", "an array", array);
  }
  if (!Object.isExtensible(array)) {
    throw new TypeError(
      `Cannot ${action}: the array must be changeable, got a frozen or sealed one`,
    );
  }
}

/** The default `keyOf`. */
export function identity<T>(item: T): T {
  return item;
}
