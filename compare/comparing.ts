import { checkFunction, checkNoCallback } from "../internal/_check.ts";
import { snapshot } from "../internal/_snapshot.ts";
import { compare, identicalObjects } from "./compare.ts";

/**
 * Makes a comparator for `Array.prototype.sort` from a key function. It computes
 * two keys for each comparison; `sortBy` computes one for each item.
 *
 * A key of `null` comes first, and `NaN` and `undefined` last; `nullsLast` and
 * `nullsFirst` put them together. An item that is itself `undefined` always comes
 * last, because `sort` never shows it to a comparator.
 *
 * @example
 * ```ts
 * import { comparing, desc } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * const words = ["b", "cc", "a"];
 * words.sort(comparing((word) => [desc(word.length), word]));
 * assertEquals(words, ["cc", "a", "b"]);
 * ```
 *
 * @param keyOf Gives the sort key of an item. It may fill and return one array each time.
 * @returns A function that compares two items by their keys.
 */
export function comparing<T>(
  keyOf: (item: T) => unknown,
): (a: T, b: T) => -1 | 0 | 1 {
  checkFunction(keyOf, "make a comparator", "keyOf");
  checkNoCallback(
    arguments[1],
    "make a comparator",
    "comparing((item) => [first(item), second(item)])",
  );
  return (a, b) => {
    const first = keyOf(a);
    const second = keyOf(b);
    const before = identicalObjects;
    const order = compare(first, second);
    if (identicalObjects === before) return order;
    // Making the second key may have overwritten the first.
    const kept = snapshot(second);
    return compare(keyOf(a), kept);
  };
}
