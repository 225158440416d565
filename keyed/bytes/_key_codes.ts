// The type codes of the format. Users store these: they never change.
export const NULL_CODE = 0x00;
export const BYTES_CODE = 0x01;
export const STRING_CODE = 0x02;
export const NESTED_CODE = 0x05;
/** A negative integer of 9 to 255 bytes. */
export const LONG_NEGATIVE_CODE = 0x0b;
/** An integer of up to 8 bytes has this code, plus or minus its length. */
export const ZERO_CODE = 0x14;
/** A positive integer of 9 to 255 bytes. */
export const LONG_POSITIVE_CODE = 0x1d;
export const FLOAT_CODE = 0x20;
export const DOUBLE_CODE = 0x21;
export const FALSE_CODE = 0x26;
export const TRUE_CODE = 0x27;
export const UUID_CODE = 0x30;
export const VERSIONSTAMP_CODE = 0x33;
export const DATE_CODE = 0x40;
/** The item inside and one zero byte follow, with every bit flipped. */
export const DESCENDING_CODE = 0x41;
export const UNDEFINED_CODE = 0x4f;
/** Follows a zero byte that is not a terminator. No item begins with it. */
export const ESCAPE = 0xff;
