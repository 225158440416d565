import { checkFunction, checkNoCallback } from "../internal/_check.ts";
import { isThenable } from "../internal/_thenable.ts";
import { pair } from "./pair.ts";

/**
 * Calls an async function, and measures the time until its promise is fulfilled.
 *
 * @example
 * ```ts
 * import { timed } from "@tuplekit/std/pair";
 * import { assert } from "@std/assert";
 *
 * const [value, milliseconds] = await timed(() => Promise.resolve("done"));
 * assert(value === "done" && milliseconds >= 0);
 * ```
 *
 * @param fn The function. A rejection is passed on.
 * @returns A promise of the value and the milliseconds.
 */
export function timed<T>(
  fn: () => PromiseLike<T>,
): Promise<readonly [value: T, milliseconds: number]>;
/**
 * Calls a function, and measures how long it takes by `performance.now()`.
 *
 * @example
 * ```ts
 * import { timed } from "@tuplekit/std/pair";
 * import { assert } from "@std/assert";
 *
 * const [value, milliseconds] = timed(() => 6 * 7);
 * assert(value === 42 && milliseconds >= 0);
 * ```
 *
 * @param fn The function. What it throws is passed on; to time a failure too,
 * call `attempt` inside it.
 * @returns The value and the milliseconds.
 */
export function timed<T>(
  fn: () => T,
): readonly [value: T, milliseconds: number];
export function timed(fn: () => unknown): unknown {
  checkFunction(fn, "time a call", "fn");
  checkNoCallback(
    arguments[1],
    "time a call",
    "const [value, milliseconds] = timed(fn)",
  );
  const start = performance.now();
  const stop = (value: unknown) => pair(value, performance.now() - start);
  const value = fn();
  return isThenable(value) ? Promise.resolve(value).then(stop) : stop(value);
}
