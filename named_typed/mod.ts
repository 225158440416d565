/**
 * Typed arrays with named fields, a table and a cross-thread queue of such rows,
 * and checked conversion of numbers and text to a dtype.
 *
 * ```ts
 * import { parseDtype } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseDtype("12", "int8"), 12);
 * ```
 *
 * @module
 */

export type { Dtype, DtypeArray, DtypeValue } from "./dtype.ts";
export { parseDtype, type ParseDtypeOptions } from "./parse_dtype.ts";
export { fitsDtype, toDtype } from "./to_dtype.ts";
