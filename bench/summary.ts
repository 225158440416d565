// The means that the README and the performance page lead with.
import { type Result, rounded } from "./results.ts";

/** One line of a summary, over all the cases whose names match. */
export interface Line {
  work: string;
  beside: string;
  suite: string;
  cases: RegExp;
  /** The best of these counts in each case. By default, of all but ours. */
  peers?: string[];
  /** Whether the README repeats it. */
  headline?: boolean;
}

const LIBRARIES = [
  "array-keyed-map",
  "many-keys-map",
  "Immutable.js",
  "Effect",
];

export const lines: Line[] = [
  {
    work: "Whole programs with tuple keys",
    beside: "Template-string keys",
    suite: "programs",
    cases: /^/,
    headline: true,
  },
  {
    work: "Counting rows",
    beside: "Template-string keys",
    suite: "keys",
    cases: /^count/,
    peers: ["template strings"],
  },
  {
    work: "Counting rows by held arrays",
    beside: "The best of four keyed-map libraries",
    suite: "keys",
    cases: /^held/,
    peers: LIBRARIES,
    headline: true,
  },
  {
    work: "Counting rows",
    beside: "Hand-written nested Maps",
    suite: "keys",
    cases: /^count/,
    peers: ["nested Maps"],
    headline: true,
  },
  {
    work: "`groupBy` on one string or number",
    beside: "A loop over a native Map",
    suite: "native_map",
    cases: /^groupBy/,
  },
  {
    work: "Counting rows by records",
    beside: "`JSON.stringify` keys",
    suite: "native_map",
    cases: /^record/,
  },
  {
    work: "`sortBy`, two or three columns",
    beside: "A hand-written comparator",
    suite: "sorting",
    cases: /^sort: /,
    peers: ["hand-written comparator"],
    headline: true,
  },
  {
    work: "`sortBy`, the first ten of 200,000",
    beside: "The same, then `slice`",
    suite: "sorting",
    cases: /^first ten: /,
  },
  {
    work: "PriorityQueue of number tuples",
    beside: "tinyqueue",
    suite: "queues",
    cases: /^heap: /,
    peers: ["tinyqueue"],
  },
];

/** The geometric mean of a line's ratios, and the worst. Empty if it has none. */
export function meanOf(line: Line, results: Result[]): string {
  const ratios = results
    .filter(({ suite, name }) => suite === line.suite && line.cases.test(name))
    .map(({ figures }) => {
      const [ours, ...others] = Object.keys(figures);
      const peers = (line.peers ?? others).map((peer) => figures[peer]!);
      return Math.min(...peers) / figures[ours!]!;
    });
  if (ratios.length === 0) return "";
  const logs = ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0);
  return `${rounded(Math.exp(logs / ratios.length))} (${
    rounded(Math.min(...ratios))
  })`;
}
