/**
 * A growable list of named typed tuples in one buffer.
 *
 * @module
 */

export type { TableCursor, TableHandle } from "./table_types.ts";
export { TypedTable } from "./typed_table.ts";
