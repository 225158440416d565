import { checkInteger } from "../compare/_check.ts";
import { checkCount, checkDepth } from "../compare/_limits.ts";
import { asArray } from "./_inputs.ts";
import type { Flattened } from "./slice_types.ts";

/**
 * Replaces each iterable among the items by what it holds. Strings stay whole.
 *
 * @example
 * ```ts
 * import { flatten } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flatten([[1, 2], new Set([3])]), [1, 2, 3]);
 * assertEquals(flatten([[["ab"]], [["c"]]], 2), ["ab", "c"]);
 * ```
 *
 * @param items The items.
 * @param depth How many levels to open: by default 1, and `Infinity` for all.
 * @returns A new array.
 */
export function flatten<T, Depth extends number = 1>(
  items: Iterable<T>,
  depth: Depth = 1 as Depth,
): Flattened<T, Depth>[] {
  if (depth !== Infinity) checkInteger(depth, "flatten", "the depth", 0);
  const all = asArray(items, "flatten");
  // The usual case can be measured first: refused at once, or allocated once.
  const expected = depth === 1
    ? all.reduce((n, item) => n + (Array.isArray(item) ? item.length : 0), 0)
    : 0;
  checkCount(expected, "flatten");
  const flat = new Array<unknown>(expected);
  let size = 0;
  const open = (source: Iterable<unknown>, level: number): void => {
    checkDepth(level, "flatten");
    for (const item of source) {
      if (level < depth && isContainer(item)) open(item, level + 1);
      else {
        checkCount(size + 1, "flatten");
        flat[size++] = item;
      }
    }
  };
  open(all, 0);
  flat.length = size;
  return flat as never;
}

function isContainer(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" &&
    typeof (value as Iterable<unknown>)?.[Symbol.iterator] === "function";
}
