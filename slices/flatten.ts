import { checkInteger, checkNoCallback } from "../internal/_check.ts";
import { checkCount, checkDepth } from "../internal/_limits.ts";
import { isIndexed } from "./_columns.ts";
import { asArray } from "./_inputs.ts";
import { newArray } from "./_new_array.ts";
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
  checkNoCallback(arguments[2] ?? depth, "flatten", "flatten(items.map(fn))");
  if (depth !== Infinity) checkInteger(depth, "flatten", "the depth", 0);
  const all = asArray(items, "flatten");
  const flat = newArray<unknown>(measure(all, depth, 0, 0));
  let size = 0;
  // What could not be counted goes here, since growing a long array can fail.
  const rest: unknown[] = [];
  const open = (source: Iterable<unknown>, level: number): void => {
    checkDepth(level, "flatten");
    for (const item of source) {
      if (level < depth && isContainer(item)) open(item, level + 1);
      else if (size < flat.length) flat[size++] = item;
      else checkCount(size + rest.push(item), "flatten");
    }
  };
  open(all, 0);
  flat.length = size;
  return (rest.length === 0 ? flat : flat.concat(rest)) as never;
}

/**
 * Adds to `count` the items that can be counted without running an iterator, so
 * that the result is refused at once, or allocated once.
 */
function measure(
  source: Iterable<unknown>,
  depth: number,
  level: number,
  count: number,
): number {
  checkDepth(level, "flatten");
  if (level === depth || !Array.isArray(source)) {
    if (isIndexed(source)) count += source.length;
  } else {
    for (const item of source) {
      count = isContainer(item)
        ? measure(item, depth, level + 1, count)
        : count + 1;
    }
  }
  checkCount(count, "flatten");
  return count;
}

function isContainer(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" &&
    typeof (value as Iterable<unknown>)?.[Symbol.iterator] === "function";
}
