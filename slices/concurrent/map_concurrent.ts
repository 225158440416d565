import { checkFunction } from "../../internal/_check.ts";
import { runLimited, settling } from "./_run_limited.ts";

/**
 * The options of {@linkcode mapConcurrent}, `runTasks` and their settled forms.
 *
 * @example
 * ```ts
 * import { type ConcurrentOptions, mapConcurrent } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const options: ConcurrentOptions = { limit: 2 };
 * assertEquals(await mapConcurrent([1, 2, 3], (n) => -n, options), [-1, -2, -3]);
 * ```
 */
export interface ConcurrentOptions {
  /** The most calls under way at once: 1 or more. The default is `Infinity`. */
  limit?: number;
  /** Stops the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/**
 * Maps items with an async function, several at a time.
 *
 * The first error, or an abort, rejects at once: no further call starts, the
 * signals of the calls under way are aborted, and the source is closed. What
 * those calls throw later is dropped, and is never an unhandled rejection.
 *
 * @example
 * ```ts
 * import { mapConcurrent } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const texts = await mapConcurrent(
 *   ["data:,one", "data:,two"],
 *   async (url, _index, signal) => (await fetch(url, { signal })).text(),
 *   { limit: 8 },
 * );
 * assertEquals(texts, ["one", "two"]);
 * ```
 *
 * @param items The items. Under a limit, each is read only when it can start.
 * @param fn Called with an item, its index and a signal.
 * @param options The limit and a signal.
 * @returns The results, in the order of `items`.
 */
export async function mapConcurrent<T, R>(
  items: Iterable<T> | AsyncIterable<T>,
  fn: (item: T, index: number, signal: AbortSignal) => R,
  options: ConcurrentOptions = {},
): Promise<Awaited<R>[]> {
  checkFunction(fn, "map concurrently");
  return await runLimited(items, fn, options, "map concurrently");
}

/**
 * Like {@linkcode mapConcurrent}, but goes on after an error and gives every
 * outcome, as `Promise.allSettled` does. An abort, or an error from the source
 * itself, still rejects.
 *
 * @example
 * ```ts
 * import { mapConcurrentSettled } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const outcomes = await mapConcurrentSettled(["{", "1"], (s) => JSON.parse(s));
 * assertEquals(outcomes.map((o) => o.status), ["rejected", "fulfilled"]);
 * ```
 *
 * @param items The items. Under a limit, each is read only when it can start.
 * @param fn Called with an item, its index and a signal.
 * @param options The limit and a signal.
 * @returns The outcomes, in the order of `items`.
 */
export async function mapConcurrentSettled<T, R>(
  items: Iterable<T> | AsyncIterable<T>,
  fn: (item: T, index: number, signal: AbortSignal) => R,
  options: ConcurrentOptions = {},
): Promise<PromiseSettledResult<Awaited<R>>[]> {
  checkFunction(fn, "map concurrently");
  return await runLimited(items, settling(fn), options, "map concurrently");
}
