/**
 * Map, filter and reduce on worker threads, for work that keeps a core busy.
 *
 * A closure cannot cross threads, so the function is named by its module's URL
 * and its export. Each call starts its own threads and stops them when it ends.
 * It rejects with what the function threw, or with an Error if a thread dies.
 *
 * Items and results are copied, as by `structuredClone`, and so lose their class:
 * a Buffer arrives as a Uint8Array, a record as a plain object, a named typed
 * tuple without its fields, and a TupleMap without its methods.
 *
 * ```ts
 * import { parallelMap } from "@tuplekit/std/slices/parallel";
 * import { assertEquals } from "@std/assert";
 *
 * // Usually a file: new URL("./square.js", import.meta.url)
 * const module = "data:text/javascript,export const square = (n) => n * n";
 * assertEquals(await parallelMap([2, 3], { module, export: "square" }), [4, 9]);
 * ```
 *
 * @module
 */

export * from "./concurrent/parallel.ts";
