// Many collections that hold a few keys each, and live for a moment.
import { TupleMap, TupleSet } from "../../mod.ts";
import { type Case, seeded } from "../case.ts";
import { program } from "./program.ts";

/** 20,000 lists of `least` to `most` items. */
function lists<T>(
  least: number,
  most: number,
  item: (below: (n: number) => number) => T,
): T[][] {
  const random = seeded(11);
  const below = (n: number): number => Math.floor(random() * n);
  return Array.from(
    { length: 20_000 },
    () =>
      Array.from(
        { length: least + below(most - least + 1) },
        () => item(below),
      ),
  );
}

const shapes = program(
  "tiny sets: 1 to 4 pairs of integers",
  () => lists(1, 4, (below) => ({ x: below(4), y: below(4) })),
  (shapes) =>
    shapes.filter((shape) => {
      const cells = new TupleSet<[number, number]>();
      for (const { x, y } of shape) cells.add([x, y]);
      return cells.size === shape.length && cells.has([0, 0]);
    }).length,
  (shapes) =>
    shapes.filter((shape) => {
      const cells = new Set<string>();
      for (const { x, y } of shape) cells.add(`${x},${y}`);
      return cells.size === shape.length && cells.has("0,0");
    }).length,
);

const baskets = program(
  "tiny maps: 2 to 16 keys, string and integer",
  () =>
    lists(2, 16, (below) => ({
      item: ["shirt", "socks", "jacket", "hat", "trousers"][below(5)]!,
      size: 36 + below(6),
    })),
  (baskets) =>
    baskets.filter((basket) => {
      const lines = new TupleMap<[string, number], number>();
      for (const { item, size } of basket) {
        lines.update([item, size], (n = 0) => n + 1);
      }
      for (const count of lines.values()) if (count > 2) return true;
    }).length,
  (baskets) =>
    baskets.filter((basket) => {
      const lines = new Map<string, number>();
      for (const { item, size } of basket) {
        const key = `${item},${size}`;
        lines.set(key, (lines.get(key) ?? 0) + 1);
      }
      for (const count of lines.values()) if (count > 2) return true;
    }).length,
);

export const tinySets: Case[] = [shapes, baskets];
