import { describe } from "../../internal/_describe.ts";
import { equals } from "../../compare/equals.ts";

/** The most entries of a leaf, or children of a branch. */
export const MOST = 64;
/** A node with fewer takes from a neighbour, or joins it. */
export const FEWEST = 16;

/** Orders a stored key against what is sought. */
export type Order = (stored: never, sought: never) => number;

/**
 * A leaf holds keys and their values. A branch holds its children and the last
 * key under each, so no deleted key lingers as a separator.
 */
export class TreeNode {
  keys: unknown[];
  items: unknown[];
  parent: TreeNode | undefined = undefined;
  /** The neighbours on the same level. */
  previous: TreeNode | undefined = undefined;
  next: TreeNode | undefined = undefined;
  /** The copies of `keys` that were handed out. Dropped when `keys` changes. */
  copies: unknown[] | undefined = undefined;

  constructor(keys: unknown[], items: unknown[]) {
    this.keys = keys;
    this.items = items;
  }
}

/**
 * The B+ tree under SortedMap. Only {@linkcode seek} compares keys, and it
 * changes nothing, so a comparator that throws cannot leave a change half made.
 */
export class BTree {
  root: TreeNode = new TreeNode([], []);
  first: TreeNode = this.root;
  last: TreeNode = this.root;
  /** The number of levels above the leaves. */
  height = 0;
  size = 0;
  /** Changes whenever an entry comes or goes. */
  version = 0;
  /** The place in its leaf that {@linkcode seek} came to. */
  index = 0;
  /** Whether the key in that place is the one sought. */
  found = false;
  /** Whether the latest new key was the greatest. */
  #ascending = false;

  /**
   * Finds the first key that is not before `sought`, and returns its leaf. If
   * there is none, the place is just past the end of the last leaf.
   */
  seek(sought: unknown, order: Order): TreeNode {
    const version = this.version;
    let node = this.root;
    for (let level = this.height;; level--) {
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
        else if (sign === 0 || isTie(sign, key, sought)) {
          low = high = middle;
          found = true;
        } else throw notAnOrder(sign, key, sought);
        if (version !== this.version) throw changedByComparator();
      }
      if (level === 0) {
        this.index = low;
        this.found = found;
        return node;
      }
      node = node.items[low] as TreeNode;
    }
  }

  /** {@linkcode seek} for a key that is likely to be inserted. */
  seekToInsert(key: unknown, order: Order): TreeNode {
    if (this.#ascending) {
      // Keys that come in order take one comparison, not a descent.
      const { last, version } = this;
      const sign = order(last.keys.at(-1) as never, key as never);
      if (version !== this.version) throw changedByComparator();
      if (sign < 0) {
        this.index = last.keys.length;
        this.found = false;
        return last;
      }
      this.#ascending = false;
    }
    return this.seek(key, order);
  }

  /** Adds an entry in the place that a seek came to. */
  insert(leaf: TreeNode, index: number, key: unknown, value: unknown): void {
    // Only the last leaf can gain a new last key.
    this.#ascending = index === leaf.keys.length;
    insertAt(leaf, index, key, value);
    if (this.#ascending) {
      for (let node = leaf.parent; node; node = node.parent) {
        node.keys[node.keys.length - 1] = key;
      }
    }
    this.size++;
    this.version++;
    for (let node = leaf; node.keys.length > MOST; node = node.parent!) {
      this.#split(node, node === leaf);
    }
  }

  /** Removes the entry in the place that a seek came to. */
  remove(leaf: TreeNode, index: number): void {
    removeAt(leaf, index);
    if (index === leaf.keys.length) passUpLastKey(leaf);
    this.#ascending = false;
    this.size--;
    this.version++;
    for (let node = leaf; node.parent && node.keys.length < FEWEST;) {
      const parent = node.parent;
      this.#rebalance(node, parent, node === leaf);
      node = parent;
    }
    if (this.height > 0 && this.root.keys.length === 1) {
      this.root = this.root.items[0] as TreeNode;
      this.root.parent = undefined;
      this.height--;
    }
  }

  clear(): void {
    this.root = this.first = this.last = new TreeNode([], []);
    this.height = this.size = 0;
    this.#ascending = false;
    this.version++;
  }

  #split(node: TreeNode, isLeaf: boolean): void {
    if (!node.parent) {
      node.parent = this.root = new TreeNode([node.keys.at(-1)], [node]);
      this.height++;
    }
    const parent = node.parent;
    const right = new TreeNode([], []);
    right.parent = parent;
    right.previous = node;
    right.next = node.next;
    if (node.next) node.next.previous = right;
    node.next = right;
    if (this.last === node) this.last = right;

    share(node, right, node.keys.length >> 1, isLeaf);
    const at = parent.items.indexOf(node);
    parent.keys[at] = node.keys.at(-1);
    insertAt(parent, at + 1, right.keys.at(-1), right);
  }

  #rebalance(node: TreeNode, parent: TreeNode, isLeaf: boolean): void {
    const at = Math.max(parent.items.indexOf(node) - 1, 0);
    const left = parent.items[at] as TreeNode;
    const right = left.next!;
    const total = left.keys.length + right.keys.length;
    // A joined node keeps some room, or the next insertion would split it again.
    const join = total <= MOST - FEWEST;
    share(left, right, join ? total : total >> 1, isLeaf);
    parent.keys[at] = left.keys.at(-1);
    if (!join) return;
    removeAt(parent, at + 1);
    left.next = right.next;
    if (right.next) right.next.previous = left;
    if (this.last === right) this.last = left;
  }
}

// These two loop, since `splice` allocates an array for its result.
function insertAt(
  node: TreeNode,
  index: number,
  key: unknown,
  item: unknown,
): void {
  const { keys, items } = node;
  keys.push(key);
  items.push(item);
  for (let i = keys.length - 1; i > index; i--) {
    keys[i] = keys[i - 1];
    items[i] = items[i - 1];
  }
  keys[index] = key;
  items[index] = item;
  node.copies = undefined;
}

function removeAt(node: TreeNode, index: number): void {
  const { keys, items } = node;
  for (let i = index + 1; i < keys.length; i++) {
    keys[i - 1] = keys[i];
    items[i - 1] = items[i];
  }
  keys.pop();
  items.pop();
  node.copies = undefined;
}

/** Deals out what two neighbours hold, so that the left one has `count`. */
function share(
  left: TreeNode,
  right: TreeNode,
  count: number,
  isLeaf: boolean,
): void {
  const keys = left.keys.concat(right.keys);
  const items = left.items.concat(right.items);
  left.keys = keys.slice(0, count);
  left.items = items.slice(0, count);
  right.keys = keys.slice(count);
  right.items = items.slice(count);
  left.copies = right.copies = undefined;
  if (isLeaf) return;
  for (let i = 0; i < items.length; i++) {
    (items[i] as TreeNode).parent = i < count ? left : right;
  }
}

function passUpLastKey(leaf: TreeNode): void {
  for (let node = leaf; node.parent; node = node.parent) {
    const { keys, items } = node.parent;
    const at = items.indexOf(node);
    keys[at] = node.keys.at(-1);
    if (at < keys.length - 1) return;
  }
}

/** The other ties that `a - b` gives: `0n` for bigints, and NaN for Infinity and itself. */
function isTie(sign: unknown, a: unknown, b: unknown): boolean {
  return sign === 0n || (Number.isNaN(sign) && equals(a, b));
}

function notAnOrder(sign: unknown, a: unknown, b: unknown): TypeError {
  return new TypeError(
    `Cannot order the keys: the comparator's result must be negative, zero or positive, got ${
      describe(sign)
    } for ${describe(a)} and ${describe(b)}`,
  );
}

function changedByComparator(): TypeError {
  return new TypeError(
    "Cannot order the keys: the map was changed while two keys were compared",
  );
}
