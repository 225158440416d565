import { checkInteger } from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { asIndexed } from "./_inputs.ts";
import { randomIndexer } from "./_random.ts";
import { newArray } from "./_new_array.ts";
import type { RandomOptions } from "./slice_types.ts";

/**
 * Draws `count` items at random, no position twice. For an array or a typed array, the time depends
 * on `count` alone.
 *
 * @example
 * ```ts
 * import { range, sample } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(new Set(sample(range(100), 5)).size, 5);
 * ```
 *
 * @param items The items.
 * @param count How many to draw.
 * @param options The source of random numbers.
 * @returns The items in the order drawn: all of them, if there are fewer than `count`.
 */
export function sample<T>(
  items: Iterable<T>,
  count: number,
  options: RandomOptions = {},
): T[] {
  checkInteger(count, "sample", "the count", 0);
  const below = randomIndexer(options, "sample");
  const all = asIndexed(items, "sample");
  checkCount(all.length, "sample");
  // A shuffle cut short, which notes what moved rather than copy the input.
  const moved: Record<number, T> = count * 16 < all.length
    ? Object.create(null)
    : newArray(all.length);
  const at = (i: number) => i in moved ? moved[i]! : all[i]!;
  const drawn = newArray<T>(Math.min(count, all.length));
  for (let i = 0; i < drawn.length; i++) {
    const j = i + below(all.length - i);
    drawn[i] = at(j);
    moved[j] = at(i);
  }
  return drawn;
}

/**
 * Draws one item at random.
 *
 * @example
 * ```ts
 * import { choice } from "@tuplekit/std/slices";
 * import { assert, assertEquals } from "@std/assert";
 *
 * assert(["a", "b"].includes(choice(["a", "b"])!));
 * assertEquals(choice([]), undefined);
 * ```
 *
 * @param items The items.
 * @param options The source of random numbers.
 * @returns The item, or `undefined` if there are none.
 */
export function choice<T>(
  items: Iterable<T>,
  options: RandomOptions = {},
): T | undefined {
  const below = randomIndexer(options, "choose");
  const all = asIndexed(items, "choose");
  return all.length === 0 ? undefined : all[below(all.length)];
}
