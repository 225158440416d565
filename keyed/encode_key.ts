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
 * As with a small Buffer in Node, the result may be a view on a block of 4 KiB
 * that it shares with other keys. Call `slice()` before you use its `buffer`,
 * transfer it or clone it.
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
 * @returns The bytes.
 * @throws {TypeError} For a lone surrogate, or an item that is no {@linkcode KeyPart}.
 * @throws {RangeError} For a bigint of more than 255 bytes, nesting deeper than
 * 1,000 levels, or a result of more than 100 million bytes.
 */
export function encodeKey(key: readonly KeyPart[]): Uint8Array<ArrayBuffer> {
  return withEncoded(key, take);
}

function take(writer: KeyWriter): Uint8Array<ArrayBuffer> {
  return writer.take();
}
