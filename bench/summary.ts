// The sets of cases that the chart and the tables sum up.
import { groupBy } from "../mod.ts";
import type { Figure } from "./figures.ts";
import type { Runtime } from "./runtimes.ts";

/** One line of the summary, over all the cases whose names match. */
export interface Line {
  work: string;
  beside: string;
  suite: string;
  cases: RegExp;
  /** The best of the contenders whose names match counts in each case. */
  peers: RegExp;
  /** Whether the README repeats it. */
  headline?: boolean;
}

export const lines: Line[] = [
  {
    work: "Whole programs with tuple keys",
    beside: "glued strings",
    suite: "programs",
    cases: /^/,
    peers: /template/,
    headline: true,
  },
  {
    work: "Counting rows",
    beside: "glued strings",
    suite: "keys",
    cases: /^count/,
    peers: /template/,
  },
  {
    work: "Counting rows",
    beside: "the best of 4 libraries",
    suite: "keys",
    cases: /^held/,
    peers: /array-keyed-map|many-keys-map|Immutable|Effect/,
  },
  {
    work: "Counting rows",
    beside: "nested Maps",
    suite: "keys",
    cases: /^count/,
    peers: /nested/,
    headline: true,
  },
  {
    work: "Counting rows by records",
    beside: "JSON.stringify keys",
    suite: "native_map",
    cases: /^record/,
    peers: /JSON/,
  },
  {
    work: "groupBy on one string or number",
    beside: "a native Map",
    suite: "native_map",
    cases: /^groupBy/,
    peers: /native/,
  },
  {
    work: "sortBy, shuffled rows",
    beside: "a comparator",
    suite: "sorting",
    cases: /^sort: /,
    peers: /comparator/,
    headline: true,
  },
  {
    work: "sortBy, rows in order or few",
    beside: "a comparator",
    suite: "sorting",
    cases: /^(in order|short lists): /,
    peers: /comparator/,
    headline: true,
  },
  {
    work: "sortBy, the first ten",
    beside: "a comparator and slice",
    suite: "sorting",
    cases: /^first ten: /,
    peers: /comparator/,
  },
  {
    work: "SortedMap",
    beside: "sorted-btree",
    suite: "sorted_map",
    cases: /^/,
    peers: /sorted-btree/,
  },
  {
    work: "PriorityQueue",
    beside: "tinyqueue",
    suite: "queues",
    cases: /^heap: /,
    peers: /tinyqueue/,
  },
  {
    work: "Dijkstra with PriorityMap",
    beside: "tinyqueue and strings",
    suite: "paths",
    cases: /^/,
    peers: /tinyqueue/,
  },
];

/** A line's ratio in each of its cases, on one runtime. */
export function ratiosOf(
  line: Line,
  runtime: Runtime,
  figures: Figure[],
): number[] {
  const rows = figures.filter((row) =>
    row.suite === line.suite && row.runtime === runtime &&
    line.cases.test(row.case) && line.peers.test(row.contender)
  );
  return Array.from(
    groupBy(rows, (row) => row.case).values(),
    (peers) => Math.min(...peers.map(({ ratio }) => ratio)),
  );
}
