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

export type { Dtype, DtypeArray, DtypeValue } from "./dtype.ts";
export { namedTypedTuple } from "./named_typed_tuple.ts";
export { parseDtype, type ParseDtypeOptions } from "./parse_dtype.ts";
export { SharedRowQueue } from "./shared_row_queue.ts";
export type { TableCursor, TableHandle } from "./table_types.ts";
export { fitsDtype, toDtype } from "./to_dtype.ts";
export { TypedTable } from "./typed_table.ts";
export type {
  NamedTypedTuple,
  NamedTypedTupleFactory,
  NamedTypedTupleMethods,
  PartialTypedTuple,
  RowInput,
  TypedFieldCallback,
} from "./types.ts";
