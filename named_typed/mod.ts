/**
 * Typed arrays with named fields, a table and a cross-thread queue of such rows,
 * and checked conversion of numbers and text to a dtype.
 *
 * ```ts
 * import { namedTypedTuple } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * const Point = namedTypedTuple(["x", "y"], { name: "Point" });
 * assertEquals(`${Point([1, 2])}`, "Point(x=1, y=2)");
 * ```
 *
 * @module
 */

export * from "./dtype/mod.ts";
export * from "./tuple/mod.ts";
export * from "./table/mod.ts";
export * from "./queue/mod.ts";
