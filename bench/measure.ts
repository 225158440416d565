// Measures one contender in this process and prints the figure as JSON.
// Arguments: the URL of the suite, the name of the case, the name of the contender.
import { createHash } from "node:crypto";
import process from "node:process";
import { do_not_optimize, measure } from "mitata";
import type { Case } from "./case.ts";

const [suite, caseName, contender] = process.argv.slice(2) as [
  string,
  string,
  string,
];
const { cases } = await import(suite) as { cases: Case[] };
const job = cases.find(({ name }) => name === caseName)!;
const work = await job.contenders[contender]!();

async function liveBytes(): Promise<number> {
  for (let turn = 0; turn < 3; turn++) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    (globalThis as unknown as { gc(): void }).gc();
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function digest(result: unknown): string {
  const answer = job.answer ? job.answer(result as never) : result;
  const text = JSON.stringify(
    answer,
    (_, x) => typeof x === "bigint" ? `${x}n` : x,
  );
  if (text === undefined || text === "{}") {
    throw new Error(`"${caseName}" has no answer to check`);
  }
  return createHash("sha256").update(text).digest("hex");
}

async function memory(): Promise<{ total: number; answer: string }> {
  const before = await liveBytes();
  const result = await work();
  const total = await liveBytes() - before;
  return { total, answer: digest(result) };
}

async function time(): Promise<{ total: number; answer: string }> {
  const started = performance.now();
  const first = work();
  const answer = digest(await first);
  const slow = performance.now() - started > 1000;
  // The first runs also pay for compiling, and for growing the heap.
  for (let run = 0; run < 5 && performance.now() - started < 1500; run++) {
    await work();
  }
  const sample = first instanceof Promise
    ? async () => do_not_optimize(await work())
    : () => do_not_optimize(work());
  const { p50 } = await measure(sample, {
    min_samples: slow ? 1 : 5,
    min_cpu_time: 5e8,
  });
  return { total: p50, answer };
}

const { total, answer } = await (job.measure === "memory" ? memory() : time());
console.log(JSON.stringify({ figure: total / job.items, answer }));
