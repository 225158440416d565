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
  /** The number of entries in this leaf, or under this branch. */
  size = 0;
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

/** The place just before an entry of a leaf, or the end of that leaf. */
export interface Gap {
  leaf: TreeNode;
  index: number;
}

/**
 * The B+ tree under SortedMap and SortedSet. Nothing here compares keys: `seek`
 * does, and it changes no entry, so a comparator that throws cannot leave a change
 * half made.
 */
export class BTree {
  readonly order: Order;
  root: TreeNode = new TreeNode([], []);
  first: TreeNode = this.root;
  last: TreeNode = this.root;
  /** The number of levels above the leaves. */
  height = 0;
  /** Changes whenever an entry comes or goes. */
  version = 0;
  /** The place in its leaf that the latest seek came to. */
  index = 0;
  /** Whether the key in that place is the one sought. */
  found = false;
  /** Whether the latest new key was the greatest. */
  ascending = false;

  constructor(order: Order) {
    this.order = order;
  }

  get size(): number {
    return this.root.size;
  }

  /** The number of entries before a gap. */
  positionOf({ leaf, index }: Gap): number {
    let position = index;
    for (let node = leaf; node.parent; node = node.parent) {
      const siblings = node.parent.items as TreeNode[];
      for (let i = 0; siblings[i] !== node; i++) position += siblings[i]!.size;
    }
    return position;
  }

  /** The gap before the entry at a position, which must be below the size. */
  gapAt(position: number): Gap {
    let node = this.root;
    for (let level = this.height; level > 0; level--) {
      const children = node.items as TreeNode[];
      let i = 0;
      while (position >= children[i]!.size) position -= children[i++]!.size;
      node = children[i]!;
    }
    return { leaf: node, index: position };
  }

  /** Adds an entry in the place that a seek came to. */
  insert(leaf: TreeNode, index: number, key: unknown, value: unknown): void {
    // Only the last leaf can gain a new last key.
    this.ascending = index === leaf.keys.length;
    insertAt(leaf, index, key, value);
    leaf.size++;
    for (let node = leaf.parent; node; node = node.parent) {
      node.size++;
      if (this.ascending) node.keys[node.keys.length - 1] = key;
    }
    this.version++;
    for (let node = leaf; node.keys.length > MOST; node = node.parent!) {
      this.#split(node, node === leaf);
    }
  }

  /** Removes `count` entries of one leaf. Only the root may be left with none. */
  remove(leaf: TreeNode, index: number, count: number): void {
    removeAt(leaf, index, count);
    if (index === leaf.keys.length) passUpLastKey(leaf);
    leaf.size -= count;
    for (let node = leaf.parent; node; node = node.parent) node.size -= count;
    this.ascending = false;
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

  /** Removes `count` entries from a position on, most of a leaf at a time. */
  removeRun(position: number, count: number): void {
    while (count > 0) {
      const { leaf, index } = this.gapAt(position);
      const mustStay = leaf.parent ? 1 : 0;
      const taken = Math.min(count, leaf.size - Math.max(index, mustStay));
      this.remove(leaf, index, taken);
      count -= taken;
    }
  }

  clear(): void {
    this.root = this.first = this.last = new TreeNode([], []);
    this.height = 0;
    this.ascending = false;
    this.version++;
  }

  #split(node: TreeNode, isLeaf: boolean): void {
    if (!node.parent) {
      node.parent = this.root = new TreeNode([node.keys.at(-1)], [node]);
      this.root.size = node.size;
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
    removeAt(parent, at + 1, 1);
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

function removeAt(node: TreeNode, index: number, count: number): void {
  const { keys, items } = node;
  for (let i = index + count; i < keys.length; i++) {
    keys[i - count] = keys[i];
    items[i - count] = items[i];
  }
  for (let i = 0; i < count; i++) {
    keys.pop();
    items.pop();
  }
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
  left.size = isLeaf ? left.keys.length : adoptChildren(left);
  right.size = isLeaf ? right.keys.length : adoptChildren(right);
}

/** Makes a branch the parent of its children, and counts their entries. */
function adoptChildren(branch: TreeNode): number {
  let size = 0;
  for (const child of branch.items as TreeNode[]) {
    child.parent = branch;
    size += child.size;
  }
  return size;
}

function passUpLastKey(leaf: TreeNode): void {
  for (let node = leaf; node.parent; node = node.parent) {
    const { keys, items } = node.parent;
    const at = items.indexOf(node);
    keys[at] = node.keys.at(-1);
    if (at < keys.length - 1) return;
  }
}
