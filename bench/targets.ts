// What the library holds itself to. A ratio is the peer's figure over ours.
import type { Result } from "./results.ts";

/** One goal, over all the cases whose names match. */
export interface Target {
  work: string;
  beside: string;
  cases: RegExp;
  /** Our contender; the first if absent. */
  ours?: string;
  /** The best of these counts in each case; `beside` if absent. */
  peers?: string[];
  /** The least ratio, as a geometric mean of the cases. */
  mean?: number;
  /** The least ratio in any one case. */
  each?: number;
}

/** The five keying workloads. */
export const COUNTS = /^count: (grid|flight|three|zip|URL and)/;

export const KEY_LIBRARIES = [
  "array-keyed-map",
  "many-keys-map",
  "Immutable.js",
  "Effect",
];

export const targets: Target[] = [
  {
    work: "TupleMap, `update`",
    beside: "template strings",
    cases: COUNTS,
    mean: 2,
    each: 1,
  },
  {
    work: "TupleMap, `update`",
    beside: "the best of four libraries",
    peers: KEY_LIBRARIES,
    cases: COUNTS,
    mean: 2.5,
    each: 1,
  },
  {
    work: "TupleMap, `get` then `set`",
    ours: "tuplekit, get then set",
    beside: "template strings",
    cases: COUNTS,
    mean: 1.3,
  },
  {
    work: "TupleMap, `update`",
    beside: "nested Maps",
    cases: COUNTS,
    mean: 0.8,
  },
  {
    work: "`sortBy`, three fields",
    beside: "es-toolkit or Remeda",
    peers: ["es-toolkit", "Remeda"],
    cases: /^sort: /,
    each: 2,
  },
  {
    work: "`sortBy`, three fields",
    beside: "hand-written comparator",
    cases: /^sort: /,
    each: 1,
  },
  {
    work: "`tuple(a, b, c)`",
    beside: "Object.freeze",
    cases: /^make a tuple/,
    each: 1 / 1.2,
  },
  { work: "`intern`", beside: "keyalesce", cases: /^intern/, each: 2.5 },
  { work: "`intern`", beside: "immutable-tuple", cases: /^intern/, each: 1 },
  { work: "`encodeKey`", beside: "fdb-tuple", cases: /^encode/, each: 4 },
  { work: "`decodeKey`", beside: "fdb-tuple", cases: /^decode/, each: 4 },
  {
    work: "SortedMap",
    beside: "sorted-btree",
    cases: /^(insert|look up|scan \d)/,
    each: 1,
  },
  { work: "`zip`", beside: "es-toolkit", cases: /^zip/, each: 1 },
  { work: "`chunk`", beside: "es-toolkit", cases: /^chunk/, each: 1 },
  { work: "`unique`", beside: "es-toolkit", cases: /^unique \w/, each: 1 },
  { work: "Deque", beside: "denque", cases: /items$/, each: 1 },
  {
    work: "`parallelMap`, two threads",
    beside: "Array.prototype.map",
    cases: /CPU-bound/,
    each: 1.6,
  },
  {
    work: "Named typed tuple, creation",
    beside: "stdlib",
    cases: /^make a named/,
    each: 25,
  },
  {
    work: "Named typed tuple, field read",
    beside: "stdlib",
    cases: /^read a field/,
    each: 2,
  },
  {
    work: "Named typed tuple, memory",
    beside: "stdlib",
    cases: /^keep a named/,
    each: 10,
  },
  {
    work: "TypedTable, cursor scan",
    beside: "Float64Array loop",
    cases: /^scan a table/,
    each: 0.5,
  },
];

/** A target's ratio in each of the results that it is about. */
export function ratiosOf(
  { beside, cases, ours, peers = [beside] }: Target,
  results: Result[],
): number[] {
  return results
    .filter(({ name, figures }) =>
      cases.test(name) && peers.every((peer) => peer in figures)
    )
    .map(({ figures }) =>
      Math.min(...peers.map((peer) => figures[peer]!)) /
      figures[ours ?? Object.keys(figures)[0]!]!
    );
}
