import { MAX_DEPTH } from "../../internal/_limits.ts";
import * as Code from "./_key_codes.ts";

/** How many UTF-16 units become a string at a time. Safe to pass as arguments. */
const BATCH = 2048;
const scratch = /* @__PURE__ */ new DataView(
  /* @__PURE__ */ new ArrayBuffer(8),
);

/** What differs between reading a stored key and reading a key's text. */
export interface Reading {
  /** What a descending part comes back as. */
  descending(value: unknown): unknown;
  /** The error for a fault at a byte. `kind` is given where a limit is passed. */
  fault(offset: number, reason: string, kind?: ErrorConstructor): Error;
}

const STORED: Reading = {
  descending: (value) => value,
  fault: (offset, reason, kind = SyntaxError) =>
    new kind(`Cannot decode the key at offset ${offset}: ${reason}`),
};

/** Reads the items of one key. */
export class KeyReader {
  readonly #reading: Reading;
  readonly #given: Uint8Array;
  /** The whole key with every bit flipped. Made for the first descending part. */
  #flipped: Uint8Array | undefined;
  /** Whichever of the two is being read. */
  #bytes: Uint8Array;
  #at = 0;

  constructor(bytes: Uint8Array, reading: Reading = STORED) {
    this.#reading = reading;
    this.#given = this.#bytes = bytes;
  }

  /** Reads to the end of the bytes, or of the nested tuple just begun. */
  items(depth: number): readonly unknown[] {
    const bytes = this.#bytes;
    const opening = this.#at - 1;
    const items: unknown[] = [];
    while (this.#at < bytes.length) {
      const code = bytes[this.#at++]!;
      if (code === Code.STRING_CODE) items.push(this.#string());
      else if (code === Code.DOUBLE_CODE) items.push(this.#double("number"));
      else if (code !== Code.NULL_CODE) items.push(this.#other(code, depth));
      else if (depth === 0 || this.#skipEscape()) items.push(null);
      else return Object.freeze(items.slice());
    }
    if (depth > 0) throw this.#cutOff(opening, "nested tuple");
    // The copy drops the spare room that `push` left, most of a short key's size.
    return Object.freeze(items.slice());
  }

  /** After a zero byte: steps over the mark that makes it data, if it is there. */
  #skipEscape(): boolean {
    const bytes = this.#bytes;
    const escaped = this.#at < bytes.length && bytes[this.#at] === Code.ESCAPE;
    if (escaped) this.#at++;
    return escaped;
  }

  /** Steps over `count` bytes of the item at `start`, and tells where they begin. */
  #take(count: number, start: number, what: string): number {
    const at = this.#at;
    if ((this.#at += count) > this.#bytes.length) {
      throw this.#cutOff(start, what);
    }
    return at;
  }

  #other(code: number, depth: number): unknown {
    const start = this.#at - 1;
    if (code >= Code.LONG_NEGATIVE_CODE && code <= Code.LONG_POSITIVE_CODE) {
      return this.#integer(code, start);
    }
    switch (code) {
      case Code.BYTES_CODE:
        return this.#byteString(start);
      case Code.NESTED_CODE:
        this.#checkDepth(depth + 1, start);
        return this.items(depth + 1);
      case Code.FLOAT_CODE: {
        const word = this.#word(this.#take(4, start, "float"));
        scratch.setInt32(0, word < 0 ? word & 0x7fffffff : ~word);
        return scratch.getFloat32(0);
      }
      case Code.FALSE_CODE:
        return false;
      case Code.TRUE_CODE:
        return true;
      case Code.DATE_CODE: {
        const time = this.#double("Date");
        const date = new Date(time);
        if (date.getTime() === time || time !== time) return date;
        throw this.#reading.fault(start, `no Date has this time, got ${time}`);
      }
      case Code.DESCENDING_CODE:
        return this.#descending(start, depth + 1);
      case Code.UNDEFINED_CODE:
        return undefined;
    }
    const reason = code === Code.UUID_CODE
      ? "a UUID is not supported"
      : code === Code.VERSIONSTAMP_CODE
      ? "a versionstamp is not supported"
      : "the type code is unknown";
    throw this.#reading.fault(start, `${reason}, got ${this.#hexFrom(start)}`);
  }

  #descending(start: number, depth: number): unknown {
    const what = "descending part";
    this.#checkDepth(depth, start);
    const outer = this.#bytes;
    const inner = this.#bytes = outer === this.#given
      ? this.#flipped ??= flipped(outer)
      : this.#given;
    const code = inner[this.#take(1, start, what)]!;
    let value: unknown = null;
    if (code === Code.STRING_CODE) value = this.#string();
    else if (code === Code.DOUBLE_CODE) value = this.#double("number");
    else if (code !== Code.NULL_CODE) value = this.#other(code, depth);
    const end = this.#take(1, start, what);
    if (inner[end] !== 0) {
      const got = this.#hexFrom(end);
      throw this.#reading.fault(
        end,
        `a ${what} must end after one item, got ${got}`,
      );
    }
    this.#bytes = outer;
    return this.#reading.descending(value);
  }

  #checkDepth(depth: number, start: number): void {
    if (depth < MAX_DEPTH) return;
    const reason = "the value nests deeper than 1,000 levels";
    throw this.#reading.fault(start, reason, RangeError);
  }

  #cutOff(start: number, what: string): Error {
    const reason = `the ${what} that begins there is cut off`;
    return this.#reading.fault(start, reason);
  }

  /** The bytes read since `from`, as the caller has them. For errors. */
  #hexFrom(from: number): string {
    const hexes: string[] = [];
    for (let i = from; i < this.#at; i++) {
      hexes.push(`0x${this.#given[i]!.toString(16).padStart(2, "0")}`);
    }
    return hexes.join(" ");
  }

  #word(at: number): number {
    const bytes = this.#bytes;
    return bytes[at]! << 24 | bytes[at + 1]! << 16 | bytes[at + 2]! << 8 |
      bytes[at + 3]!;
  }

  #double(what: string): number {
    const at = this.#take(8, this.#at - 1, what);
    const high = this.#word(at);
    const low = this.#word(at + 4);
    scratch.setInt32(0, high < 0 ? high & 0x7fffffff : ~high);
    scratch.setInt32(4, high < 0 ? low : ~low);
    return scratch.getFloat64(0);
  }

  #integer(code: number, start: number): bigint {
    const bytes = this.#bytes;
    const flip = code < Code.ZERO_CODE ? 0xff : 0;
    let count = Math.abs(code - Code.ZERO_CODE);
    if (count > 8) count = bytes[this.#take(1, start, "integer")]! ^ flip;
    let at = this.#take(count, start, "integer");
    // Six bytes fit a number, which saves a bigint for each.
    let head = 0;
    for (let i = Math.min(count, 6); i > 0; i--) {
      head = head * 256 + (bytes[at++]! ^ flip);
    }
    let size = BigInt(head);
    while (at < this.#at) size = size << 8n | BigInt(bytes[at++]! ^ flip);
    return flip ? -size : size;
  }

  #byteString(start: number): Uint8Array {
    const bytes = this.#bytes;
    let count = 0;
    while (bytes[this.#take(1, start, "byte string")] || this.#skipEscape()) {
      count++;
    }
    const result = new Uint8Array(count);
    for (let i = 0, at = start + 1; i < count; i++) {
      at += (result[i] = bytes[at]!) === 0 ? 2 : 1;
    }
    return result;
  }

  #string(): string {
    const bytes = this.#bytes;
    const from = this.#at;
    const length = bytes.length;
    let end = from;
    while (end < length && bytes[end]! - 1 >>> 0 < 0x7f) end++;
    // Plain ASCII, 0x01 to 0x7f, needs no decoding.
    if (end < length && bytes[end] === 0 && end - from <= BATCH) {
      this.#at = end + 1;
      if (!this.#skipEscape()) return ascii(bytes, from, end);
      this.#at = from;
    }
    return this.#anyString(from - 1);
  }

  // TextDecoder is slow to call, and does not say where the fault is.
  #anyString(start: number): string {
    const bytes = this.#bytes;
    let text = "";
    let units: number[] = [];
    for (;;) {
      const byte = bytes[this.#take(1, start, "string")]!;
      if (byte === 0 && !this.#skipEscape()) break;
      const point = byte < 0x80 ? byte : this.#codePoint(byte, start);
      if (point <= 0xffff) units.push(point);
      else units.push(0xd7c0 + (point >> 10), 0xdc00 | point & 1023);
      if (units.length >= BATCH) {
        text += String.fromCharCode.apply(null, units);
        units = [];
      }
    }
    return text + String.fromCharCode.apply(null, units);
  }

  #codePoint(lead: number, start: number): number {
    const at = this.#at - 1;
    const more = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    let valid = lead >= 0xc2 && lead <= 0xf4;
    let point = lead & 0x3f >> more;
    for (let i = 0; valid && i < more; i++) {
      const byte = this.#bytes[this.#take(1, start, "string")]!;
      valid = (byte & 0xc0) === 0x80;
      point = point << 6 | byte & 63;
    }
    const least = more === 1 ? 0x80 : more === 2 ? 0x800 : 0x10000;
    const isSurrogate = point >= 0xd800 && point < 0xe000;
    if (valid && point >= least && point <= 0x10ffff && !isSurrogate) {
      return point;
    }
    throw this.#reading.fault(
      at,
      `a string must be UTF-8, got ${this.#hexFrom(at)}`,
    );
  }
}

/** One array for each short length, which saves making one for each string. */
const unitArrays: number[][] = [];

function ascii(b: Uint8Array, at: number, end: number): string {
  const char = String.fromCharCode;
  // Joined pieces stay apart in memory from 13 characters up, and are slow to use.
  if (end - at > 12) {
    const units = end - at > 128
      ? new Array<number>(end - at)
      : unitArrays[end - at] ??= new Array<number>(end - at);
    for (let i = 0; i < units.length; i++) units[i] = b[at + i]!;
    return char.apply(null, units);
  }
  let text = "";
  for (; at + 4 <= end; at += 4) {
    text += char(b[at]!, b[at + 1]!, b[at + 2]!, b[at + 3]!);
  }
  if (end - at === 3) return text + char(b[at]!, b[at + 1]!, b[at + 2]!);
  if (end - at === 2) return text + char(b[at]!, b[at + 1]!);
  return at < end ? text + char(b[at]!) : text;
}

function flipped(bytes: Uint8Array): Uint8Array {
  const result = new Uint8Array(bytes.length);
  for (let i = 0; i < result.length; i++) result[i] = ~bytes[i]!;
  return result;
}
