// Checks /slices/parallel on Node or Bun. Argument: the root of the checkout.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import process from "node:process";
import { pathToFileURL } from "node:url";
import {
  parallelFilter,
  parallelMap,
  parallelReduce,
} from "@tuplekit/std/slices/parallel";

const module = pathToFileURL(
  `${process.argv[2]}/slices/concurrent/_test_jobs.js`,
);
const job = (name) => ({ module, export: name });
const two = { threads: 2 };

const waits = [60, 0, 10, 0];
assert.deepEqual(await parallelMap(waits, job("late"), two), waits);
assert.equal(new Set(await parallelMap(waits, job("threadId"), two)).size, 2);
assert.deepEqual(await parallelFilter([{ n: 1 }, { n: 2 }], job("isOdd")), [
  { n: 1 },
]);
assert.equal(await parallelReduce("abcde", job("join"), ">", two), ">abcde");

for (
  const [name, expected] of Object.entries({
    fail: { name: "RangeError", message: "three", code: "E3" },
    failNamed: { name: "JobError", message: "named" },
    failInHost: { name: "InvalidCharacterError" },
    missing: { name: "TypeError", message: /must be a function/ },
    giveFunction: { name: "TypeError", message: /cannot be copied/ },
    exit: { message: /a thread died \(it exited with code 3\)/ },
    crash: { message: /a thread died .*stray/s },
    rejectElsewhere: { message: /a thread died .*stray/s },
  })
) await assert.rejects(parallelMap([1, 2, 3], job(name), two), expected);

// These threads would keep the process alive if they were left behind.
await parallelMap([new Int32Array(new SharedArrayBuffer(4))], job("tick"));
const control = new AbortController();
setTimeout(() => control.abort(new Error("enough")), 300);
await assert.rejects(
  parallelMap([1], job("spin"), { signal: control.signal }),
  { message: "enough" },
);

// Under --input-type, Node refuses to start a worker from a file.
function printedBy(code) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [
    ...(process.versions.bun ? [] : ["--input-type=module"]),
    "--eval",
    `import { parallelMap } from "@tuplekit/std/slices/parallel";
    const job = ${JSON.stringify(job("print"))};
    ${code}
    console.log("ended");`,
  ], { encoding: "utf8", timeout: 300_000 });
  assert.equal(status, 0, stderr);
  return [stdout, stderr];
}

// Every line arrives, and before the call ends, however it ends.
const lines = (name) =>
  Array.from({ length: 500 }, (_, i) => `${name} ${i} é\n`).join("");
const everything = [`${lines("out")}ended\n`, lines("err")];
for (const end of ["return", "fail", "exit", "crash"]) {
  const code =
    `await parallelMap([{ lines: 500, end: "${end}" }], job).catch(() => {});`;
  assert.deepEqual(printedBy(code), everything, end);
}
assert.deepEqual(
  printedBy(`const printed = new Int32Array(new SharedArrayBuffer(4));
    const control = new AbortController();
    const run = parallelMap([{ lines: 500, end: "spin", printed }], job, {
      signal: control.signal,
    });
    while (!Atomics.load(printed, 0)) await new Promise((go) => setTimeout(go, 5));
    control.abort();
    await run.catch(() => {});`),
  everything,
);

// This timer holds nothing open, so it fires only if something else does.
setTimeout(() => {
  console.error("The process did not exit by itself");
  process.exit(1);
}, 60_000).unref();

console.log("Threads work");
