/**
 * Keys as bytes that sort as the keys do, for databases and sharding.
 *
 * @module
 */

export { decodeKey } from "./decode_key.ts";
export { type EncodablePart, encodeKey, type KeyPart } from "./encode_key.ts";
export { fingerprint } from "./fingerprint.ts";
export { keyRange } from "./key_range.ts";
export { keyFromText, keyToText } from "./key_text.ts";
