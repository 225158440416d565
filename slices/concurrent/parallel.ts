import { toArray } from "../../internal/_to_array.ts";
import { withThreads } from "./_thread_pool.ts";

/**
 * Where a thread finds a function. The function may be async.
 *
 * @example
 * ```ts
 * import { type ExportedFunction, parallelMap } from "@tuplekit/std/slices/parallel";
 * import { assertEquals } from "@std/assert";
 *
 * const negate: ExportedFunction = {
 *   module: "data:text/javascript,export default (n) => -n",
 * };
 * assertEquals(await parallelMap([1], negate), [-1]);
 * ```
 */
export interface ExportedFunction {
  /** The absolute URL of a module, which each thread imports once. */
  module: URL | string;
  /** The name of the export, `"default"` if left out. */
  export?: string;
}

/**
 * How the work is shared out.
 *
 * @example
 * ```ts
 * import { parallelMap, type ParallelOptions } from "@tuplekit/std/slices/parallel";
 * import { assertEquals } from "@std/assert";
 *
 * const options: ParallelOptions = { threads: 2, chunkSize: 1 };
 * const module = "data:text/javascript,export default (n) => -n";
 * assertEquals(await parallelMap([1, 2], { module }, options), [-1, -2]);
 * ```
 */
export interface ParallelOptions {
  /** The most threads to start. The default is the number of cores. */
  threads?: number;
  /** How many items a thread takes at a time. The default gives each about 32 turns. */
  chunkSize?: number;
  /** Stops the threads. The call then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/**
 * Maps items on worker threads. Items and results are copied as by
 * `structuredClone`, so they lose their class: a Buffer becomes a Uint8Array.
 *
 * @example
 * ```ts
 * import { parallelMap } from "@tuplekit/std/slices/parallel";
 * import { assertEquals } from "@std/assert";
 *
 * const module = "data:text/javascript,export default ([x, y]) => Math.hypot(x, y)";
 * const lengths: number[] = await parallelMap([[3, 4], [5, 12]], { module });
 * assertEquals(lengths, [5, 13]);
 * ```
 *
 * @typeParam R What the function gives. The compiler cannot check this.
 * @param items The items.
 * @param fn The function, called with an item and its index.
 * @param options The number of threads, the size of a chunk and a signal.
 * @returns The results, in the order of `items`.
 */
export function parallelMap<R = unknown>(
  items: Iterable<unknown>,
  fn: ExportedFunction,
  options: ParallelOptions = {},
): Promise<R[]> {
  return withThreads("map", fn, options, async (run) => {
    const results = toArray(items, "map in parallel") as R[];
    let index = 0;
    for (const chunk of await run<R[]>(results)) {
      for (const result of chunk) results[index++] = result;
    }
    return results;
  });
}

/**
 * Keeps the items that pass a test, which runs on worker threads. It gets copies,
 * as from `structuredClone`, without their class: a Buffer becomes a Uint8Array.
 *
 * @example
 * ```ts
 * import { parallelFilter } from "@tuplekit/std/slices/parallel";
 * import { assertEquals } from "@std/assert";
 *
 * const module = "data:text/javascript,export default (n) => n > 1";
 * assertEquals(await parallelFilter([3, 1, 2], { module }), [3, 2]);
 * ```
 *
 * @param items The items.
 * @param fn The test, called with an item and its index.
 * @param options The number of threads, the size of a chunk and a signal.
 * @returns The items themselves, not copies, in their order.
 */
export function parallelFilter<T>(
  items: Iterable<T>,
  fn: ExportedFunction,
  options: ParallelOptions = {},
): Promise<T[]> {
  return withThreads("filter", fn, options, async (run) => {
    const all = toArray(items, "filter in parallel");
    const kept: T[] = [];
    let index = 0;
    for (const verdicts of await run<Uint8Array>(all)) {
      for (const passed of verdicts) {
        if (passed) kept.push(all[index]!);
        index++;
      }
    }
    return kept;
  });
}

/**
 * Combines items on worker threads. Chunks are reduced apart and their results
 * then combined in order, so the function must be associative, and must take what
 * it returns. It need not be commutative. Values are copied as by
 * `structuredClone`, so they lose their class: a Buffer becomes a Uint8Array.
 *
 * @example
 * ```ts
 * import { parallelReduce } from "@tuplekit/std/slices/parallel";
 * import { assertEquals } from "@std/assert";
 *
 * const module = "data:text/javascript,export default (a, b) => a * b";
 * assertEquals(await parallelReduce([2n, 3n, 4n], { module }, 1n), 24n);
 * ```
 *
 * @param items The items.
 * @param fn The function, called with two values.
 * @param initial Used once, before the first item. The result if there is none.
 * @param options The number of threads, the size of a chunk and a signal.
 * @returns The combined value.
 */
export function parallelReduce<T>(
  items: Iterable<T>,
  fn: ExportedFunction,
  initial: T,
  options: ParallelOptions = {},
): Promise<T> {
  const hasInitial = arguments.length > 2;
  return withThreads("reduce", fn, options, async (run) => {
    if (!hasInitial) {
      throw new TypeError(
        "Cannot reduce in parallel: an initial value is needed, got none",
      );
    }
    const parts = await run<T>(toArray(items, "reduce in parallel"));
    if (parts.length === 0) return initial;
    parts.unshift(initial);
    return (await run<T>(parts, parts.length))[0]!;
  });
}
