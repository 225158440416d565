// What the joins share with the steps of `seq` that have their names.
import { brandOf, hasRecordMark } from "../internal/_brand.ts";
import {
  checkFunction,
  checkNoCallback,
  checkOptions,
  wrongKind,
} from "../internal/_check.ts";
import { ARRAY, kindOf } from "../internal/_kind.ts";
import { isMissing } from "../internal/_missing.ts";
import { toArray } from "../internal/_to_array.ts";
import type { TupleMap } from "../keyed/hash/tuple_map.ts";
import type { TupleSet } from "../keyed/hash/tuple_set.ts";
import { keysOf } from "./_keys_of.ts";
import { groupBy } from "./group_by.ts";

/** The names of a join's inputs, for errors. */
export const SIDES = ["the left items", "the right items"];

/** Checks the arguments that every join has, and gives `matchMissing`. */
export function checkJoin(
  leftKeyOf: unknown,
  rightKeyOf: unknown,
  options: { matchMissing?: boolean },
  extra: unknown,
): boolean {
  checkFunction(leftKeyOf, "join", "leftKeyOf");
  checkFunction(rightKeyOf, "join", "rightKeyOf");
  checkNoCallback(extra ?? options, "join", ".map(fn) after the join");
  checkOptions(options, "join");
  const { matchMissing = true } = options;
  if (typeof matchMissing !== "boolean") {
    throw wrongKind("join", "matchMissing", "a boolean", matchMissing);
  }
  return matchMissing;
}

/** Checks the kind of a `hashJoin`, and gives it. */
export function joinKind(
  { kind = "inner" }: { kind?: string },
): "inner" | "left" | "full" {
  if (kind === "inner" || kind === "left" || kind === "full") return kind;
  throw wrongKind("join", "the kind", '"inner", "left" or "full"', kind);
}

/**
 * The rows of a `hashJoin`. `pairUp` pairs each left item with its partners, at
 * once or lazily.
 */
export function joinRows<L, R>(
  right: Iterable<R>,
  leftKeyOf: (item: L) => unknown,
  rightKeyOf: (item: R) => unknown,
  { kind, matchMissing }: { kind: string; matchMissing: boolean },
  pairUp: <P>(partnersOf: (item: L) => readonly P[]) => Iterable<[L, P]>,
): Iterable<[L | undefined, R | undefined]> {
  const unmatched = kind === "inner" ? [] : [undefined];
  function pairWith<P>(partners: Iterable<P>, keyOf: (item: P) => unknown) {
    const groups = groupBy(partners, keyOf);
    if (!matchMissing) dropGaps(groups);
    return pairUp<P | undefined>((item) =>
      groups.get(leftKeyOf(item)) ?? unmatched
    );
  }
  if (kind !== "full") return pairWith(right, rightKeyOf);
  const rights = toArray(right, "join");
  const rows = pairWith(rights.keys(), (at) => rightKeyOf(rights[at]!));
  return fullJoin(rows, rights);
}

/** The keys of the right items that can match. */
export function keysToMatch<R>(
  right: Iterable<R>,
  keyOf: (item: R) => unknown,
  matchMissing: boolean,
): TupleSet<unknown> {
  const keys = keysOf(right, keyOf);
  if (!matchMissing) dropGaps(keys);
  return keys;
}

/** Equal keys have the same gaps, so a left key with one then finds nothing. */
function dropGaps(index: TupleMap<unknown, unknown> | TupleSet<unknown>): void {
  for (const key of index.keys()) if (hasGap(key)) index.delete(key);
}

/** Whether a key, or any part of it, is missing. It has been hashed, so it has no cycle. */
function hasGap(key: unknown): boolean {
  if (isMissing(key)) return true;
  if (typeof key !== "object") return false;
  if (kindOf(key) === ARRAY) return [...key as unknown[]].some(hasGap);
  if (hasRecordMark(key!)) return Object.values(key!).some(hasGap);
  return WRAPPERS.includes(brandOf(key)) &&
    hasGap((key as { value: unknown }).value);
}

const WRAPPERS: readonly unknown[] = ["desc", "nullsLast", "nullsFirst"];

/**
 * Makes a full join of a left join whose rows hold positions in `rights`. Those
 * tell which items had no match, even if the items are equal or `undefined`.
 */
function* fullJoin<L, R>(
  rows: Iterable<readonly [L, number | undefined]>,
  rights: readonly R[],
): Iterable<[L | undefined, R | undefined]> {
  const isMatched = new Uint8Array(rights.length);
  for (const [item, at] of rows) {
    if (at !== undefined) isMatched[at] = 1;
    yield [item, at === undefined ? undefined : rights[at]];
  }
  for (let at = 0; at < isMatched.length; at++) {
    if (!isMatched[at]) yield [undefined, rights[at]];
  }
}
