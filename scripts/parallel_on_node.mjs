// Checks /slices/parallel from the npm build, on Node or Bun. Run it after
// `npm run prepare`.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import process from "node:process";
import {
  parallelFilter,
  parallelMap,
  parallelReduce,
} from "@tuplekit/std/slices/parallel";

// This timer holds nothing open, so it fires only if something else does.
setTimeout(() => {
  console.error("The process did not exit by itself");
  process.exit(1);
}, 60_000).unref();

const module = new URL("../slices/concurrent/_test_jobs.js", import.meta.url);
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

if (!process.versions.bun) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [
    "--input-type=module",
    "--eval",
    `import { parallelMap } from "${
      import.meta.resolve("@tuplekit/std/slices/parallel")
    }";
    console.log(String(await parallelMap(["a"], { module: "${module}" })));`,
  ], { encoding: "utf8", timeout: 30_000 });
  assert.deepEqual([stdout, status], ["a,0\n", 0], stderr);
}

console.log("/slices/parallel works from the npm build");
