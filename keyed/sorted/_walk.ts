// A part of a tree, described by keys so that it can be found again after a change.
import { compare } from "../../compare/compare.ts";
import type { BTree, Gap, Order } from "./_b_tree.ts";
import { checkTie, seek } from "./_seek.ts";

/** The gap just before or just after a key, which need not be in the tree. */
export interface Bound {
  key: unknown;
  after: boolean;
  /** Takes the place of the tree's order in seeking this bound. */
  order?: Order;
}

/** Which part of a tree to walk, and which way. A missing bound is open. */
export interface Walk {
  low?: Bound;
  high?: Bound;
  reverse?: boolean;
  /** Where to start, if the walk has not passed it at its own bound. */
  cursor?: Bound;
  /** Passes over the keys that fail this. */
  filter?: (key: unknown) => boolean;
}

/** The gap before, or after, all the keys that an order ties with `key`. */
export function edgeOf(order: Order, key: unknown, after: boolean): Bound {
  const untied: Order = (stored, sought) => {
    const sign = order(stored, sought);
    if (sign < 0 || sign > 0) return sign;
    checkTie(sign, stored, sought);
    return after ? -1 : 1;
  };
  return { key, after, order: untied };
}

/** What is left of a walk that has come to a key. */
export function restOf(walk: Walk, key: unknown): Walk {
  return walk.reverse
    ? { low: walk.low, high: { key, after: false }, reverse: true }
    : { low: { key, after: true }, high: walk.high };
}

/** Where a walk starts and stops in the tree as it is: at one gap, if its bounds cross. */
export function endsOf(tree: BTree, walk: Walk): { start: Gap; stop: Gap } {
  const { low, high, reverse, cursor } = walk;
  let from = low ? gapOf(tree, low) : { leaf: tree.first, index: 0 };
  let to = high
    ? gapOf(tree, high)
    : { leaf: tree.last, index: tree.last.size };
  if (cursor) {
    // The keys outside the bounds need have no order with a cursor that is there too.
    const gap = low && sideOf(tree, cursor.key, low) < 0
      ? from
      : high && sideOf(tree, cursor.key, high) > 0
      ? to
      : gapOf(tree, cursor);
    // Going by position, no cursor widens the walk, whatever a comparator makes of it.
    if (reverse && isBefore(gap, to)) to = gap;
    if (!reverse && isBefore(from, gap)) from = gap;
  }
  if (!isBefore(from, to)) to = from;
  return reverse ? { start: to, stop: from } : { start: from, stop: to };
}

/** Where a bound lies in the tree as it is. */
export function gapOf(tree: BTree, { key, after, order }: Bound): Gap {
  const leaf = seek(tree, key, order);
  return { leaf, index: tree.index + (after && tree.found ? 1 : 0) };
}

/** Orders a key against a bound. Zero if unknown: a comparator may need a stored key. */
function sideOf(tree: BTree, key: unknown, bound: Bound): number {
  if (tree.order !== compare) return 0;
  return (bound.order ?? compare)(key as never, bound.key as never);
}

/** Whether a walk from one gap comes to another. */
function isBefore(a: Gap, b: Gap): boolean {
  if (a.leaf === b.leaf) return a.index < b.index;
  let left = a.leaf;
  let right = b.leaf;
  while (left.parent !== right.parent) {
    left = left.parent!;
    right = right.parent!;
  }
  const siblings = left.parent!.items;
  return siblings.indexOf(left) < siblings.indexOf(right);
}
