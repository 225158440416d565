// Figures are for each item, so linear work costs about the same at both sizes
// (more where the data outgrows the caches), and quadratic work ten times as much.
import * as kit from "../../mod.ts";
import type { Case } from "../case.ts";
import { warmMaps } from "../warm.ts";

type Point = readonly [number, number];

/** Each gets two lists of points that half overlap, and holds every point twice. */
const JOBS: Record<string, (a: Point[], b: Point[]) => unknown> = {
  unique: (a) => kit.unique(a),
  duplicates: (a) => kit.duplicates(a),
  groupBy: (a) => kit.groupBy(a, (point) => point).size,
  toMap: (a) => kit.toMap(a, (point, i) => [point, i]).size,
  union: (a, b) => kit.union(a, b),
  intersection: (a, b) => kit.intersection(a, b),
  difference: (a, b) => kit.difference(a, b),
  symmetricDifference: (a, b) => kit.symmetricDifference(a, b),
  without: (a, b) => kit.without(a, b),
  contentEquals: (a) => kit.contentEquals(a, a),
  includesAll: (a) => kit.includesAll(a, a),
  hashJoin: (a, b) => kit.hashJoin(a, b, (p) => p, (p) => p),
  "indexOfSlice, all near misses": (a) =>
    kit.indexOfSlice(
      new Array(a.length).fill(0),
      new Array(a.length / 2).fill(0).fill(1, -1),
    ),
  "remove, half of the items": (a) => kit.remove(a.map((_, i) => i % 2), 0),
  flatten: (a) => kit.flatten(a),
  windows: (a) => kit.windows(a, 3),
  "sample, half of the items": (a) => kit.sample(a, a.length / 2),
};

function points(count: number, from: number): Point[] {
  return Array.from({ length: count }, (_, i) => {
    const n = from + i % (count / 2);
    return [n % 1000, Math.floor(n / 1000)];
  });
}

export const cases: Case[] = Object.entries(JOBS).flatMap(([name, job]) =>
  [100_000, 1_000_000].map((items): Case => ({
    name: `${name}, ${items.toLocaleString("en-US")} items`,
    items,
    contenders: {
      tuplekit() {
        warmMaps();
        const a = points(items, 0);
        const b = points(items, items / 4);
        return () => job(a, b);
      },
    },
    answer: (result: unknown) => Array.isArray(result) ? result.length : result,
  }))
);
