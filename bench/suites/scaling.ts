// Figures are for each item, so linear work costs about the same at both sizes
// (more where the data outgrows the caches), and quadratic work ten times as much.
import * as kit from "../../mod.ts";
import type { Case } from "../case.ts";
import { warmMaps } from "../warm.ts";

type Point = readonly [number, number];

/** Makes the data for a size, and returns the work. */
type Job = (size: number) => () => unknown;

/** An object that opts in to equality. */
class Id {
  constructor(readonly n: number) {}

  equals(other: Id): boolean {
    return this.n === other.n;
  }

  hashCode(): number {
    return this.n;
  }
}

function points(count: number, from: number): Point[] {
  return Array.from({ length: count }, (_, i) => {
    const n = from + i % (count / 2);
    return [n % 1000, Math.floor(n / 1000)];
  });
}

/** A job on two lists of points that half overlap, and hold every point twice. */
function onPoints(work: (a: Point[], b: Point[]) => unknown): Job {
  return (size) => {
    const [a, b] = [points(size, 0), points(size, size / 4)];
    return () => work(a, b);
  };
}

/** `deepEquals` of two collections that got their objects in opposite orders. */
function onOpposites(collect: (ids: Id[]) => unknown): Job {
  return (size) => {
    const ids = () => kit.range(size).map((n) => new Id(n));
    const [a, b] = [collect(ids()), collect(ids().reverse())];
    return () => kit.deepEquals(a, b);
  };
}

/** One small call for each item of a large collection of numbers. */
function forEachItem<C>(
  collect: (numbers: number[]) => C,
  test: (large: C, n: number) => unknown,
): Job {
  return (size) => {
    const numbers = kit.range(size);
    const large = collect(numbers);
    return () => numbers.filter((n) => test(large, n));
  };
}

const JOBS: Record<string, Job> = {
  unique: onPoints((a) => kit.unique(a)),
  "unique, bigints that differ above 64 bits": (size) => {
    const networks = kit.range(size).map((n) => BigInt(n) << 64n);
    return () => kit.unique(networks);
  },
  "groupBy a record": onPoints((a) =>
    kit.groupBy(a, ([x, y]) => kit.record({ x, y })).size
  ),
  intersection: onPoints(kit.intersection),
  symmetricDifference: onPoints(kit.symmetricDifference),
  contentEquals: onPoints((a) => kit.contentEquals(a, a.toReversed())),
  hashJoin: onPoints((a, b) => kit.hashJoin(a, b, (p) => p, (p) => p)),
  "hashJoin, full, with missing parts": onPoints((a, b) => {
    const keyOf = ([x, y]: Point) => [x % 10 === 0 ? null : x, y];
    return kit.hashJoin(a, b, keyOf, keyOf, {
      kind: "full",
      matchMissing: false,
    });
  }),
  "semiJoin, all keys equal": onPoints((a, b) =>
    kit.semiJoin(a, b, () => [0, 0], () => [0, 0])
  ),
  antiJoin: onPoints((a, b) => kit.antiJoin(a, b, (p) => p, (p) => p)),
  meanBy: onPoints((a) => kit.meanBy(a, ([x]) => x / 10)),
  "indexOfSlice, all near misses": (size) => {
    const zeros = new Array(size).fill(0);
    const slice = new Array(size / 2).fill(0).fill(1, -1);
    return () => kit.indexOfSlice(zeros, slice);
  },
  "remove, half of the items": (size) => {
    const bits = kit.range(size).map((n) => n % 2);
    return () => kit.remove(bits, 0);
  },
  "product of bigints": (size) => {
    const threes = new Array<bigint>(size).fill(3n);
    return () => kit.product(threes).toString(16).length;
  },
  "deepEquals, Sets of objects with equals": onOpposites((ids) => new Set(ids)),
  "deepEquals, Maps keyed by such objects": onOpposites((ids) =>
    new Map(ids.map((id) => [id, true]))
  ),
  "isSubsetOf a large native Set, for each item": forEachItem(
    (numbers) => new Set(numbers),
    (set, n) => new kit.TupleSet([n, 2 * n]).isSubsetOf(set),
  ),
  "without a large TupleSet, for each item": forEachItem(
    (numbers) => new kit.TupleSet(numbers),
    (set, n) => kit.without([n, 2 * n], set).length,
  ),
  "choice from a typed array, for each item": forEachItem(
    (numbers) => Float64Array.from(numbers),
    (numbers) => kit.choice(numbers, { random: () => 0.5 }),
  ),
  "sliceTuple of two, for each item": forEachItem(
    (numbers) => kit.toTuple(numbers),
    (numbers, n) => kit.sliceTuple(numbers, n, n + 2).length,
  ),
  "TypedTable.reserve before every ten rows": (size) => {
    const Row = kit.namedTypedTuple(["x", "y"]);
    return () => {
      const table = new kit.TypedTable(Row);
      for (let n = 0; n < size; n++) {
        if (n % 10 === 0) table.reserve(table.length + 10);
        table.push([n, n]);
      }
      return table.length;
    };
  },
  "KeyedTuple, deleting every key": (size) => {
    const keys = kit.range(size).map((n) => `k${n}`);
    const entries = keys.map((key, n) => ({ [key]: n }));
    return () => {
      const tuple = new kit.KeyedTuple(entries, ["deleteElement"]);
      for (const key of keys) tuple.deleteElement(key);
      return tuple.len();
    };
  },
  "KeyedTuple.addElements, each at the front": (size) => {
    const items = kit.range(size).map((element) => ({
      element,
      keyOrIndex: 0,
    }));
    return () =>
      new kit.KeyedTuple([], ["addElement"]).addElements(items).len();
  },
};

export const cases: Case[] = Object.entries(JOBS).flatMap(([name, job]) =>
  [10_000, 100_000].map((items): Case => ({
    name: `${name}, ${items.toLocaleString("en-US")} items`,
    items,
    contenders: {
      tuplekit() {
        warmMaps();
        return job(items);
      },
    },
    answer: (result: unknown) => Array.isArray(result) ? result.length : result,
  }))
);
