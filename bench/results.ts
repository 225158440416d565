// The figures of the latest runs, which the report is made from.
import type { Runtime } from "./runtimes.ts";

/** One case on one runtime: nanoseconds or bytes an item, for each contender. */
export interface Result {
  suite: string;
  name: string;
  runtime: Runtime;
  unit: "ns" | "B";
  figures: Record<string, number>;
}

const FILE = new URL(".build/results.json", import.meta.url);

/** The saved results. */
export function loadResults(): Result[] {
  try {
    return JSON.parse(Deno.readTextFileSync(FILE));
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return [];
    throw error;
  }
}

/** Saves a result in place of the last one for its case and runtime. */
export function saveResult(result: Result): void {
  const results = loadResults();
  const old = results.findIndex(({ name, runtime }) =>
    name === result.name && runtime === result.runtime
  );
  results[old < 0 ? results.length : old] = result;
  Deno.mkdirSync(new URL(".", FILE), { recursive: true });
  Deno.writeTextFileSync(FILE, JSON.stringify(results));
}

/** A figure with about three significant digits. */
export function rounded(figure: number): string {
  return figure >= 100
    ? Math.round(figure).toLocaleString("en")
    : figure.toFixed(figure >= 10 ? 1 : 2);
}
