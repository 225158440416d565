import { checkIterable, checkNoCallback } from "../internal/_check.ts";
import { toArray } from "../internal/_to_array.ts";
import { equals } from "../compare/equals.ts";
import type { KeyLike } from "../keyed/types.ts";
import { asArray } from "./_inputs.ts";

/**
 * Where a run of items first occurs, in linear time. An empty run is found at 0.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { indexOfSlice } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(indexOfSlice([1, 2, 3, 4], [2, 3]), 1);
 * assertEquals(indexOfSlice([1, 2, 3, 4], [2, 4]), -1);
 * ```
 *
 * @param items The items, read no further than the match.
 * @param slice The run to look for.
 * @returns The index of its first item, or -1.
 */
export function indexOfSlice<T>(
  items: Iterable<T>,
  slice: Iterable<NoInfer<KeyLike<T>>>,
): number {
  checkNoCallback(
    arguments[2],
    "search",
    "indexOfSlice(items.map(keyOf), keys)",
  );
  checkIterable(items, "search");
  const run = asArray(slice, "search", "the slice");
  return search(items === slice ? run : items, run);
}

/**
 * Where a run of items last occurs, in linear time. An empty run is found at the end.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { lastIndexOfSlice } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lastIndexOfSlice([1, 2, 1, 2, 3], [1, 2]), 2);
 * ```
 *
 * @param items The items.
 * @param slice The run to look for.
 * @returns The index of its first item, or -1.
 */
export function lastIndexOfSlice<T>(
  items: Iterable<T>,
  slice: Iterable<NoInfer<KeyLike<T>>>,
): number {
  checkNoCallback(
    arguments[2],
    "search",
    "lastIndexOfSlice(items.map(keyOf), keys)",
  );
  const all = toArray(items, "search").reverse();
  const run = items === slice
    ? all
    : toArray(slice, "search", "the slice").reverse();
  const index = search(all, run);
  return index < 0 ? index : all.length - run.length - index;
}

/** The Knuth-Morris-Pratt search, which never goes back in `items`. */
function search(items: Iterable<unknown>, run: readonly unknown[]): number {
  if (run.length === 0) return 0;
  // How much of the run still matches, when a match of i + 1 items breaks off.
  const fallback = new Int32Array(run.length);
  const advance = (matched: number, item: unknown): number => {
    while (!equals(run[matched], item)) {
      if (matched === 0) return 0;
      matched = fallback[matched - 1]!;
    }
    return matched + 1;
  };
  for (let i = 1; i < run.length; i++) {
    fallback[i] = advance(fallback[i - 1]!, run[i]);
  }

  let read = 0;
  let matched = 0;
  for (const item of items) {
    read++;
    matched = advance(matched, item);
    if (matched === run.length) return read - matched;
  }
  return -1;
}
