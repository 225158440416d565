// What `at`, `rank` and `slice` do.
import { checkInteger, wrongKind } from "../../internal/_check.ts";
import { compare } from "../../compare/compare.ts";
import type { BTree } from "./_b_tree.ts";
import { checkNesting } from "./_key_shape.ts";
import { type Read, walkTree } from "./_tree_iterator.ts";
import { type Bound, edgeOf, gapOf } from "./_walk.ts";

/** Reads the entry at a position, which counts from the end if negative. */
export function readAt<T>(
  tree: BTree,
  read: Read<T>,
  position: number,
): T | undefined {
  if (!Number.isInteger(position)) checkInteger(position, "read", "the index");
  if (position < 0) position += tree.size;
  if (position < 0 || position >= tree.size) return undefined;
  const { leaf, index } = tree.gapAt(position);
  return read(leaf, index);
}

/** How many keys come before a key. */
export function rankOf(tree: BTree, key: unknown): number {
  checkNesting(key);
  // Another order may tie a short key with many.
  const bound = tree.order === compare
    ? { key, after: false }
    : edgeOf(tree.order, key, false);
  return tree.positionOf(gapOf(tree, bound));
}

/** Iterates from the key that is at `start` to the one that is just before `end`. */
export function walkSlice<T>(
  tree: BTree,
  read: Read<unknown>,
  start = 0,
  end = Infinity,
): MapIterator<T> {
  const from = clampPosition(start, tree.size, "start");
  const to = clampPosition(end, tree.size, "end");
  if (from >= to) return ([] as T[]).values();
  const low = boundAt(tree, from, false);
  return walkTree(tree, read, { low, high: boundAt(tree, to - 1, true) });
}

function clampPosition(position: number, size: number, what: string): number {
  if (typeof position !== "number") {
    throw wrongKind("slice", what, "a number", position);
  }
  if (Number.isNaN(position)) checkInteger(position, "slice", what);
  const whole = Math.trunc(position);
  return whole < 0 ? Math.max(size + whole, 0) : Math.min(whole, size);
}

function boundAt(tree: BTree, position: number, after: boolean): Bound {
  const { leaf, index } = tree.gapAt(position);
  return { key: leaf.keys[index], after };
}
