import * as es from "es-toolkit";
import { chunk, sumBy, unique, zip } from "../../mod.ts";
import { type Case, seeded } from "../case.ts";

// With many more, the time is the garbage collector's and not the contender's.
const COUNT = 10_000;

function numbers(distinct = COUNT): number[] {
  const random = seeded(distinct);
  return Array.from({ length: COUNT }, () => Math.floor(random() * distinct));
}

function words(distinct = COUNT): string[] {
  return numbers(distinct).map((n) => `word ${n}`);
}

/** Runs a contender on values of several kinds first, as a real program would. */
function warm(use: (items: unknown[]) => unknown): void {
  const kinds = [(i: number) => i, Math.sqrt, String, (i: number) => ({ i })];
  for (const kind of kinds) {
    const items = Array.from({ length: 500 }, (_, i) => kind(i % 100));
    for (let i = 0; i < 20; i++) use(items);
  }
}

/** A case whose contenders all get the same items, and the same warm-up. */
function race(
  name: string,
  make: () => unknown[],
  contenders: Record<string, (items: unknown[]) => unknown>,
): Case {
  const entries = Object.entries(contenders).map(([who, use]) => [who, () => {
    warm(use);
    const items = make();
    return () => use(items);
  }]);
  return { name, items: COUNT, contenders: Object.fromEntries(entries) };
}

const chunks = (size: number) => ({
  "tuplekit": (items: unknown[]) => chunk(items, size),
  "es-toolkit": (items: unknown[]) => es.chunk(items, size),
});
const lengthOf = (item: unknown) => typeof item === "string" ? item.length : 1;
const uniques = { "tuplekit": unique, "es-toolkit": es.uniq };

export const cases: Case[] = [
  race("zip two arrays", words, {
    "tuplekit": (items) => zip(items, items),
    "tuplekit, then freezing each row": (items) => {
      const rows = zip(items, items);
      for (const row of rows) Object.freeze(row);
      return rows;
    },
    "es-toolkit": (items) => es.zip(items, items),
  }),
  race("zip four arrays", numbers, {
    "tuplekit": (items) => zip(items, items, items, items),
    "es-toolkit": (items) => es.zip(items, items, items, items),
  }),
  race("chunk numbers by 3", numbers, chunks(3)),
  race("chunk strings by 10", words, chunks(10)),
  race("chunk numbers by 100", numbers, chunks(100)),
  race("chunk strings by 1,000", words, chunks(1000)),
  race("unique integers, most distinct", numbers, uniques),
  race("unique integers, 100 distinct", () => numbers(100), uniques),
  race(
    "unique fractions, most distinct",
    () => numbers().map(Math.sqrt),
    uniques,
  ),
  race("unique strings, most distinct", words, uniques),
  race("unique strings, 100 distinct", () => words(100), uniques),
  race("sumBy the lengths of strings", words, {
    "tuplekit": (items) => sumBy(items, lengthOf),
    "es-toolkit": (items) => es.sumBy(items, lengthOf),
  }),
];
