import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import fc from "fast-check";
import { check } from "../../internal/_test_values.ts";
import { BTree, FEWEST, MOST, type TreeNode } from "./_b_tree.ts";
import { seek, seekToInsert } from "./_seek.ts";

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
      if (height === 0) return assert(node.size === node.keys.length);
      const children = node.items as TreeNode[];
      assert(node.size === children.reduce((sum, { size }) => sum + size, 0));
      children.forEach((child, j) =>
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
      const tree = new BTree(order);
      const model = new Set<number>();
      const agree = () =>
        assertEquals(audit(tree), [...Int32Array.from(model).sort()]);
      for (let i = 0; i < COUNT; i++) {
        const leaf = seekToInsert(tree, added(i));
        tree.insert(leaf, tree.index, added(i), i);
        model.add(added(i));
        if (i % 2000 === 0) agree();
      }
      assertStrictEquals(tree.height, 2);
      for (let i = 0; i < COUNT; i++) {
        tree.remove(seek(tree, removed(i)), tree.index, 1);
        model.delete(removed(i));
        if (i % 1000 === 0) agree();
      }
      assertEquals([tree.height, tree.size, audit(tree)], [0, 0, []]);
    }
  });
}

function filled(count: number): BTree {
  const tree = new BTree(order);
  for (let i = 0; i < count; i++) {
    tree.insert(seekToInsert(tree, i), tree.index, i, i);
  }
  return tree;
}

Deno.test("BTree stays balanced, and keeps its counts, as runs of entries go", () => {
  const length = fc.oneof(fc.nat(70), fc.nat(3000), fc.constant(Infinity));
  const runs = fc.array(fc.tuple(fc.nat(), length));
  check(
    fc.property(runs, (runs) => {
      const tree = filled(6000);
      const model = audit(tree);
      for (const [n, length] of runs) {
        const position = n % (model.length + 1);
        tree.removeRun(position, model.splice(position, length).length);
        assert(audit(tree).join() === model.join());
      }
    }),
    40,
  );
});

Deno.test("BTree turns every position into its gap and back, four levels deep", () => {
  const tree = filled(80_000);
  assertStrictEquals(tree.height, 3);
  tree.removeRun(100, 500);
  for (let position = 0; position < tree.size; position++) {
    const gap = tree.gapAt(position);
    const key = position < 100 ? position : position + 500;
    assert(gap.leaf.keys[gap.index] === key);
    assert(tree.positionOf(gap) === position);
  }
  tree.removeRun(1, tree.size - 2);
  assertEquals([tree.height, audit(tree)], [0, [0, 79_999]]);
});

Deno.test("BTree removes a run in steps that grow with the run, not with the tree", () => {
  for (const size of [5000, 80_000]) {
    for (const count of [1, 300, 3000]) {
      const tree = filled(size);
      const before = tree.version;
      tree.removeRun(1000, count);
      assert(tree.version - before <= 2 + count / (FEWEST - 1));
    }
  }
});
