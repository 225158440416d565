import { BYTES, kindOf } from "../../internal/_kind.ts";
import { wrongKind } from "../../internal/_check.ts";
import { desc } from "../../compare/desc.ts";
import { hexDigit } from "./_hex_digit.ts";
import { KeyReader, type Reading } from "./_key_reader.ts";
import { type KeyWriter, withEncoded } from "./_key_writer.ts";
import type { EncodablePart } from "./encode_key.ts";

const WRITE = "write the key as text";
const READ = "read the key's text";
/** Text comes from strangers, and this bounds the work that one can ask for. */
const MAX_LENGTH = 10_000_000;
const TOO_LONG = "the limit is 10 million characters";
/** How many bytes become text at a time. Their digits are safe to pass as arguments. */
const BATCH = 1024;
const DIGITS = "0123456789abcdef";

const TEXT: Reading = {
  descending: desc,
  fault: (offset, reason) => unreadable(offset * 2, reason),
};

/**
 * Turns a tuple into text that sorts as `compare` sorts the tuples, and is safe in
 * a URL, a header or a file name: the bytes of {@linkcode encodeKey} in lower-case
 * hexadecimal. A key's text never changes. It is neither secret nor signed.
 *
 * @example
 * ```ts
 * import { keyToText } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(keyToText(["a", 1n]), "0261001501");
 * ```
 *
 * @param key The tuple, with its `desc` parts. `decodeKey` takes those off, so for
 * a stored key write its bytes in hexadecimal instead.
 * @returns Two digits for each byte. The empty tuple gives the empty string.
 * @throws {TypeError | RangeError} As {@linkcode encodeKey} does, and a RangeError
 * for a result of more than 10 million characters.
 */
export function keyToText(key: readonly EncodablePart[]): string {
  if (kindOf(key) === BYTES) {
    throw new TypeError(
      `Cannot ${WRITE}: it must be an array, got bytes. The text of an encoded key is bytes.toHex(), or Buffer.from(bytes).toString("hex")`,
    );
  }
  return withEncoded(key, toHex);
}

/**
 * Turns the text of {@linkcode keyToText}, in either letter case, back into a
 * tuple. A descending part comes back in `desc`, so the result can be the `after`
 * of the next page, or be encoded again.
 *
 * @example The next page
 * ```ts
 * import { desc, type Descending } from "@tuplekit/std/compare";
 * import { keyFromText, keyToText, SortedMap } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * type Key = readonly [user: string, time: Descending<number>];
 * const posts = new SortedMap<Key, string>();
 * posts.set(["ann", desc(1)], "old").set(["ann", desc(2)], "new");
 *
 * const cursor = keyToText(["ann", desc(2)]);
 * const page = posts.prefix(["ann"], { after: keyFromText(cursor) });
 * assertEquals(Array.from(page, ([, text]) => text), ["old"]);
 * ```
 *
 * @typeParam K The type of key that the caller expects, which is inferred from
 * where the result goes. It is not checked: the text may hold any key.
 * @param text Any text, such as a cursor from a URL.
 * @returns A tuple.
 * @throws {SyntaxError} With the cause, for all text that `keyToText` cannot give.
 */
export function keyFromText<
  // Without `undefined`, TypeScript 5.7 infers nothing from an optional `after`.
  K extends readonly EncodablePart[] | undefined = readonly EncodablePart[],
>(text: string): NonNullable<K> {
  if (typeof text !== "string") throw wrongKind(READ, "it", "a string", text);
  if (text.length > MAX_LENGTH) {
    throw new SyntaxError(`Cannot ${READ}: ${TOO_LONG}, got ${text.length}`);
  }
  const bytes = fromHex(text);
  const key = new KeyReader(bytes, TEXT).items(0);
  // The reader takes other writers' forms too, whose text sorts apart from their key.
  const offset = withEncoded(key, (ours) => firstDifference(ours, bytes));
  if (offset < 0) return key as NonNullable<K>;
  throw TEXT.fault(offset, "a number is not in the form that keyToText writes");
}

function toHex({ bytes, end }: KeyWriter): string {
  if (end * 2 > MAX_LENGTH) {
    throw new RangeError(
      `Cannot ${WRITE}: ${TOO_LONG}, and it needs ${end * 2}`,
    );
  }
  let text = "";
  for (let at = 0; at < end;) {
    const units: number[] = [];
    for (const stop = Math.min(at + BATCH, end); at < stop; at++) {
      const byte = bytes[at]!;
      units.push(DIGITS.charCodeAt(byte >> 4), DIGITS.charCodeAt(byte & 15));
    }
    text += String.fromCharCode.apply(null, units);
  }
  return text;
}

function fromHex(text: string): Uint8Array {
  const stray = /[^0-9a-fA-F]/.exec(text)?.index;
  if (stray !== undefined) {
    // The code tells what a space or an invisible character is.
    const point = text.codePointAt(stray)!;
    const code = point.toString(16).toUpperCase().padStart(4, "0");
    const got = `${JSON.stringify(String.fromCodePoint(point))} (U+${code})`;
    throw unreadable(stray, `it must be hexadecimal digits, got ${got}`);
  }
  if (text.length % 2 === 1) {
    const reason = "it is cut off, since the number of digits is odd";
    throw unreadable(text.length - 1, reason);
  }
  const bytes = new Uint8Array(text.length / 2);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = hexDigit(text, i * 2) << 4 | hexDigit(text, i * 2 + 1);
  }
  return bytes;
}

/** Where the written bytes first differ from `other`, or -1. */
function firstDifference({ bytes, end }: KeyWriter, other: Uint8Array): number {
  const shared = Math.min(end, other.length);
  for (let i = 0; i < shared; i++) if (bytes[i] !== other[i]) return i;
  return end === other.length ? -1 : shared;
}

function unreadable(index: number, reason: string): SyntaxError {
  return new SyntaxError(`Cannot ${READ} at index ${index}: ${reason}`);
}
