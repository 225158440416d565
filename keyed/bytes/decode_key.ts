import { MAX_ITEMS } from "../../internal/_limits.ts";
import { bytesOf } from "./_bytes_of.ts";
import { KeyReader } from "./_key_reader.ts";
import type { KeyPart } from "./encode_key.ts";

/**
 * Turns the bytes of {@linkcode encodeKey}, or of another FoundationDB tuple
 * layer, back into a tuple. Integers come back as bigints, and floats and
 * doubles as numbers. Use `tupleOf` to check the shape and get a static type.
 *
 * A descending part comes back as its plain value. Put it in `desc` again before
 * you encode the key again, or you get another key.
 *
 * @example
 * ```ts
 * import { decodeKey, encodeKey } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(decodeKey(encodeKey(["SFO", 1.5, [2n]])), ["SFO", 1.5, [2n]]);
 * ```
 *
 * @param bytes One whole key: a Uint8Array, a Buffer, an ArrayBuffer as IndexedDB
 * gives, or another view of single bytes.
 * @returns A tuple that shares no memory with `bytes`.
 * @throws {SyntaxError} With the offset, if the bytes are cut off or hold bad
 * UTF-8, an impossible Date or a type code that is not supported.
 * @throws {RangeError} If they nest deeper than 1,000 levels, or number more
 * than 100 million.
 */
export function decodeKey(
  bytes:
    | Uint8Array
    | ArrayBufferLike
    | DataView
    | Int8Array
    | Uint8ClampedArray,
): readonly KeyPart[] {
  const view = bytesOf(bytes);
  if (view.length > MAX_ITEMS) {
    throw new RangeError(
      `Cannot decode the key: the limit is 100 million bytes, got ${view.length}`,
    );
  }
  return new KeyReader(view).items(0) as readonly KeyPart[];
}
