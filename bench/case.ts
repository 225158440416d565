/**
 * Sets one contender up and returns the work to measure. Each contender runs in
 * a process of its own, so no two share JIT state or a heap.
 */
export type Contender = () => (() => unknown) | Promise<() => unknown>;

/** One job that several contenders do. A file in suites/ exports these as `cases`. */
export interface Case {
  name: string;
  /** How many items one run handles. Figures are given for each item. */
  items: number;
  /** `"memory"` measures the bytes that the result of the work keeps alive. */
  measure?: "time" | "memory";
  /** Whether the work needs more than one processor. */
  usesThreads?: boolean;
  /** Ours come first, and have names that start with "tuplekit". */
  contenders: Record<string, Contender>;
  /** Turns a result into the JSON answer that all must agree on. Not timed. */
  answer?: (result: never) => unknown;
}

/** A seeded source of numbers in [0, 1), so that all contenders get the same data. */
export function seeded(seed: number): () => number {
  return () => {
    seed = seed + 0x9e3779b9 | 0;
    let x = Math.imul(seed ^ seed >>> 16, 0x85ebca6b);
    x = Math.imul(x ^ x >>> 13, 0xc2b2ae35);
    return ((x ^ x >>> 16) >>> 0) / 2 ** 32;
  };
}
