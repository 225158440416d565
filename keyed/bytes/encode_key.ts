import type { Descending } from "../../compare/types.ts";
import { type KeyWriter, withEncoded } from "./_key_writer.ts";

/**
 * What a byte key holds, and {@linkcode decodeKey} gives. A typed array other
 * than bytes counts as an array.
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
 * What {@linkcode encodeKey} takes as an item: a {@linkcode KeyPart}, with `desc`
 * around any part of it.
 *
 * @example
 * ```ts
 * import { desc } from "@tuplekit/std/compare";
 * import { decodeKey, type EncodablePart, encodeKey } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const key: EncodablePart[] = ["user", desc(42n)];
 * assertEquals(decodeKey(encodeKey(key)), ["user", 42n]);
 * ```
 */
export type EncodablePart =
  | KeyPart
  | Descending<EncodablePart>
  | readonly EncodablePart[];

/**
 * Turns a tuple into bytes that sort as `compare` sorts the tuples, for use as a
 * key in any store that orders bytes. Equal tuples give the same bytes.
 *
 * The format is that of the FoundationDB tuple layer, and a key's bytes never
 * change. A number is always a double there, and a bigint an integer. A part in
 * `desc` sorts backwards.
 *
 * A plain object or a record has no byte form: use a tuple of its fields.
 *
 * @example
 * ```ts
 * import { encodeKey } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(encodeKey(["a", 1n]), Uint8Array.of(0x02, 0x61, 0, 0x15, 1));
 * ```
 *
 * @example Newest first for each user
 * ```ts
 * import { compare, desc } from "@tuplekit/std/compare";
 * import { encodeKey } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const post = (day: string) => encodeKey(["ann", desc(new Date(day))]);
 * assertEquals(compare(post("2025-06-02"), post("2025-06-01")), -1);
 * ```
 *
 * @param key The tuple.
 * @returns The bytes, in a buffer that holds nothing else.
 * @throws {TypeError} For a lone surrogate, or an item that is no
 * {@linkcode EncodablePart}, such as `collated`, `nullsLast` or `nullsFirst`.
 * @throws {RangeError} For a bigint of more than 255 bytes, nesting deeper than
 * 1,000 levels, or a result of more than 100 million bytes.
 */
export function encodeKey(
  key: readonly EncodablePart[],
): Uint8Array<ArrayBuffer> {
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
