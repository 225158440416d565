import { type KeyWriter, withEncoded } from "./_key_writer.ts";

/**
 * What a byte key may hold. A typed array other than bytes counts as an array.
 *
 * @example
 * ```ts
 * import { decodeKey, encodeKey, type KeyPart } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const key: KeyPart[] = ["user", 42n, new Date(0), [null, true]];
 * assertEquals(decodeKey(encodeKey(key)), key);
 * ```
 */
export type KeyPart =
  | null
  | string
  | bigint
  | number
  | boolean
  | Date
  | undefined
  | (ArrayBufferView & ArrayLike<number | bigint>)
  | readonly KeyPart[];

/**
 * Turns a tuple into bytes that sort as `compare` sorts the tuples, for use as a
 * key in any store that orders bytes. Equal tuples give the same bytes.
 *
 * The format is that of the FoundationDB tuple layer, and never changes. A
 * number is always a double there, and a bigint an integer.
 *
 * @example
 * ```ts
 * import { encodeKey } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(encodeKey(["a", 1n]), Uint8Array.of(0x02, 0x61, 0, 0x15, 1));
 * ```
 *
 * @param key The tuple.
 * @returns The bytes, in a buffer that holds nothing else.
 * @throws {TypeError} For a lone surrogate, or an item that is no {@linkcode KeyPart}.
 * @throws {RangeError} For a bigint of more than 255 bytes, nesting deeper than
 * 1,000 levels, or a result of more than 100 million bytes.
 */
export function encodeKey(key: readonly KeyPart[]): Uint8Array<ArrayBuffer> {
  return withEncoded(key, copyOut);
}

// Views on a shared block are faster to make, but transferring one would empty
// the others, and cloning one would send them along.
function copyOut({ bytes, end }: KeyWriter): Uint8Array<ArrayBuffer> {
  // A loop beats the fixed cost of `slice` on all but long keys.
  if (end > 256) return bytes.slice(0, end);
  const copy = new Uint8Array(end);
  for (let i = 0; i < end; i++) copy[i] = bytes[i]!;
  return copy;
}
