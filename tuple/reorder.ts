import { checkFunction } from "../internal/_check.ts";
import { compare } from "../compare/compare.ts";
import { frozen, itemsOf } from "../internal/_items.ts";
import type { ReversedTuple } from "./types.ts";

/**
 * Reverses a tuple.
 *
 * @example
 * ```ts
 * import { reverseTuple } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(reverseTuple(["a", 1]), [1, "a"]);
 * ```
 *
 * @param items The tuple.
 * @returns A new tuple.
 */
export function reverseTuple<T extends readonly unknown[] | []>(
  items: T,
): ReversedTuple<T> {
  return frozen(itemsOf(items, "reverse").reverse());
}

/**
 * Sorts the items of a tuple, stably. Sorting a pair makes a key for an
 * undirected edge.
 *
 * @example
 * ```ts
 * import { sortTuple } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortTuple([10, 9]), [9, 10]);
 * ```
 *
 * @param items The tuple.
 * @param comparator The order; `compare` if left out.
 * @returns A new tuple of the same length.
 */
export function sortTuple<T extends readonly unknown[] | []>(
  items: T,
  comparator: (a: T[number], b: T[number]) => number = compare,
): { readonly [I in keyof T]: T[number] } {
  const copy = itemsOf(items, "sort");
  checkFunction(comparator, "sort", "the comparator");
  // Sorting indices lets the comparator place `undefined`, which `sort` puts last.
  const order = copy.map((_, i) => i).sort((a, b) =>
    comparator(copy[a], copy[b])
  );
  return frozen(order.map((i) => copy[i]));
}
