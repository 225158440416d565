import { pathToFileURL } from "node:url";
import { mapConcurrent } from "../../mod.ts";
import { parallelMap } from "../../slices/parallel.ts";
import type { Case } from "../case.ts";

// From the project's root, because on Node this suite runs from another folder.
const module = pathToFileURL("bench/collatz.js").href;

const upTo = (length: number) => Array.from({ length }, (_, i) => i);

/** Starting and stopping the threads is part of what is timed. */
function mapCase(name: string, items: number, fn: string): Case {
  return {
    name,
    items,
    usesThreads: true,
    contenders: {
      "tuplekit, 2 threads": () => {
        const input = upTo(items);
        return () => parallelMap(input, { module, export: fn }, { threads: 2 });
      },
      "Array.prototype.map": async () => {
        const input = upTo(items);
        const exports = await import(module);
        return () => input.map(exports[fn]);
      },
    },
  };
}

function concurrentCase(items: number): Case {
  return {
    name: `map concurrently, ${items.toLocaleString("en")} items`,
    items,
    contenders: {
      "tuplekit": () => {
        const input = upTo(items);
        return () =>
          mapConcurrent(input, (n) => Promise.resolve(n), { limit: 8 });
      },
    },
  };
}

export const cases: Case[] = [
  mapCase("parallel map, CPU-bound", 1000, "collatzSteps"),
  mapCase("parallel map, overhead on 2 items", 2, "double"),
  mapCase("parallel map, overhead on 100,000 items", 100_000, "double"),
  mapCase("parallel map, overhead on 1,000,000 items", 1_000_000, "double"),
  concurrentCase(100_000),
  concurrentCase(1_000_000),
];
