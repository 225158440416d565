// The process of one contender. It sets the work up and prints what it found as a
// line of JSON. Then it times one turn for each line that it reads.
// Arguments: the URL of the suite, the name of the case, the name of the contender.
import { createHash } from "node:crypto";
import process from "node:process";
import { createInterface } from "node:readline";
import type { Case } from "./case.ts";

/** What a contender says once it is set up. */
export interface Greeting {
  /** A digest of its result. */
  answer: string;
  /** Bytes for an item, in a case that measures memory and so takes no turns. */
  figure?: number;
}

const WARM_UP_MS = 300;
const TURN_MS = 30;

const [suite, caseName, contender] = process.argv.slice(2) as [
  string,
  string,
  string,
];
const { cases } = await import(suite) as { cases: Case[] };
const job = cases.find(({ name }) => name === caseName)!;
const work = await job.contenders[contender]!();

/** Kept, so that the engine cannot skip the work. */
let result: unknown;

/** Repeats the work for at least that long, and gives nanoseconds for an item. */
async function time(leastMs: number): Promise<number> {
  const started = performance.now();
  let runs = 0;
  let elapsed: number;
  do {
    result = undefined;
    result = work();
    if (result instanceof Promise) result = await result;
    runs++;
    elapsed = performance.now() - started;
  } while (elapsed < leastMs);
  return elapsed * 1e6 / runs / job.items;
}

async function liveBytes(): Promise<number> {
  for (let turn = 0; turn < 3; turn++) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    (globalThis as unknown as { gc(): void }).gc();
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function digest(): string {
  const text = JSON.stringify(
    job.answer ? job.answer(result as never) : result,
    (_, x) => typeof x === "bigint" ? `${x}n` : x,
  );
  if (text === undefined || text === "{}") {
    throw new Error(`"${caseName}" has no answer to check`);
  }
  return createHash("sha256").update(text).digest("hex");
}

async function setUp(): Promise<Greeting> {
  if (job.measure === "memory") {
    const before = await liveBytes();
    result = await work();
    const figure = (await liveBytes() - before) / job.items;
    return { figure, answer: digest() };
  }
  const firstMs = await time(0) * job.items / 1e6;
  const answer = digest();
  // The first runs also pay for compiling, and for growing the heap.
  if (firstMs < 1000) await time(WARM_UP_MS);
  return { answer };
}

console.log(JSON.stringify(await setUp()));
for await (const _ of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(await time(TURN_MS)));
}
