import { tuple } from "../../mod.ts";
import type { Case } from "../case.ts";

const COUNT = 200_000;

function making(
  make: (a: number, b: string, c: number) => readonly unknown[],
): () => unknown {
  // Keeping the latest results stops the engine from skipping the allocation.
  const latest = new Array(64).fill(null);
  return () => {
    for (let i = 0; i < COUNT; i++) latest[i & 63] = make(i, "b", i + 1);
    return latest;
  };
}

export const cases: Case[] = [{
  name: "make a tuple of three",
  items: COUNT,
  contenders: {
    "tuplekit": () => making((a, b, c) => tuple(a, b, c)),
    "Object.freeze": () => making((a, b, c) => Object.freeze([a, b, c])),
  },
}];
