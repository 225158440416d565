/**
 * Tuples, which are frozen plain arrays, and operations that keep their exact
 * types. An array need not be frozen to stand for one, but its type must have
 * the right length where a function asks for a length.
 *
 * ```ts
 * import { append, format, tuple } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * const row = append(tuple("Ada", 36), true); // readonly [string, number, boolean]
 * assertEquals(format(row), '("Ada", 36, true)');
 * ```
 *
 * @module
 */

export { append, concatTuples, prepend } from "./concat_tuples.ts";
export { insertAt, removeAt, replaceAt } from "./edit_at.ts";
export { format } from "./format.ts";
export { itemAt } from "./item_at.ts";
export { mapTuple } from "./map_tuple.ts";
export { isRecord, record } from "./record.ts";
export type { RecordOf } from "./record_types.ts";
export { reverseTuple, sortTuple } from "./reorder.ts";
export type {
  Checked,
  ExtensibleShape,
  ItemCheck,
  TupleShape,
} from "./shape_types.ts";
export { sliceTuple } from "./slice_tuple.ts";
export { isTuple, toTuple, tuple, unit } from "./tuple.ts";
export { tupleOf } from "./tuple_of.ts";
export type {
  JoinedTuples,
  ReversedTuple,
  SplicedTuple,
  SplitTuple,
  TupleIndex,
} from "./types.ts";
export { tupled, unpack, untupled } from "./unpack.ts";
