// Finding the place of a key in a tree. Each seek returns a leaf, and leaves the
// rest of its answer in `tree.index` and `tree.found`, so that it allocates nothing.
import { describe } from "../../internal/_describe.ts";
import { compare } from "../../compare/compare.ts";
import { equals } from "../../compare/equals.ts";
import type { BTree, Order, TreeNode } from "./_b_tree.ts";
import { compareFrom, MOST_PARTS } from "./_compare_from.ts";
import { checkNesting } from "./_key_shape.ts";

/**
 * Finds the first key that is not before `sought`. If there is none, the place is
 * just past the end of the last leaf.
 */
export function seek(
  tree: BTree,
  sought: unknown,
  order: Order = tree.order,
): TreeNode {
  const isTuple = Array.isArray(sought) && sought.length <= MOST_PARTS;
  return isTuple && order === compare
    ? seekTuple(tree, sought)
    : seekBy(tree, sought, order);
}

/** {@linkcode seek} for a key that comes straight from a caller. */
export function find(tree: BTree, key: unknown): TreeNode {
  checkNesting(key);
  return seek(tree, key);
}

/** {@linkcode seek} for a key that is likely to be inserted. */
export function seekToInsert(tree: BTree, key: unknown): TreeNode {
  if (tree.ascending) {
    // Keys that come in order take one comparison, not a descent.
    const { last, order, version } = tree;
    const sign = order(last.keys.at(-1) as never, key as never);
    if (version !== tree.version) throw changedByComparator();
    if (sign < 0) {
      tree.index = last.keys.length;
      tree.found = false;
      return last;
    }
    tree.ascending = false;
  }
  return seek(tree, key);
}

function seekBy(tree: BTree, sought: unknown, order: Order): TreeNode {
  const version = tree.version;
  let node = tree.root;
  for (let level = tree.height;; level--) {
    const keys = node.keys;
    let low = 0;
    // Whatever is after a branch's last key but one belongs to its last child.
    let high = level === 0 ? keys.length : keys.length - 1;
    let found = false;
    while (low < high) {
      const middle = low + high >> 1;
      const key = keys[middle];
      const sign = order(key as never, sought as never);
      if (sign < 0) low = middle + 1;
      else if (sign > 0) high = middle;
      else {
        checkTie(sign, key, sought);
        low = high = middle;
        found = true;
      }
      if (version !== tree.version) throw changedByComparator();
    }
    if (level === 0) {
      tree.index = low;
      tree.found = found;
      return node;
    }
    node = node.items[low] as TreeNode;
  }
}

/** {@linkcode seekBy} with `compare`, which does not read a shared start again. */
function seekTuple(tree: BTree, sought: readonly unknown[]): TreeNode {
  const version = tree.version;
  // How far the nearest keys seen on either side agree with the one sought.
  let below = 0;
  let above = 0;
  let node = tree.root;
  for (let level = tree.height;; level--) {
    const keys = node.keys;
    let low = 0;
    let high = level === 0 ? keys.length : keys.length - 1;
    let found = false;
    while (low < high) {
      const middle = low + high >> 1;
      const result = compareFrom(keys[middle], sought, Math.min(below, above));
      if (result < 0) {
        low = middle + 1;
        below = -result - 1;
      } else if (result > 0) {
        high = middle;
        above = result - 1;
      } else {
        low = high = middle;
        found = true;
      }
      if (version !== tree.version) throw changedByComparator();
    }
    if (level === 0) {
      tree.index = low;
      tree.found = found;
      return node;
    }
    node = node.items[low] as TreeNode;
  }
}

/**
 * Refuses a comparator's result that is neither negative nor positive, and no tie
 * either. `a - b` ties bigints with `0n`, and Infinity and itself with NaN.
 */
export function checkTie(sign: unknown, a: unknown, b: unknown): void {
  if (sign === 0 || sign === 0n || (Number.isNaN(sign) && equals(a, b))) return;
  throw new TypeError(
    `Cannot order the keys: the comparator's result must be negative, zero or positive, got ${
      describe(sign)
    } for ${describe(a)} and ${describe(b)}`,
  );
}

function changedByComparator(): TypeError {
  return new TypeError(
    "Cannot order the keys: the collection was changed while two keys were compared",
  );
}
