import { asArrays } from "./_inputs.ts";
import { checkJoin, keysToMatch, SIDES } from "./_join.ts";
import type { KeyCheck } from "./_key_check.ts";

/**
 * The left items whose key some right item has, as SQL's `EXISTS` gives them.
 * Several matches do not repeat an item. The time is linear in the inputs.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example The users who have ordered
 * ```ts
 * import { semiJoin } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const users = [{ id: 1 }, { id: 2 }];
 * const orders = [{ user: 2 }, { user: 2 }];
 * const buyers = semiJoin(users, orders, (u) => u.id, (o) => o.user);
 * assertEquals(buyers, [{ id: 2 }]);
 * ```
 *
 * @typeParam Empty Serves the check of the key types. Leave it out.
 * @param left The items to choose from.
 * @param right The items whose keys are looked for.
 * @param leftKeyOf Called once for each left item.
 * @param rightKeyOf Called once for each right item. Key types that can never be equal do not compile.
 * @param options With `matchMissing: false`, a key matches nothing if it, or any part of it, is `null`, `undefined`, NaN or an invalid Date.
 * @returns A new array, in the order of `left`, repeats included.
 */
export function semiJoin<
  L,
  R,
  const LeftKey = unknown,
  const RightKey = unknown,
  Empty = object,
>(
  left: Iterable<L>,
  right: Iterable<R>,
  leftKeyOf: (item: L) => LeftKey,
  rightKeyOf: ((item: R) => RightKey) & KeyCheck<LeftKey, RightKey, Empty>,
  options: { matchMissing?: boolean } = {},
): L[] {
  const matchMissing = checkJoin(leftKeyOf, rightKeyOf, options, arguments[5]);
  return select(left, right, leftKeyOf, rightKeyOf, matchMissing, true);
}

/**
 * The left items whose key no right item has, as SQL's `NOT EXISTS` gives them.
 * The time is linear in the inputs.
 * A plain object counts by identity; use `record` for a key by value.
 *
 * @example The users who have never ordered
 * ```ts
 * import { antiJoin } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const users = [{ id: 1 }, { id: 2 }];
 * const orders = [{ user: 2 }, { user: 2 }];
 * const idle = antiJoin(users, orders, (u) => u.id, (o) => o.user);
 * assertEquals(idle, [{ id: 1 }]);
 * ```
 *
 * @typeParam Empty Serves the check of the key types. Leave it out.
 * @param left The items to choose from.
 * @param right The items whose keys are looked for.
 * @param leftKeyOf Called once for each left item.
 * @param rightKeyOf Called once for each right item. Key types that can never be equal do not compile.
 * @param options With `matchMissing: false`, a key matches nothing if it, or any part of it, is `null`, `undefined`, NaN or an invalid Date.
 * @returns A new array, in the order of `left`, repeats included.
 */
export function antiJoin<
  L,
  R,
  const LeftKey = unknown,
  const RightKey = unknown,
  Empty = object,
>(
  left: Iterable<L>,
  right: Iterable<R>,
  leftKeyOf: (item: L) => LeftKey,
  rightKeyOf: ((item: R) => RightKey) & KeyCheck<LeftKey, RightKey, Empty>,
  options: { matchMissing?: boolean } = {},
): L[] {
  const matchMissing = checkJoin(leftKeyOf, rightKeyOf, options, arguments[5]);
  return select(left, right, leftKeyOf, rightKeyOf, matchMissing, false);
}

function select<L, R>(
  left: Iterable<L>,
  right: Iterable<R>,
  leftKeyOf: (item: L) => unknown,
  rightKeyOf: (item: R) => unknown,
  matchMissing: boolean,
  matched: boolean,
): L[] {
  const [lefts, rights] = asArrays<L | R>([left, right], "join", SIDES) as [
    L[],
    R[],
  ];
  const keys = keysToMatch(rights, rightKeyOf, matchMissing);
  const kept: L[] = [];
  for (const item of lefts) {
    if (keys.has(leftKeyOf(item)) === matched) kept.push(item);
  }
  return kept;
}
