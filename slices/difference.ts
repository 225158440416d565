import {
  checkFunction,
  checkIterable,
  checkNoCallback,
} from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import type { KeyLike } from "../keyed/types.ts";
import { asArrays, identity } from "./_inputs.ts";
import { keysOf } from "./_keys_of.ts";
import { isSet, memberTest } from "./_members.ts";

const ACTION = "take the difference";

/**
 * The items of `a` that are not in `b`, each once.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { difference } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(difference([[1], [3], [2], [1]], [[2], [4]]), [[1], [3]]);
 * ```
 *
 * @param a The items to choose from.
 * @param b The items to leave out.
 * @returns A new array, in the order of `a`.
 */
export function difference<T>(
  a: Iterable<T>,
  b: Iterable<NoInfer<KeyLike<T>>>,
): T[] {
  checkNoCallback(arguments[2], ACTION, "differenceBy(a, b, keyOf)");
  return differenceBy(a, b, identity);
}

/**
 * As {@linkcode difference}, but compares keys, and keeps the first item for each.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { differenceBy } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(differenceBy(["a", "b"], ["B"], (s) => s.toLowerCase()), ["a"]);
 * ```
 *
 * @param a The items to choose from.
 * @param b The items whose keys are left out.
 * @param keyOf Called once for each item.
 * @returns A new array, in the order of `a`.
 */
export function differenceBy<A, B>(
  a: Iterable<A>,
  b: Iterable<B>,
  keyOf: (item: A | B) => unknown,
): A[] {
  checkNoCallback(arguments[3], ACTION, "antiJoin(a, b, keyOfA, keyOfB)");
  checkIterable(a, ACTION, "input 0");
  checkIterable(b, ACTION, "input 1");
  checkFunction(keyOf, ACTION, "keyOf");
  // A set is asked, not copied.
  const isAsked = keyOf === identity && isSet(b);
  const isExcluded = isAsked ? memberTest(b) : undefined;
  const seen = keysOf(isAsked ? [] : b, keyOf);
  const kept: A[] = [];
  for (const item of a) {
    if (isExcluded?.(item)) continue;
    const { size } = seen;
    if (seen.add(keyOf(item)).size > size) checkCount(kept.push(item), ACTION);
  }
  return kept;
}

/**
 * The items that are in one input but not in both, each once.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { symmetricDifference } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(symmetricDifference([1, 3, 2], [2, 2, 4]), [1, 3, 4]);
 * ```
 *
 * @param a One input.
 * @param b The other.
 * @returns A new array: those of `a`, then those of `b`.
 */
export function symmetricDifference<A, B>(
  a: Iterable<A>,
  b: Iterable<B>,
): (A | B)[] {
  checkNoCallback(
    arguments[2],
    ACTION,
    "differenceBy(a, b, keyOf), once each way",
  );
  const [left, right] = asArrays<A | B>([a, b], ACTION);
  const onlyLeft = differenceBy(left!, right!, identity);
  const onlyRight = differenceBy(right!, left!, identity);
  checkCount(onlyLeft.length + onlyRight.length, ACTION);
  return onlyLeft.concat(onlyRight);
}
