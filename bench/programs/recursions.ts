// Memoized recursions.
import { memoize, TupleMap } from "../../mod.ts";
import { type Case, seeded } from "../case.ts";
import { program } from "./program.ts";

function strands(): string[] {
  const random = seeded(8);
  const base = (): string => "ACGT"[Math.floor(random() * 4)]!;
  return [250, 250].map((length) => Array.from({ length }, base).join(""));
}

const editDistance = program("edit distance: memoize, 2 integers", strands, (
  [a = "", b = ""],
) => {
  const cost = memoize((i: number, j: number): number =>
    i === 0 || j === 0 ? i + j : Math.min(
      cost(i - 1, j) + 1,
      cost(i, j - 1) + 1,
      cost(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
    )
  );
  return cost(a.length, b.length);
}, ([a = "", b = ""]) => {
  const cache = new Map<string, number>();
  function cost(i: number, j: number): number {
    const key = `${i},${j}`;
    let result = cache.get(key);
    if (result !== undefined) return result;
    result = i === 0 || j === 0 ? i + j : Math.min(
      cost(i - 1, j) + 1,
      cost(i, j - 1) + 1,
      cost(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
    );
    cache.set(key, result);
    return result;
  }
  return cost(a.length, b.length);
});

const COINS = [200, 100, 50, 20, 10, 5, 2, 1];

const change = program("coin change: memoize, nested", () => 3000, (total) => {
  const ways = memoize((left: number, coins: number[]): number =>
    left <= 0 || coins.length === 0
      ? Number(left === 0)
      : ways(left - coins[0]!, coins) + ways(left, coins.slice(1))
  );
  return Array.from({ length: total }, (_, left) => ways(left, COINS)).at(-1);
}, (total) => {
  const cache = new Map<string, number>();
  function ways(left: number, coins: number[]): number {
    const key = `${left};${coins}`;
    let result = cache.get(key);
    if (result !== undefined) return result;
    result = left <= 0 || coins.length === 0
      ? Number(left === 0)
      : ways(left - coins[0]!, coins) + ways(left, coins.slice(1));
    cache.set(key, result);
    return result;
  }
  return Array.from({ length: total }, (_, left) => ways(left, COINS)).at(-1);
});

const hailstone = (n: bigint): bigint => n % 2n === 0n ? n / 2n : 3n * n + 1n;

const collatz = program("Collatz lengths: 1 bigint", () => 20_000n, (limit) => {
  const cache = new TupleMap<[bigint], number>([[[1n], 0]]);
  const steps = (n: bigint): number =>
    cache.getOrInsertComputed([n], () => steps(hailstone(n)) + 1);
  let longest = 0;
  for (let n = 1n; n < limit; n++) longest = Math.max(longest, steps(n));
  return longest;
}, (limit) => {
  const cache = new Map([["1", 0]]);
  function steps(n: bigint): number {
    const key = `${n}`;
    let result = cache.get(key);
    if (result === undefined) cache.set(key, result = steps(hailstone(n)) + 1);
    return result;
  }
  let longest = 0;
  for (let n = 1n; n < limit; n++) longest = Math.max(longest, steps(n));
  return longest;
});

export const recursions: Case[] = [editDistance, change, collatz];
