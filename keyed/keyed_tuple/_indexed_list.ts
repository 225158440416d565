/** The most children of a block. */
const MOST = 64;

/** What the list holds. An item is in one list at a time, and only once. */
export interface Item {
  /** The list's own note of where the item is. */
  parent: Block | undefined;
}

/** Items, or the blocks one level down. */
export class Block implements Item {
  parent: Block | undefined = undefined;
  /** The number of items under it. */
  size = 0;
  readonly children: Item[];

  constructor(children: Item[]) {
    this.children = children;
    for (const child of children) {
      child.parent = this;
      this.size += sizeOf(child);
    }
  }
}

function sizeOf(child: Item): number {
  return child instanceof Block ? child.size : 1;
}

/**
 * A list that inserts, removes, and finds an item's index in logarithmic time,
 * where an array would move or search all its items.
 *
 * It is a tree of blocks that know their sizes, with every item at one depth.
 * A full block is halved and an empty one dropped, so only the root is ever empty.
 */
export class IndexedList<T extends Item> {
  #root = new Block([]);

  get length(): number {
    return this.#root.size;
  }

  /** The item at an index, or `undefined` if that is no index of the list. */
  at(index: number): T | undefined {
    const [block, offset] = this.#find(index);
    return block.children[offset] as T | undefined;
  }

  indexOf(item: T): number {
    let index = item.parent!.children.indexOf(item);
    for (let block = item.parent!; block.parent; block = block.parent) {
      for (const sibling of block.parent.children as Block[]) {
        if (sibling === block) break;
        index += sibling.size;
      }
    }
    return index;
  }

  insert(index: number, item: T): void {
    const [leaf, offset] = this.#find(index);
    leaf.children.splice(offset, 0, item);
    item.parent = leaf;
    resize(leaf, 1);
    for (
      let block = leaf;
      block.children.length > MOST;
      block = block.parent!
    ) {
      if (!block.parent) this.#root = new Block([block]);
      const right = new Block(block.children.splice(MOST / 2));
      block.size -= right.size;
      right.parent = block.parent;
      const siblings = block.parent!.children;
      siblings.splice(siblings.indexOf(block) + 1, 0, right);
    }
  }

  remove(item: T): void {
    resize(item.parent!, -1);
    let gone: Item = item;
    while (gone.parent?.size === 0 && gone.parent.parent) gone = gone.parent;
    const siblings = gone.parent!.children;
    siblings.splice(siblings.indexOf(gone), 1);
  }

  swap(a: T, b: T): void {
    const [aBlock, bBlock] = [a.parent!, b.parent!];
    const i = aBlock.children.indexOf(a);
    const j = bBlock.children.indexOf(b);
    aBlock.children[i] = b;
    bBlock.children[j] = a;
    [a.parent, b.parent] = [bBlock, aBlock];
  }

  /** The items in order, in an array that is right until the next change. */
  items(): readonly T[] {
    let level = this.#root.children;
    while (level[0] instanceof Block) {
      level = (level as Block[]).flatMap((block) => block.children);
    }
    return level as T[];
  }

  /** The block of items that an index falls in, or else the first or last one. */
  #find(index: number): [block: Block, offset: number] {
    let block = this.#root;
    while (block.children[0] instanceof Block) {
      const children = block.children as Block[];
      let i = 0;
      for (; i < children.length - 1 && index >= children[i]!.size; i++) {
        index -= children[i]!.size;
      }
      block = children[i]!;
    }
    return [block, index];
  }
}

function resize(leaf: Block, change: number): void {
  for (let block: Block | undefined = leaf; block; block = block.parent) {
    block.size += change;
  }
}
