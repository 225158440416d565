import { assert, assertEquals, assertRejects } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { runTasks, runTasksSettled } from "./run_tasks.ts";

Deno.test("runTasks() keeps the order and type of each result", async () => {
  const results = await runTasks([
    () => Promise.resolve("a"),
    (signal) => signal.aborted,
  ]);
  expectTypeOf(results).toEqualTypeOf<[string, boolean]>();
  assertEquals(results, ["a", false]);
  const fromSet = await runTasks(new Set([() => Promise.resolve(1)]));
  expectTypeOf(fromSet).toEqualTypeOf<number[]>();
  assertEquals(fromSet, [1]);
});

Deno.test("runTasks() aborts running tasks at the first error and starts no more", async () => {
  const signals: AbortSignal[] = [];
  const waiting = (signal: AbortSignal) =>
    new Promise(() => signals.push(signal));
  const failing = () => Promise.reject(new Error("no"));
  await assertRejects(
    () => runTasks([waiting, failing, waiting], { limit: 2 }),
    Error,
    "no",
  );
  assert(signals.length === 1 && signals[0]!.aborted);
});

Deno.test("runTasksSettled() gives every outcome", async () => {
  const outcomes = await runTasksSettled(
    [() => Promise.reject("no"), () => Promise.resolve(1)],
    { limit: 1 },
  );
  expectTypeOf(outcomes[1]).toEqualTypeOf<PromiseSettledResult<number>>();
  assertEquals(outcomes, [
    { status: "rejected", reason: "no" },
    { status: "fulfilled", value: 1 },
  ]);
});

Deno.test("runTasks() starts nothing if a task is not a function", async () => {
  let calls = 0;
  await assertRejects(
    () => runTasks([() => calls++, Promise.resolve() as never]),
    TypeError,
    "task 1 must be a function, got an instance of Promise",
  );
  await assertRejects(() => runTasksSettled(1 as never), TypeError, "Cannot");
  assertEquals(calls, 0);
});
