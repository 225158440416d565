// A cache with a limit, beside the usual one: a Map that is kept in order of use.
import { memoize } from "../../mod.ts";
import { type Case, seeded } from "../case.ts";
import { warmMaps } from "../warm.ts";

type Price = (item: string, size: number) => number;

const CALLS = 100_000;
const price: Price = (item, size) => item.length * size;

function gluedCache(maxSize: number): Price {
  const cache = new Map<string, number>();
  // One iterator, since a new one would pass all the deleted entries each time.
  const oldest = cache.keys();
  return (item, size) => {
    const key = `${item},${size}`;
    const result = cache.get(key) ?? price(item, size);
    cache.delete(key);
    cache.set(key, result);
    if (cache.size > maxSize) cache.delete(oldest.next().value!);
    return result;
  };
}

/** Calls with 4,000 different pairs of arguments. */
function limited(name: string, maxSize: number): Case {
  const on = (make: () => Price): () => number => {
    const random = seeded(12);
    const calls = Array.from({ length: CALLS }, () => ({
      item: ["shirt", "socks", "jacket", "hat"][Math.floor(random() * 4)]!,
      size: Math.floor(random() * 1000),
    }));
    return () => {
      const cached = make();
      return calls.reduce((sum, { item, size }) => sum + cached(item, size), 0);
    };
  };
  return {
    name: `maxSize: ${name}`,
    items: CALLS,
    contenders: {
      tuplekit: () => (warmMaps(), on(() => memoize(price, { maxSize }))),
      "template strings": () => on(() => gluedCache(maxSize)),
    },
  };
}

export const cases: Case[] = [
  limited("mostly hits", 3800),
  limited("mostly misses", 500),
];
