import {
  checkFunction,
  checkIterable,
  checkNoCallback,
} from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { TupleSet } from "../keyed/hash/tuple_set.ts";
import type { KeyLike } from "../keyed/types.ts";
import { checkLastInput, identity } from "./_inputs.ts";
import { keysOf } from "./_keys_of.ts";
import { isSet, memberTest } from "./_members.ts";

/**
 * The items that are in every input, each once.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { intersection } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(intersection([[1], [3], [2]], [[2], [1]]), [[1], [2]]);
 * ```
 *
 * @param first The items to choose from.
 * @param others Any number of iterables.
 * @returns A new array, in the order of `first`.
 */
export function intersection<T>(
  first: Iterable<T>,
  ...others: Iterable<NoInfer<KeyLike<T>>>[]
): T[] {
  checkLastInput(others, "intersect", "intersectionBy(a, b, keyOf)");
  return intersect<unknown>(first, others, identity) as T[];
}

/**
 * As {@linkcode intersection}, but compares keys, and keeps the first item for each.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { intersectionBy } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(intersectionBy(["a", "b"], ["B"], (s) => s.toLowerCase()), ["b"]);
 * ```
 *
 * @param a The items to choose from.
 * @param b The items whose keys are wanted.
 * @param keyOf Called once for each item.
 * @returns A new array, in the order of `a`.
 */
export function intersectionBy<A, B>(
  a: Iterable<A>,
  b: Iterable<B>,
  keyOf: (item: A | B) => unknown,
): A[] {
  checkNoCallback(arguments[3], "intersect", "semiJoin(a, b, keyOfA, keyOfB)");
  return intersect<A | B>(a, [b], keyOf) as A[];
}

function intersect<T>(
  first: Iterable<T>,
  others: Iterable<T>[],
  keyOf: (item: T) => unknown,
): T[] {
  const action = "intersect";
  [first, ...others].forEach((input, i) =>
    checkIterable(input, action, `input ${i}`)
  );
  checkFunction(keyOf, action, "keyOf");
  // An input that is passed twice is read once, as it may be an iterator.
  const distinct = new Set(others);
  distinct.delete(first);
  // A set is asked and any other input copied. Striking a key off a copy also
  // keeps its repeats out.
  const isAsked = (other: Iterable<T>) => keyOf === identity && isSet(other);
  const tests = Array.from(distinct, (other) => {
    if (isAsked(other)) return memberTest(other);
    const keys = keysOf(other, keyOf);
    return (key: unknown) => keys.delete(key);
  });
  const kept: T[] = [];
  if ([...distinct].every(isAsked)) {
    const seen = new TupleSet<unknown>();
    tests.push((key) => seen.add(key).size > kept.length);
  }
  for (const item of first) {
    const key = keyOf(item);
    let passed = 0;
    while (passed < tests.length && tests[passed]!(key)) passed++;
    if (passed === tests.length) checkCount(kept.push(item), action);
  }
  return kept;
}
