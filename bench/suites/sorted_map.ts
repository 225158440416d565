import { readFileSync } from "node:fs";
import { compare, SortedMap } from "../../mod.ts";
import type { Case } from "../case.ts";
import { flightNumbers, shuffled, urlVisits } from "../data.ts";

type Key = (string | number)[];
type Order = (a: Key, b: Key) => number;

interface Tree {
  size: number;
  get(key: Key): number | undefined;
  set(key: Key, value: number): unknown;
  delete(key: Key): boolean;
}

interface Subject {
  make(order: Order): Tree;
  /** Adds up the length of the key and the value, over a range. */
  scan(tree: Tree, start: Key, end: Key): number;
}

interface Data {
  name: string;
  count: number;
  /** In a seeded random order. */
  keys(): Key[];
  /** The comparator that sorted-btree gets. SortedMap always has `compare`. */
  order: Order;
}

const COUNT = 200_000;

/** As if read from a file: no array and no long string is shared with `keys`. */
function reread(keys: Key[]): Key[] {
  return JSON.parse(JSON.stringify(keys));
}

const numbers: Data = {
  name: "three numbers",
  count: COUNT,
  keys: () => shuffled(flightNumbers()).map(({ a, b, c }) => [b, a, c!]),
  order: compare,
};

const visits: Data = {
  name: "a URL and a number",
  count: COUNT,
  keys: () => shuffled(urlVisits()).map(({ a }, i) => [a, i]),
  order: compare,
};

function byHand(a: Key, b: Key): number {
  if (a[0] !== b[0]) return a[0]! < b[0]! ? -1 : 1;
  if (a[1] !== b[1]) return a[1]! < b[1]! ? -1 : 1;
  return (a[2] as number) - (b[2] as number);
}

/** `[origin, date, delay]` of 20,000 flights of 2001, repeated for some years. */
function departures(years: number): Data {
  const count = years * 20_000;
  return {
    name: `${count.toLocaleString("en")} flights`,
    count,
    keys(): Key[] {
      const file = "bench/node_modules/vega-datasets/data/flights-20k.json";
      const flights: { origin: string; date: string; delay: number }[] = JSON
        .parse(readFileSync(file, "utf8"));
      const rows = Array.from({ length: years }).flatMap((_, year) =>
        flights.map(({ origin, date, delay }) => (
          { a: origin, b: 2001 + year + date.slice(4), c: delay }
        ))
      );
      return reread(shuffled(rows).map(({ a, b, c }) => [a, b, c!]));
    },
    order: byHand,
  };
}

const ours: Subject = {
  make: () => new SortedMap<Key, number>(),
  scan(tree, start, end) {
    let sum = 0;
    for (const entry of (tree as SortedMap<Key, number>).range(start, end)) {
      sum += entry[0].length + entry[1];
    }
    return sum;
  },
};

async function sortedBtree(): Promise<Subject> {
  const { default: module } = await import("sorted-btree");
  const BTree = module.default;
  return {
    make: (order) => new BTree<Key, number>(undefined, order),
    scan(tree, start, end) {
      let sum = 0;
      (tree as InstanceType<typeof BTree<Key, number>>).forRange(
        start,
        end,
        false,
        (key, value) => {
          sum += key.length + value;
        },
      );
      return sum;
    },
  };
}

/** A program has keys of several kinds, so `compare` and both trees meet some first. */
function warm({ make }: Subject): void {
  const kinds = [
    (i: number) => [i % 500, i % 7],
    (i: number) => [`k${i % 500}`, i + 0.5],
    (i: number) => Object.freeze([[i % 50], new Date(i % 7), null]),
  ];
  for (const keyOf of kinds) {
    const tree = make(compare);
    for (let i = 0; i < 3000; i++) {
      tree.set(keyOf(i) as Key, tree.get(keyOf(i + 1) as Key) ?? 0);
      if (i % 5 === 0) tree.delete(keyOf(i - 3) as Key);
    }
  }
}

function fill<T extends Tree>(tree: T, keys: Key[]): T {
  for (let i = 0; i < keys.length; i++) tree.set(keys[i]!, i);
  return tree;
}

/** Keys in order, 400 apart. */
function bounds(keys: Key[]): Key[] {
  return reread(keys.toSorted(compare).filter((_, i) => i % 400 === 0));
}

type Job = (make: () => Tree, keys: Key[], subject: Subject) => () => unknown;

const JOBS: Record<string, Job> = {
  "set in random order": (make, keys) => () => fill(make(), keys).size,
  "set in ascending order"(make, keys) {
    keys.sort(compare);
    return () => fill(make(), keys).size;
  },
  "get"(make, keys) {
    const tree = fill(make(), keys);
    const probes = reread(keys);
    return () => probes.reduce((sum, key) => sum + tree.get(key)!, 0);
  },
  "set, then delete"(make, keys) {
    const probes = reread(keys);
    return () => {
      const tree = fill(make(), keys);
      return probes.reduce((count, key) => count + +tree.delete(key), 0);
    };
  },
  "scan ranges of 400"(make, keys, { scan }) {
    const tree = fill(make(), keys);
    const edges = bounds(keys);
    return () => edges.slice(1).map((end, i) => scan(tree, edges[i]!, end));
  },
};

/** A job beside sorted-btree. It uses only what every release has. */
function besidePeer(job: string, data: Data): Case {
  const start = (subject: Subject) => {
    warm(subject);
    return JOBS[job]!(() => subject.make(data.order), data.keys(), subject);
  };
  const note = data.order === byHand ? ", peer's comparator by hand" : "";
  return {
    name: `${job}: ${data.name}${note}`,
    items: data.count,
    contenders: {
      "tuplekit": () => start(ours),
      "sorted-btree": async () => start(await sortedBtree()),
    },
  };
}

type Index = SortedMap<Key, number>;
type Ask = (map: Index, key: Key, position: number) => number;

/** A question about positions beside `get`, in a map whose values are positions. */
function besideGet(member: string, ask: Ask, data: Data): Case {
  const start = (ask: Ask) => {
    warm(ours);
    const keys = data.keys();
    const map = fill(new SortedMap<Key, number>(), keys);
    // Through a copy, so that `map` has handed out no key before it is measured.
    [...new SortedMap(keys.map((key) => [key, 0])).keys()]
      .forEach((key, position) => map.set(key, position));
    const positions = keys.map((key) => map.get(key)!);
    const probes = reread(keys);
    return () =>
      probes.reduce((sum, key, i) => sum + ask(map, key, positions[i]!), 0);
  };
  return {
    name: `${member} beside get: ${data.name}`,
    items: data.count,
    contenders: {
      "tuplekit": () => start(ask),
      "tuplekit get": () => start((map, key) => map.get(key)!),
    },
  };
}

/** Takes 100 entries out of the middle of a map and puts them back, 200 times. */
function deleteRuns(size: number): Case {
  const start = (remove: (map: Index, run: Key[]) => unknown) => {
    const keys = visits.keys().slice(0, size);
    const map = fill(new SortedMap<Key, number>(), keys);
    const run = keys.toSorted(compare).slice(size / 2, size / 2 + 100);
    return () =>
      Array.from({ length: 200 }, () => {
        remove(map, run);
        const left = map.size;
        return fill(map, run).size - left;
      });
  };
  return {
    name: `deleteBetween, then set: 100 of ${size.toLocaleString("en")} keys`,
    items: 200 * 100,
    contenders: {
      "tuplekit": () =>
        start((map, run) => map.deleteBetween(run[0], run.at(-1))),
      "tuplekit delete": () =>
        start((map, run) => run.forEach((key) => map.delete(key))),
    },
  };
}

const flights = departures(10);

export const cases: Case[] = [
  ...[numbers, visits, flights].flatMap((data) =>
    Object.keys(JOBS).map((job) => besidePeer(job, data))
  ),
  ...["set in random order", "get"].map((job) =>
    besidePeer(job, departures(1))
  ),
  ...[numbers, flights].flatMap((data) => [
    besideGet("at", (map, _, position) => map.at(position)![1], data),
    besideGet("rank", (map, key) => map.rank(key), data),
  ]),
  deleteRuns(2000),
  deleteRuns(COUNT),
];
