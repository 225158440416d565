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

export type { Dtype, DtypeArray, DtypeValue } from "./dtype/dtype.ts";
export { namedTypedTuple } from "./tuple/named_typed_tuple.ts";
export { parseDtype, type ParseDtypeOptions } from "./dtype/parse_dtype.ts";
export { SharedRowQueue } from "./queue/shared_row_queue.ts";
export type { TableCursor, TableHandle } from "./table/table_types.ts";
export { fitsDtype, toDtype } from "./dtype/to_dtype.ts";
export { TypedTable } from "./table/typed_table.ts";
export type {
  NamedTypedTuple,
  NamedTypedTupleFactory,
  NamedTypedTupleMethods,
  PartialTypedTuple,
  RowInput,
  TypedFieldCallback,
} from "./tuple/types.ts";
