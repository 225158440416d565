import { brandOf } from "../../internal/_brand.ts";
import { wrongKind } from "../../internal/_check.ts";
import { itemsOf } from "../../internal/_items.ts";
import { checkDepth } from "../../internal/_limits.ts";
import type { Descending } from "../../compare/types.ts";
import { ESCAPE } from "./_key_codes.ts";
import { whyNoBytes } from "./_no_bytes.ts";
import { type EncodablePart, encodeKey } from "./encode_key.ts";

const ACTION = "make the range";

/**
 * The bounds of a scan over the byte keys that begin with some items, and whose
 * next part is text that starts with `startsWith`. These are the keys that
 * `SortedMap`'s `prefix` gives.
 *
 * @example Names that start with "al"
 * ```ts
 * import { compare } from "@tuplekit/std/compare";
 * import { encodeKey, keyRange } from "@tuplekit/std/keyed";
 * import { assert } from "@std/assert";
 *
 * const [start, end] = keyRange(["users"], { startsWith: "al" });
 * const key = encodeKey(["users", "alice", 7]);
 * assert(compare(start, key) <= 0 && compare(key, end) < 0);
 * ```
 *
 * @param prefix The items before the text.
 * @param options `startsWith` is the start of the text, in `desc` if that part of
 * the keys is. Without it, the range is that of the prefix.
 * @returns `[start, end]`, with `start` included and `end` excluded.
 * @throws {TypeError} If `startsWith` is collated, or is no text.
 */
export function keyRange(
  prefix: readonly EncodablePart[],
  options: { startsWith?: string | Descending<string> | undefined } | undefined,
): readonly [start: Uint8Array<ArrayBuffer>, end: Uint8Array<ArrayBuffer>];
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
): readonly [start: Uint8Array<ArrayBuffer>, end: Uint8Array<ArrayBuffer>];
export function keyRange(
  prefix: readonly EncodablePart[],
  options?: { startsWith?: unknown },
): readonly [start: Uint8Array<ArrayBuffer>, end: Uint8Array<ArrayBuffer>] {
  const head = encodeKey(prefix);
  // As a callback of `map` or `mapValues`, this gets an index or a key for options.
  const part = typeof options === "object" ? options?.startsWith : undefined;
  if (part === undefined) {
    return Object.freeze([head, past(head)] as const);
  }
  const turns = turnsOf(part);
  const whole = encodeKey(
    [...itemsOf(prefix, ACTION), part] as EncodablePart[],
  );
  // Every text that starts so has these bytes, but for the one that ends the text
  // and the one that ends each `desc`.
  const start = whole.slice(0, -1 - turns);
  // In a descending part, the text itself comes after all longer ones.
  const end = past(turns % 2 === 1 ? whole : start);
  return Object.freeze([start, end] as const);
}

/** How many times the text is in `desc`. */
function turnsOf(part: unknown): number {
  let turns = 0;
  for (; brandOf(part) === "desc"; turns++) {
    checkDepth(turns, ACTION);
    part = (part as Descending<unknown>).value;
  }
  if (typeof part === "string") return turns;
  throw brandOf(part) === "collated"
    ? new TypeError(`Cannot ${ACTION}: ${whyNoBytes(part)}`)
    : wrongKind(ACTION, "startsWith", "a string or desc() of one", part);
}

/** Adds 0xff, which begins no item and is no byte of UTF-8. */
function past(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const end = new Uint8Array(bytes.length + 1);
  end.set(bytes);
  end[bytes.length] = ESCAPE;
  return end;
}
