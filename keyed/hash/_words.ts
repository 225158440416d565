// A key of any length and nesting is written as a run of integers, its words:
//
//   [3, 4]                  LIST(2) INTEGER(3) INTEGER(4)
//   [[true], new Date(5)]   LIST(2) LIST(1) TRUE TIME high low
//   "a"                     REF(its hash)
//
// Equal keys have equal words, and no key's words begin another's. So hashing and
// comparing are loops over integers. Text and objects do not fit in words: those
// are kept beside them, as the key's refs, in the order of their REF words.
//
// A word has 31 bits, since an engine may box a larger integer in an array.

/** The low two bits of a word are its tag. The other 29 are its payload. */
export const TAG_BITS = 2;
export const TAG_MASK = 3;

export const INTEGER = 0;
export const REF = 1;
export const LIST = 2;
/** The payload is one of the codes below. */
export const CODE = 3;

export const NULL = 0;
export const UNDEFINED = 1;
export const FALSE = 2;
export const TRUE = 3;
// These three have 64 bits. The next two words hold 31 each, and the payload holds
// the other two, above the code.
export const DOUBLE = 4;
export const TIME = 5;
export const INT64 = 6;

export const CODE_BITS = 3;
export const CODE_MASK = 7;

/** Three views of the same 64 bits. */
export const double: Float64Array = /* @__PURE__ */ new Float64Array(1);
export const int64: BigInt64Array =
  /* @__PURE__ */ (() => new BigInt64Array(double.buffer))();
export const halves: Int32Array =
  /* @__PURE__ */ (() => new Int32Array(double.buffer))();

/** Words in an Array, which is quick to make, or in half the memory. */
export type Words = number[] | Int32Array;
