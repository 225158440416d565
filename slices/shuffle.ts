import { toArray } from "../internal/_to_array.ts";
import { randomIndexer } from "./_random.ts";
import type { RandomOptions } from "./slice_types.ts";

/**
 * The items in a random order. Every order is equally likely.
 *
 * @example
 * ```ts
 * import { shuffle } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(shuffle([1, 2, 3]).sort(), [1, 2, 3]);
 * ```
 *
 * @param items The items.
 * @param options The source of random numbers.
 * @returns A new array.
 */
export function shuffle<T>(
  items: Iterable<T>,
  options: RandomOptions = {},
): T[] {
  const below = randomIndexer(options, "shuffle");
  const all = toArray(items, "shuffle");
  for (let i = 0; i < all.length - 1; i++) {
    const j = i + below(all.length - i);
    const item = all[j]!;
    all[j] = all[i]!;
    all[i] = item;
  }
  return all;
}
