import { describe } from "../internal/_describe.ts";
import { reveal } from "../internal/_reveal.ts";
import type { Dtype } from "./dtype/dtype.ts";

/** Any of the nine typed arrays. They differ only in how they store a number. */
export type Numbers = Float64Array;

/** The constructor of any of the nine. */
export interface NumbersClass {
  new (length: number): Numbers;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Numbers;
  readonly prototype: Numbers;
  readonly BYTES_PER_ELEMENT: number;
}

/** A queue's buffer names its dtype by place in this list: only ever append. */
export const DTYPES: readonly Dtype[] = [
  "float64",
  "float32",
  "int32",
  "uint32",
  "int16",
  "uint16",
  "int8",
  "uint8",
  "uint8c",
];

/** The typed array class of a dtype. */
export function arrayClassOf(dtype: Dtype): NumbersClass {
  return [
    Float64Array,
    Float32Array,
    Int32Array,
    Uint32Array,
    Int16Array,
    Uint16Array,
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
  ][DTYPES.indexOf(dtype)] as unknown as NumbersClass;
}

/** Refuses anything but one of the `known` dtypes. */
export function checkDtype(
  dtype: unknown,
  action: string,
  known: readonly string[] = DTYPES,
): void {
  if (known.includes(dtype as string)) return;
  throw new (typeof dtype === "string" ? RangeError : TypeError)(
    `Cannot ${action}: the dtype must be one of ${known.join(", ")}, got ${
      reveal(describe(dtype))
    }`,
  );
}
