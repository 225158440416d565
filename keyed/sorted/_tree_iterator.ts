import type { BTree, TreeNode } from "./_b_tree.ts";
import { copyKey } from "../../internal/_copy_key.ts";
import { NativeIterator } from "../_iterator.ts";
import { isFixed } from "./_key_shape.ts";
import { endsOf, restOf, type Walk } from "./_walk.ts";

/** Makes what an iterator yields from a place in a leaf. */
export type Read<T> = (leaf: TreeNode, index: number) => T;

/** A copy of a stored key, to hand out. */
export function readKey<K>(leaf: TreeNode, index: number): K {
  // Freezing costs more than the rest of a step, so a copy that nobody can
  // change is handed out again.
  return (leaf.copies?.[index] ?? newCopy(leaf, index)) as K;
}

function newCopy(leaf: TreeNode, index: number): unknown {
  const key = leaf.keys[index];
  if (typeof key !== "object") return key;
  const copy = copyKey(key, true);
  if (isFixed(key)) (leaf.copies ??= new Array(leaf.keys.length))[index] = copy;
  return copy;
}

export function readValue(leaf: TreeNode, index: number): unknown {
  return leaf.items[index];
}

export function readEntry<K, V>(leaf: TreeNode, index: number): [K, V] {
  return [readKey(leaf, index), leaf.items[index] as V];
}

export function readKeyTwice(leaf: TreeNode, index: number): unknown[] {
  const key = readKey(leaf, index);
  return [key, key];
}

/**
 * Walks from one gap between entries to another, so a step compares no keys.
 * After a change to the tree it finds both gaps again, going on from the key
 * that it gave last.
 */
class TreeIterator<T> extends NativeIterator {
  readonly #tree: BTree;
  readonly #read: Read<T>;
  readonly #walk: Walk;
  readonly #reverse: boolean;
  #version = -1;
  /** Undefined once the walk is done. */
  #leaf: TreeNode | undefined;
  #index = 0;
  #stopLeaf: TreeNode | undefined;
  #stopIndex = 0;
  /** The gap in this leaf at which {@linkcode next} must call `#prepare`. */
  #pause = 0;
  #started = false;
  #lastKey: unknown;

  constructor(tree: BTree, read: Read<T>, walk: Walk) {
    super();
    this.#tree = tree;
    this.#read = read;
    this.#walk = walk;
    this.#reverse = !!walk.reverse;
    this.#locate();
  }

  #locate(): void {
    const walk = this.#started ? restOf(this.#walk, this.#lastKey) : this.#walk;
    const { start, stop } = endsOf(this.#tree, walk);
    this.#leaf = start.leaf;
    this.#index = this.#pause = start.index;
    this.#stopLeaf = stop.leaf;
    this.#stopIndex = stop.index;
    this.#version = this.#tree.version;
  }

  next(): IteratorResult<T, undefined> {
    const done =
      (this.#index === this.#pause || this.#version !== this.#tree.version) &&
      !this.#prepare();
    let value: T | undefined;
    if (!done) {
      const leaf = this.#leaf!;
      const index = this.#reverse ? --this.#index : this.#index++;
      this.#lastKey = leaf.keys[index];
      value = this.#read(leaf, index);
    }
    // One result object, made in one place, is one that the engine can elide.
    return { value, done } as IteratorResult<T, undefined>;
  }

  /** Moves up to the next entry to give, and tells whether there is one. */
  #prepare(): boolean {
    const reverse = this.#reverse;
    const { filter } = this.#walk;
    while (this.#leaf) {
      if (this.#version !== this.#tree.version) this.#locate();
      const leaf: TreeNode = this.#leaf;
      const gap = this.#index;
      const edge = reverse ? 0 : leaf.keys.length;
      const pause = leaf === this.#stopLeaf ? this.#stopIndex : edge;
      if (gap === pause) {
        if (leaf === this.#stopLeaf) break;
        this.#leaf = reverse ? leaf.previous! : leaf.next!;
        this.#index = reverse ? this.#leaf.keys.length : 0;
        continue;
      }
      const beyond = reverse ? gap - 1 : gap + 1;
      const key = leaf.keys[Math.min(gap, beyond)];
      const wanted = !filter || filter(key);
      // An `equals` method that the filter called may have changed the tree.
      if (this.#version !== this.#tree.version) continue;
      this.#started = true;
      if (wanted) {
        this.#pause = filter ? beyond : pause;
        return true;
      }
      this.#lastKey = key;
      this.#index = beyond;
    }
    this.#leaf = this.#stopLeaf = this.#lastKey = undefined;
    this.#pause = this.#index;
    return false;
  }
}

/** Iterates over what `read` gives for each entry in a part of a tree. */
export function walkTree<T>(
  tree: BTree,
  read: Read<unknown>,
  walk: Walk = {},
): MapIterator<T> {
  return new TreeIterator(tree, read, walk) as unknown as MapIterator<T>;
}
