import { checkCount } from "../internal/_limits.ts";
import { asArrays } from "./_inputs.ts";
import { unmatchedPartners } from "./_row_options.ts";
import { newArray } from "./_new_array.ts";
import { groupBy } from "./group_by.ts";

const SIDES = ["the left items", "the right items"];

/**
 * Pairs each left item with each right item that has an equal key, in time linear
 * in the inputs and the result. Unlike in SQL, `null` matches `null`.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example
 * ```ts
 * import { hashJoin } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const legs = [{ from: "SFO", to: "LAX" }, { from: "SFO", to: "JFK" }];
 * const fares = [{ route: ["SFO", "LAX"], price: 90 }];
 * const rows = hashJoin(legs, fares, (l) => [l.from, l.to], (f) => f.route, {
 *   kind: "left",
 * });
 * assertEquals(rows.map(([, fare]) => fare?.price), [90, undefined]);
 * ```
 *
 * @param left The left items.
 * @param right The right items, which are indexed.
 * @param leftKeyOf Called once for each left item.
 * @param rightKeyOf Called once for each right item.
 * @param options An `"inner"` join, the default, drops a left item with no match. A `"left"` join pairs it with `undefined`.
 * @returns The pairs, in the order of `left` and then of `right`.
 */
export function hashJoin<L, R, Kind extends "inner" | "left" = "inner">(
  left: Iterable<L>,
  right: Iterable<R>,
  leftKeyOf: (item: L) => unknown,
  rightKeyOf: (item: R) => unknown,
  options: { kind?: Kind } = {},
): (readonly [left: L, right: "left" extends Kind ? R | undefined : R])[] {
  const unmatched = unmatchedPartners(leftKeyOf, rightKeyOf, options);
  const [lefts, rights] = asArrays<L | R>([left, right], "join", SIDES) as [
    L[],
    R[],
  ];
  const index = groupBy(rights, rightKeyOf);
  const matches = newArray<(R | undefined)[]>(lefts.length);
  for (let i = 0; i < matches.length; i++) {
    matches[i] = index.get(leftKeyOf(lefts[i]!)) ?? unmatched;
  }
  const count = matches.reduce((count, group) => count + group.length, 0);
  checkCount(count * 2, "join");
  const rows = newArray<[L, R | undefined]>(count);
  for (let i = 0, at = 0; i < matches.length; i++) {
    for (const match of matches[i]!) rows[at++] = [lefts[i]!, match];
  }
  return rows as never;
}
