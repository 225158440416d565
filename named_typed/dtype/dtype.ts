/**
 * The kind of number that a typed array holds. `"uint8c"` clamps to 0 to 255.
 *
 * @example
 * ```ts
 * import { type Dtype, toDtype } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * const dtype: Dtype = "int16";
 * assertEquals(toDtype(300, dtype), 300);
 * ```
 */
export type Dtype =
  | "float64"
  | "float32"
  | "int32"
  | "uint32"
  | "int16"
  | "uint16"
  | "int8"
  | "uint8"
  | "uint8c";

/**
 * The typed array for a dtype.
 *
 * @example
 * ```ts
 * import { type DtypeArray } from "@tuplekit/std/named-typed";
 *
 * const samples: DtypeArray<"int16"> = new Int16Array(4);
 * ```
 */
export type DtypeArray<D extends Dtype> = {
  float64: Float64Array;
  float32: Float32Array;
  int32: Int32Array;
  uint32: Uint32Array;
  int16: Int16Array;
  uint16: Uint16Array;
  int8: Int8Array;
  uint8: Uint8Array;
  uint8c: Uint8ClampedArray;
}[D];

/**
 * What a conversion returns: a bigint for 64-bit integers, otherwise a number.
 *
 * @example
 * ```ts
 * import { type DtypeValue, toDtype } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * const id: DtypeValue<"uint64"> = toDtype(7, "uint64");
 * assertEquals(id, 7n);
 * ```
 */
export type DtypeValue<D extends Dtype | "int64" | "uint64"> = D extends
  "int64" | "uint64" ? bigint : number;
