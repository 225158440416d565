import { checkCount } from "../internal/_limits.ts";
import { asArray, asArrays } from "./_inputs.ts";
import { checkJoin, joinKind, joinRows, SIDES } from "./_join.ts";
import type { KeyCheck } from "./_key_check.ts";
import { newArray } from "./_new_array.ts";

/**
 * Pairs each left item with each right item that has an equal key, in time linear
 * in the inputs and the result. `null` matches `null`, unless `matchMissing` is
 * `false`, which is SQL's rule.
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
 * @typeParam Empty Serves the check of the key types. Leave it out.
 * @param left The left items.
 * @param right The right items, which are indexed.
 * @param leftKeyOf Called once for each left item.
 * @param rightKeyOf Called once for each right item.
 * @param options An `"inner"` join, the default, drops a left item with no match. A `"left"` join pairs it with `undefined`. With `matchMissing: false`, a key matches nothing if it, or any part of it, is `null`, `undefined`, NaN or an invalid Date.
 * @returns The pairs, in the order of `left` and then of `right`.
 */
export function hashJoin<
  L,
  R,
  Kind extends "inner" | "left" = "inner",
  const LeftKey = unknown,
  const RightKey = unknown,
  Empty = object,
>(
  left: Iterable<L>,
  right: Iterable<R>,
  leftKeyOf: (item: L) => LeftKey,
  rightKeyOf: ((item: R) => RightKey) & KeyCheck<LeftKey, RightKey, Empty>,
  options?: { kind?: Kind; matchMissing?: boolean },
): (readonly [left: L, right: "left" extends Kind ? R | undefined : R])[];
/**
 * A `"full"` join: the rows of a left join, and then each right item that had no
 * match, in their order, after `undefined`.
 *
 * @example
 * ```ts
 * import { hashJoin } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const rows = hashJoin([1, 2], ["2", "3"], String, String, { kind: "full" });
 * assertEquals(rows, [[1, undefined], [2, "2"], [undefined, "3"]]);
 * ```
 */
export function hashJoin<
  L,
  R,
  Kind extends "inner" | "left" | "full" = "full",
  const LeftKey = unknown,
  const RightKey = unknown,
  Empty = object,
>(
  left: Iterable<L>,
  right: Iterable<R>,
  leftKeyOf: (item: L) => LeftKey,
  rightKeyOf: ((item: R) => RightKey) & KeyCheck<LeftKey, RightKey, Empty>,
  options: { kind?: Kind; matchMissing?: boolean },
): (readonly [left: L | undefined, right: R | undefined])[];
/**
 * A join whose keys have types that can never be equal.
 *
 * @deprecated These keys can never be equal, so nothing will match. Convert one to the type of the other.
 */
export function hashJoin<L, R, Kind extends "inner" | "left" = "inner">(
  left: Iterable<L>,
  right: Iterable<R>,
  leftKeyOf: (item: L) => unknown,
  rightKeyOf: (item: R) => unknown,
  options?: { kind?: Kind; matchMissing?: boolean },
): (readonly [left: L, right: "left" extends Kind ? R | undefined : R])[];
export function hashJoin<L, R>(
  left: Iterable<L>,
  right: Iterable<R>,
  leftKeyOf: (item: L) => unknown,
  rightKeyOf: (item: R) => unknown,
  options: { kind?: string; matchMissing?: boolean } = {},
): (readonly [L | undefined, R | undefined])[] {
  const matchMissing = checkJoin(leftKeyOf, rightKeyOf, options, arguments[5]);
  const kind = joinKind(options);
  const [lefts, rights] = asArrays<L | R>([left, right], "join", SIDES) as [
    L[],
    R[],
  ];
  const rows = joinRows(
    rights,
    leftKeyOf,
    rightKeyOf,
    { kind, matchMissing },
    (partnersOf) => pairs(lefts, partnersOf),
  );
  const all = asArray(rows, "join");
  checkCount(all.length * 2, "join");
  return all as never;
}

/** Counts first, so that a result over the limit is refused before it is built. */
function pairs<L, R>(
  lefts: readonly L[],
  matchesOf: (item: L) => readonly R[],
): [L, R][] {
  const matches = newArray<readonly R[]>(lefts.length);
  for (let i = 0; i < matches.length; i++) matches[i] = matchesOf(lefts[i]!);
  const count = matches.reduce((count, group) => count + group.length, 0);
  checkCount(count * 2, "join");
  const rows = newArray<[L, R]>(count);
  for (let i = 0, at = 0; i < matches.length; i++) {
    for (const match of matches[i]!) rows[at++] = [lefts[i]!, match];
  }
  return rows;
}
