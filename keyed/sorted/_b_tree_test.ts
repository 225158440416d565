import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { BTree, FEWEST, MOST, type TreeNode } from "./_b_tree.ts";

const order = (a: number, b: number): number => a - b;

/** Checks every rule of the tree's shape, and returns its keys. */
function audit(tree: BTree): unknown[] {
  let level = [tree.root];
  for (let height = tree.height;; height--) {
    level.forEach((node, i) => {
      const least = node !== tree.root ? FEWEST : height > 0 ? 2 : 0;
      assert(node.keys.length >= least && node.keys.length <= MOST);
      assert(node.items.length === node.keys.length);
      assert(node.previous === level[i - 1] && node.next === level[i + 1]);
      if (height === 0) return;
      (node.items as TreeNode[]).forEach((child, j) =>
        assert(child.parent === node && child.keys.at(-1) === node.keys[j])
      );
    });
    if (height === 0) break;
    level = level.flatMap((node) => node.items as TreeNode[]);
  }
  assert(tree.first === level[0] && tree.last === level.at(-1));
  return level.flatMap((leaf) => leaf.keys);
}

const COUNT = 12_007;
const ORDERS: Record<string, (i: number) => number> = {
  ascending: (i) => i,
  descending: (i) => COUNT - 1 - i,
  scattered: (i) => i * 7919 % COUNT,
};

for (const [name, added] of Object.entries(ORDERS)) {
  Deno.test(`BTree stays balanced as ${name} keys come, and go in any order`, () => {
    for (const removed of Object.values(ORDERS)) {
      const tree = new BTree();
      const model = new Set<number>();
      const agree = () =>
        assertEquals(audit(tree), [...Int32Array.from(model).sort()]);
      for (let i = 0; i < COUNT; i++) {
        const leaf = tree.seekToInsert(added(i), order);
        tree.insert(leaf, tree.index, added(i), i);
        model.add(added(i));
        if (i % 2000 === 0) agree();
      }
      assertStrictEquals(tree.height, 2);
      for (let i = 0; i < COUNT; i++) {
        tree.remove(tree.seek(removed(i), order), tree.index);
        model.delete(removed(i));
        if (i % 1000 === 0) agree();
      }
      assertEquals([tree.height, tree.size, audit(tree)], [0, 0, []]);
    }
  });
}
