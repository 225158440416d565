import {
  checkFunction,
  checkIterable,
  checkNoCallback,
} from "../internal/_check.ts";
import { checkLastInput, identity, ONE_KEY } from "./_inputs.ts";
import { uniqueBy } from "./unique.ts";
import type { ItemOfEach } from "./slice_types.ts";

/**
 * The items that are in any input, each once.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { union } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(union([[1], [3]], [[1], [2]]), [[1], [3], [2]]);
 * ```
 *
 * @param inputs Any number of iterables.
 * @returns A new array, in order of first appearance.
 */
export function union<T extends readonly Iterable<unknown>[]>(
  ...inputs: T
): ItemOfEach<T>[number][] {
  checkLastInput(inputs, "take the union", "unionBy(a, b, keyOf)");
  return unite(inputs, identity) as never;
}

/**
 * As {@linkcode union}, but compares keys, and keeps the first item for each.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { unionBy } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unionBy(["a"], ["A", "B"], (s) => s.toLowerCase()), ["a", "B"]);
 * ```
 *
 * @param a The preferred items.
 * @param b The others.
 * @param keyOf Called once for each item.
 * @returns A new array, in order of first appearance.
 */
export function unionBy<A, B>(
  a: Iterable<A>,
  b: Iterable<B>,
  keyOf: (item: A | B) => unknown,
): (A | B)[] {
  checkNoCallback(arguments[3], "take the union", ONE_KEY);
  checkFunction(keyOf, "take the union", "keyOf");
  return unite<A | B>([a, b], keyOf);
}

function unite<T>(
  inputs: readonly Iterable<T>[],
  keyOf: (item: T) => unknown,
): T[] {
  inputs.forEach((input, i) =>
    checkIterable(input, "take the union", `input ${i}`)
  );
  function* all(): Generator<T> {
    for (const input of inputs) yield* input;
  }
  return uniqueBy(all(), keyOf);
}
