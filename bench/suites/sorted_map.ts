import { compare, SortedMap } from "../../mod.ts";
import type { Case } from "../case.ts";
import { flightNumbers, shuffled } from "../data.ts";

type Key = number[];

interface Tree {
  size: number;
  get(key: Key): number | undefined;
  set(key: Key, value: number): unknown;
  delete(key: Key): boolean;
}

interface Subject {
  make(): Tree;
  /** Adds up the second part of the key and the value, over a range. */
  scan(tree: Tree, start: Key, end: Key): number;
}

const COUNT = 50_000;

function keys(): Key[] {
  return shuffled(flightNumbers()).slice(0, COUNT).map(({ a, b, c }) =>
    [b, a, c] as Key
  );
}

/** Both trees use `compare`, so both get it warmed with keys of several kinds. */
function warm(make: () => Tree): void {
  const kinds = [
    (i: number) => [i % 500, i % 7],
    (i: number) => [`k${i % 500}`, i + 0.5],
    (i: number) => Object.freeze([[i % 50], new Date(i % 7), null]),
  ];
  for (const keyOf of kinds) {
    const tree = make();
    for (let i = 0; i < 3000; i++) {
      tree.set(keyOf(i) as Key, tree.get(keyOf(i + 1) as Key) ?? 0);
      if (i % 5 === 0) tree.delete(keyOf(i - 3) as Key);
    }
  }
}

function job(
  name: string,
  setUp: (subject: Subject, keys: Key[]) => () => unknown,
): Case {
  const start = (subject: Subject) => {
    warm(subject.make);
    return setUp(subject, keys());
  };
  return {
    name,
    items: COUNT,
    contenders: {
      "tuplekit": () =>
        start({
          make: () => new SortedMap<Key, number>(null, { compare }),
          scan(tree, from, to) {
            let sum = 0;
            for (
              const entry of (tree as SortedMap<Key, number>).range(from, to)
            ) {
              sum += entry[0][1]! + entry[1];
            }
            return sum;
          },
        }),
      "sorted-btree": async () => {
        const { default: module } = await import("sorted-btree");
        const BTree = module.default;
        return start({
          make: () => new BTree<Key, number>(undefined, compare),
          scan(tree, from, to) {
            let sum = 0;
            (tree as InstanceType<typeof BTree<Key, number>>).forRange(
              from,
              to,
              false,
              (key, value) => {
                sum += key[1]! + value;
              },
            );
            return sum;
          },
        });
      },
    },
  };
}

function fill(tree: Tree, keys: Key[]): Tree {
  for (let i = 0; i < keys.length; i++) tree.set(keys[i]!, i);
  return tree;
}

export const cases: Case[] = [
  job(
    "insert in random order",
    ({ make }, keys) => () => fill(make(), keys).size,
  ),
  job("insert in ascending order", ({ make }, keys) => {
    keys.sort(compare);
    return () => fill(make(), keys).size;
  }),
  job("look up", ({ make }, keys) => {
    const tree = fill(make(), keys);
    // Equal arrays, not the stored ones, which `compare` would know at once.
    const probes = keys.map((key) => key.slice());
    return () => probes.reduce((sum, key) => sum + tree.get(key)!, 0);
  }),
  job("insert, then delete", ({ make }, keys) => {
    const probes = keys.map((key) => key.slice());
    return () => {
      const tree = fill(make(), keys);
      return probes.reduce((count, key) => count + +tree.delete(key), 0);
    };
  }),
  job("scan 500 ranges", ({ make, scan }, keys) => {
    const tree = fill(make(), keys);
    return () =>
      Array.from(
        { length: 500 },
        (_, i) => scan(tree, [i * 10], [i * 10 + 10]),
      );
  }),
];
