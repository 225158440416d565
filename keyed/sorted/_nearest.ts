// The entries at the ends of a tree, and next to a key.
import { checkNoCallback } from "../../internal/_check.ts";
import type { BTree, TreeNode } from "./_b_tree.ts";
import { find } from "./_seek.ts";
import type { Read } from "./_tree_iterator.ts";

/** Reads the least entry. `extra` is what the caller got for an argument. */
export function firstOf<T>(
  tree: BTree,
  read: Read<T>,
  extra: unknown,
): T | undefined {
  checkNoCallback(extra, "take the first", "[...sorted].find(test)");
  return readNear(read, tree.first, 0);
}

/** Reads the greatest entry. `extra` is what the caller got for an argument. */
export function lastOf<T>(
  tree: BTree,
  read: Read<T>,
  extra: unknown,
): T | undefined {
  checkNoCallback(extra, "take the last", "[...sorted].findLast(test)");
  return readNear(read, tree.last, tree.last.size - 1);
}

/** Reads the nearest entry on one side of a key. */
export function nearest<T>(
  tree: BTree,
  read: Read<T>,
  key: unknown,
  side: "floor" | "ceiling" | "lower" | "higher",
): T | undefined {
  const leaf = find(tree, key);
  let index = tree.index;
  if (side === "lower" || (side === "floor" && !tree.found)) index--;
  if (side === "higher" && tree.found) index++;
  return readNear(read, leaf, index);
}

/** Reads a place that may lie one step outside its leaf. */
function readNear<T>(
  read: Read<T>,
  leaf: TreeNode,
  index: number,
): T | undefined {
  const { previous, next } = leaf;
  if (index < 0) return previous && read(previous, previous.size - 1);
  return index < leaf.size ? read(leaf, index) : next && read(next, 0);
}
