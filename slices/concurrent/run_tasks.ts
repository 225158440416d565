import { checkFunction } from "../../internal/_check.ts";
import { toArray } from "../../internal/_to_array.ts";
import { runLimited, settling } from "./_run_limited.ts";
import type { ConcurrentOptions } from "./map_concurrent.ts";

type Task = (signal: AbortSignal) => unknown;

/**
 * Runs functions, several at a time, and keeps the type of each one's result. It
 * stops at the first error or an abort, as `mapConcurrent` does.
 *
 * @example
 * ```ts
 * import { runTasks } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const [name, count] = await runTasks([
 *   async (signal) => (await fetch("data:,Ada", { signal })).text(),
 *   () => Promise.resolve(3),
 * ], { limit: 2 });
 * assertEquals(name.repeat(count), "AdaAdaAda");
 * ```
 *
 * @param tasks The functions. Each is called with a signal.
 * @param options The limit and a signal.
 * @returns The results, in the order of `tasks`.
 */
export function runTasks<
  T extends readonly ((signal: AbortSignal) => unknown)[] | [],
>(
  tasks: T,
  options?: ConcurrentOptions,
): Promise<
  {
    -readonly [I in keyof T]: T[I] extends (signal: AbortSignal) => infer R
      ? Awaited<R>
      : never;
  }
>;
/** Runs the functions of any iterable, several at a time. */
export function runTasks<R>(
  tasks: Iterable<(signal: AbortSignal) => R>,
  options?: ConcurrentOptions,
): Promise<Awaited<R>[]>;
export async function runTasks(
  tasks: Iterable<Task>,
  options: ConcurrentOptions = {},
): Promise<unknown[]> {
  return await runLimited(checked(tasks), call, options, "run tasks");
}

/**
 * Like {@linkcode runTasks}, but goes on after an error and gives every outcome,
 * as `Promise.allSettled` does. An abort still rejects.
 *
 * @example
 * ```ts
 * import { runTasksSettled } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const [first, second] = await runTasksSettled([
 *   () => Promise.reject(new Error("offline")),
 *   () => Promise.resolve(3),
 * ]);
 * assertEquals(first.status, "rejected");
 * assertEquals(second, { status: "fulfilled", value: 3 });
 * ```
 *
 * @param tasks The functions. Each is called with a signal.
 * @param options The limit and a signal.
 * @returns The outcomes, in the order of `tasks`.
 */
export function runTasksSettled<
  T extends readonly ((signal: AbortSignal) => unknown)[] | [],
>(
  tasks: T,
  options?: ConcurrentOptions,
): Promise<
  {
    -readonly [I in keyof T]: T[I] extends (signal: AbortSignal) => infer R
      ? PromiseSettledResult<Awaited<R>>
      : never;
  }
>;
/** Runs the functions of any iterable, and gives every outcome. */
export function runTasksSettled<R>(
  tasks: Iterable<(signal: AbortSignal) => R>,
  options?: ConcurrentOptions,
): Promise<PromiseSettledResult<Awaited<R>>[]>;
export async function runTasksSettled(
  tasks: Iterable<Task>,
  options: ConcurrentOptions = {},
): Promise<unknown[]> {
  return await runLimited(checked(tasks), settling(call), options, "run tasks");
}

/** Checks every task before any starts. */
function checked(tasks: Iterable<Task>): Task[] {
  const list = toArray(tasks, "run tasks", "the tasks");
  list.forEach((task, i) => checkFunction(task, "run tasks", `task ${i}`));
  return list;
}

function call(task: Task, _index: number, signal: AbortSignal): unknown {
  return task(signal);
}
