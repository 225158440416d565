import { checkNoCallback } from "../internal/_check.ts";
import { asArray } from "./_inputs.ts";

/**
 * Drops the falsy items, from the type as well: `false`, `0`, `0n`, `NaN`, `""`,
 * `null` and `undefined`.
 *
 * @example
 * ```ts
 * import { compact } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const words: string[] = compact(["a", "", null, "b"]);
 * assertEquals(words, ["a", "b"]);
 * ```
 *
 * @param items The items.
 * @returns A new array.
 */
export function compact<T>(
  items: Iterable<T>,
): Exclude<T, false | 0 | 0n | "" | null | undefined>[] {
  checkNoCallback(arguments[1], "compact", "items.filter(test)");
  const kept: T[] = [];
  for (const item of asArray(items, "compact")) if (item) kept.push(item);
  return kept as never;
}
