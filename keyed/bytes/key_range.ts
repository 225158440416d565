import { ESCAPE } from "./_key_codes.ts";
import { type EncodablePart, encodeKey } from "./encode_key.ts";

/**
 * The bounds of a scan over the byte keys that begin with some items: the prefix
 * itself and every longer key. Items match whole, so `["a"]` leaves out `["ab"]`.
 * A part that is in `desc` in the keys must be so in the prefix.
 *
 * A plain object or a record has no byte form: use a tuple of its fields.
 *
 * @example
 * ```ts
 * import { compare } from "@tuplekit/std/compare";
 * import { encodeKey, keyRange } from "@tuplekit/std/keyed";
 * import { assert } from "@std/assert";
 *
 * const [start, end] = keyRange(["SFO"]);
 * const key = encodeKey(["SFO", "LAX"]);
 * assert(compare(start, key) <= 0 && compare(key, end) < 0);
 * ```
 *
 * @param prefix The first items. None covers every key.
 * @returns `[start, end]`, with `start` included and `end` excluded.
 * @throws {TypeError | RangeError} As {@linkcode encodeKey} does.
 */
export function keyRange(
  prefix: readonly EncodablePart[],
): readonly [start: Uint8Array<ArrayBuffer>, end: Uint8Array<ArrayBuffer>] {
  const start = encodeKey(prefix);
  const end = new Uint8Array(start.length + 1);
  end.set(start);
  end[start.length] = ESCAPE;
  return Object.freeze([start, end] as const);
}
