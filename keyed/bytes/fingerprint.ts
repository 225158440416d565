import { withEncoded } from "./_key_writer.ts";
import { xxh64 } from "./_xxh64.ts";
import type { EncodablePart } from "./encode_key.ts";

/**
 * A hash of a tuple that is the same in every process, release and language:
 * XXH64, with seed 0, of {@linkcode encodeKey}'s bytes. It is not cryptographic.
 *
 * A plain object or a record has no fingerprint: use a tuple of its fields.
 *
 * @example Choosing one of 16 shards
 * ```ts
 * import { fingerprint } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fingerprint([]), 0xef46db3751d8e999n);
 * assertEquals(Number(fingerprint([]) % 16n), 9);
 * ```
 *
 * @param key The tuple.
 * @returns An unsigned 64-bit integer. SQL's `bigint` is signed, so store
 * `BigInt.asIntN(64, result)` there.
 * @throws {TypeError | RangeError} As {@linkcode encodeKey} does.
 */
export function fingerprint(key: readonly EncodablePart[]): bigint {
  return withEncoded(key, ({ view, end }) => xxh64(view, end));
}
