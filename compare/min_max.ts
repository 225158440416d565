import {
  checkFunction,
  checkIterable,
  checkNoCallback,
} from "../internal/_check.ts";
import { snapshot } from "../internal/_snapshot.ts";
import { compare } from "./compare.ts";

const LEAST = "find the least item";
const GREATEST = "find the greatest item";
const BOTH = "find the least and greatest items";

/**
 * The least item in the order of {@linkcode compare}. The first wins a tie.
 * `null` is less than anything; `minBy(items, nullsLast)` passes over it.
 *
 * @example
 * ```ts
 * import { min } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(min([[1, 10], [1, 9]]), [1, 9]);
 * ```
 *
 * @param items The items.
 * @returns The least item, or `undefined` if there is none.
 */
export function min<T>(items: Iterable<T>): T | undefined {
  checkNoCallback(arguments[1], LEAST, "minBy(items, keyOf)");
  return extreme(items, itself, -1);
}

/**
 * The greatest item in the order of {@linkcode compare}. The first wins a tie.
 * `undefined` is greater than anything, and `NaN` than any number;
 * `maxBy(items, nullsFirst)` passes over them.
 *
 * @example
 * ```ts
 * import { max } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(max([[1, 10], [1, 9]]), [1, 10]);
 * ```
 *
 * @param items The items.
 * @returns The greatest item, or `undefined` if there is none.
 */
export function max<T>(items: Iterable<T>): T | undefined {
  checkNoCallback(arguments[1], GREATEST, "maxBy(items, keyOf)");
  return extreme(items, itself, 1);
}

/**
 * The item with the least key. The first wins a tie. A key of `null` is less than
 * any other; inside `nullsLast`, a missing key wins only if all are missing.
 *
 * @example The cheapest offer, and of those the quickest
 * ```ts
 * import { minBy } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * const offers = [{ price: 5, days: 3 }, { price: 5, days: 1 }];
 * assertEquals(minBy(offers, (o) => [o.price, o.days])?.days, 1);
 * ```
 *
 * @example The cheapest offer that has a price
 * ```ts
 * import { minBy, nullsLast } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * const offers = [{ price: null }, { price: 5 }];
 * assertEquals(minBy(offers, (o) => nullsLast(o.price))?.price, 5);
 * ```
 *
 * @param items The items.
 * @param keyOf Called once for each item.
 * @returns The item, or `undefined` if there is none.
 */
export function minBy<T>(
  items: Iterable<T>,
  keyOf: (item: T) => unknown,
): T | undefined {
  checkNoCallback(
    arguments[2],
    LEAST,
    "minBy(items, (item) => [first(item), second(item)])",
  );
  return extreme(items, keyOf, -1);
}

/**
 * The item with the greatest key. The first wins a tie. A key of `undefined` is
 * greater than any other, and `NaN` than any number; inside `nullsFirst`, a
 * missing key wins only if all are missing.
 *
 * @example The newest release
 * ```ts
 * import { maxBy } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * const newest = maxBy(["1.9.0", "1.10.0"], (v) => v.split(".").map(Number));
 * assertEquals(newest, "1.10.0");
 * ```
 *
 * @example The best player that has a score
 * ```ts
 * import { maxBy, nullsFirst } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * const players = [{ name: "ann" }, { name: "bob", score: 7 }];
 * assertEquals(maxBy(players, (p) => nullsFirst(p.score))?.name, "bob");
 * ```
 *
 * @param items The items.
 * @param keyOf Called once for each item.
 * @returns The item, or `undefined` if there is none.
 */
export function maxBy<T>(
  items: Iterable<T>,
  keyOf: (item: T) => unknown,
): T | undefined {
  checkNoCallback(
    arguments[2],
    GREATEST,
    "maxBy(items, (item) => [first(item), second(item)])",
  );
  return extreme(items, keyOf, 1);
}

/**
 * The least and the greatest item, in one pass. The first wins each tie.
 * Missing values count: `null` is the least, and `undefined` or `NaN` the
 * greatest. Filter them out first, or use {@linkcode minBy} with `nullsLast` and
 * {@linkcode maxBy} with `nullsFirst`.
 *
 * @example
 * ```ts
 * import { minMax } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(minMax([3, 10, 2]), [2, 10]);
 * ```
 *
 * @param items The items.
 * @returns A tuple of the two, or `undefined` if there are no items.
 */
export function minMax<T>(
  items: Iterable<T>,
): readonly [min: T, max: T] | undefined {
  checkIterable(items, BOTH);
  checkNoCallback(
    arguments[1],
    BOTH,
    "minBy(items, keyOf) and maxBy(items, keyOf)",
  );
  let ends: [T, T] | undefined;
  for (const item of items) {
    if (!ends) ends = [item, item];
    else if (compare(item, ends[0]) < 0) ends[0] = item;
    else if (compare(item, ends[1]) > 0) ends[1] = item;
  }
  return ends && Object.freeze(ends);
}

function itself(item: unknown): unknown {
  return item;
}

function extreme<T>(
  items: Iterable<T>,
  keyOf: (item: T) => unknown,
  better: -1 | 1,
): T | undefined {
  const action = better < 0 ? LEAST : GREATEST;
  checkIterable(items, action);
  checkFunction(keyOf, action, "keyOf");
  let found = false;
  let best: T | undefined;
  let bestKey: unknown;
  for (const item of items) {
    const key = keyOf(item);
    if (!found || compare(key, bestKey) === better) {
      found = true;
      best = item;
      bestKey = keyOf === itself ? key : snapshot(key);
    }
  }
  return best;
}
