import type { Dtype } from "../dtype/dtype.ts";

/**
 * One object that moves over a table's rows, and reads and writes their fields
 * without allocating. It starts before the first row, and follows the table when
 * that grows.
 *
 * @example
 * ```ts
 * import { namedTypedTuple, type TableCursor, TypedTable } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * const table = TypedTable.from(namedTypedTuple(["x", "y"]), [[1, 2], [3, 4]]);
 * const row: TableCursor<"x" | "y"> = table.cursor();
 * while (row.moveNext()) row.x += row.y;
 * assertEquals([...table.column("x")], [3, 7]);
 * ```
 */
export type TableCursor<F extends string> = Record<F, number> & {
  /** The index of the current row, -1 before the first, or the table's length once past the last. */
  readonly rowIndex: number;
  /**
   * Moves on by one row, and returns `false` if that is past the last. It then waits
   * at the end, so the next call finds the first row that was pushed since.
   */
  moveNext(): boolean;
  /** Moves to a row, counted from the end if negative, or throws a RangeError. */
  moveTo(index: number): TableCursor<F>;
};

/**
 * A table as plain data for `postMessage`. `TypedTable.wrap` opens it again.
 *
 * @example
 * ```ts
 * import { namedTypedTuple, type TableHandle, TypedTable } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * const Point = namedTypedTuple(["x", "y"]);
 * const sent: TableHandle = TypedTable.from(Point, [[1, 2]]).toHandle();
 * const received = structuredClone(sent, { transfer: [sent.buffer as ArrayBuffer] });
 * assertEquals(TypedTable.wrap(Point, received).at(0)?.y, 2);
 * ```
 */
export interface TableHandle {
  /** The table's own memory, not a copy. */
  buffer: ArrayBufferLike;
  /** Where the first row starts. */
  byteOffset: number;
  /** The number of rows. */
  length: number;
  /** The fields, in the order of the columns. */
  fields: string[];
  /** The kind of number held. */
  dtype: Dtype;
}
