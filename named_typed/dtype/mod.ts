/**
 * The kinds of number that typed arrays hold, and checked conversion to them.
 *
 * @module
 */

export type { Dtype, DtypeArray, DtypeValue } from "./dtype.ts";
export { parseDtype, type ParseDtypeOptions } from "./parse_dtype.ts";
export { fitsDtype, toDtype } from "./to_dtype.ts";
