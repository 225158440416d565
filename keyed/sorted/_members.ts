// A tree as a set, and how it meets another set. Two members are the same if the
// tree's order ties them, whichever set is the larger and whatever its own rule.
import { tagOf } from "../../internal/_kind.ts";
import { compare } from "../../compare/compare.ts";
import { copyKey } from "../../internal/_copy_key.ts";
import { isNative, membersOf } from "../_set_like.ts";
import type { SetLike } from "../types.ts";
import { BTree, type Order } from "./_b_tree.ts";
import { find, seekToInsert } from "./_seek.ts";
import { readKey, walkTree } from "./_tree_iterator.ts";

/** Adds a copy of a member, unless the tree has it. */
export function addMember(tree: BTree, member: unknown): void {
  const copy = copyKey(member, false);
  const leaf = seekToInsert(tree, copy);
  if (!tree.found) tree.insert(leaf, tree.index, copy, undefined);
}

/** Whether the tree has a member. */
export function hasMember(tree: BTree, member: unknown): boolean {
  find(tree, member);
  return tree.found;
}

/** The tree's members that `other` has too, in any order and perhaps repeated. */
export function* commonMembers<T>(
  tree: BTree,
  other: SetLike<unknown>,
): Generator<T> {
  if (other.size < tree.size) {
    for (const member of membersOf(other)) {
      const leaf = find(tree, member);
      if (tree.found) yield readKey(leaf, tree.index);
    }
  } else {
    const has = finderOf(other, tree.order);
    for (const member of walkTree<T>(tree, readKey)) {
      if (has(member)) yield member;
    }
  }
}

/** Whether `other` has every member of the tree. */
export function isSubset(tree: BTree, other: SetLike<unknown>): boolean {
  if (tree.size > other.size) return false;
  const has = finderOf(other, tree.order);
  for (const member of walkTree(tree, readKey)) if (!has(member)) return false;
  return true;
}

/** Whether the tree has every member of `other`. */
export function isSuperset(tree: BTree, other: SetLike<unknown>): boolean {
  // No other size settles it, since many of its members may be one of ours.
  if (other.size === Infinity) return false;
  for (const member of membersOf(other)) {
    if (!hasMember(tree, member)) return false;
  }
  return true;
}

/** Looks in a set by an order. It is copied only if it would answer otherwise. */
function finderOf(
  set: SetLike<unknown>,
  order: Order,
): (member: unknown) => boolean {
  const agrees = set.size === Infinity || orderOfSet(set) === order;
  const native = isNative(set);
  let copy: BTree | undefined;
  return (member) => {
    // A native set finds objects by identity.
    if (agrees && !(native && isObject(member))) return set.has(member);
    if (!copy) {
      copy = new BTree(order);
      for (const theirs of membersOf(set)) {
        if (!agrees || isObject(theirs)) addMember(copy, theirs);
      }
    }
    return hasMember(copy, member);
  };
}

/** The order that ties just what a set takes for one member. */
function orderOfSet(set: SetLike<unknown>): unknown {
  const tag = tagOf(set);
  return tag === "SortedSet" || tag === "SortedMap"
    ? (set as { options?: { compare: unknown } }).options?.compare
    : compare;
}

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}
