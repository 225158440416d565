// The figures of every case, as they are kept in figures.csv.
import { autoType, csvFormat, csvParse } from "d3-dsv";
import { sortBy, TupleSet } from "../mod.ts";
import type { Runtime } from "./runtimes.ts";

/** One contender of one case on one runtime. */
export interface Figure {
  suite: string;
  case: string;
  runtime: Runtime;
  contender: string;
  /** The time or memory for one item. */
  figure: number;
  unit: "ns" | "B";
  /** The contender's time or memory over that of the case's first, which is ours. */
  ratio: number;
}

const FILE = new URL("figures.csv", import.meta.url);

/**
 * Saves figures in place of the last ones for their cases and runtimes, and
 * returns all that the file then holds.
 *
 * @param isCase Whether a case still exists. The figures of others are dropped.
 */
export function saveFigures(
  figures: Figure[],
  isCase: (figure: Figure) => boolean,
): Figure[] {
  const raceOf = (f: Figure): string[] => [f.suite, f.case, f.runtime];
  const raced = new TupleSet(figures.map(raceOf));
  const kept = csvParse<Figure, string>(Deno.readTextFileSync(FILE), autoType)
    .filter((old) => isCase(old) && !raced.has(raceOf(old)));
  const all = sortBy([...kept, ...figures], raceOf).map((row) => ({
    ...row,
    figure: Number(row.figure.toPrecision(3)),
    ratio: Number(row.ratio.toPrecision(3)),
  }));
  Deno.writeTextFileSync(FILE, `${csvFormat(all)}\n`);
  return all;
}

/** A figure with about three significant digits. */
export function rounded(figure: number): string {
  return figure >= 100
    ? Math.round(figure).toLocaleString("en")
    : figure.toFixed(figure >= 10 ? 1 : 2);
}

/** The geometric mean of some ratios. */
export function meanOf(ratios: number[]): number {
  const logs = ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0);
  return Math.exp(logs / ratios.length);
}

/** The mean of some ratios, and the worst in brackets. */
export function meanAndWorst(ratios: number[]): string {
  return `${rounded(meanOf(ratios))} (${rounded(Math.min(...ratios))})`;
}
