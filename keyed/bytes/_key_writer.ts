import { brandOf } from "../../internal/_brand.ts";
import { describe } from "../../internal/_describe.ts";
import { ARRAY, BYTES, DATE, kindOf } from "../../internal/_kind.ts";
import { checkCount, checkDepth, MAX_ITEMS } from "../../internal/_limits.ts";
import { hexDigit } from "./_hex_digit.ts";
import * as Code from "./_key_codes.ts";
import { whyNoBytes, whyNoKey } from "./_no_bytes.ts";

const ACTION = "encode the key";
/** A writer that has outgrown this many bytes is not kept for the next key. */
const SCRATCH_BYTES = 4096;

/** Writes one key at a time into scratch memory, which no caller ever sees. */
export class KeyWriter {
  bytes: Uint8Array<ArrayBuffer> = new Uint8Array(SCRATCH_BYTES);
  view: DataView = new DataView(this.bytes.buffer);
  /** The length of the key so far. */
  end = 0;
  /** The index being written at each depth, or -1 inside `desc`. For errors. */
  readonly #path: number[] = [];
  /** Where the bytes begin that are yet to be flipped, or -1 if there are none. */
  #flipFrom = -1;

  items(items: ArrayLike<unknown>, depth: number): void {
    checkDepth(depth, ACTION);
    const count = items.length;
    checkCount(count, ACTION);
    for (let i = 0; i < count; i++) {
      const item = items[i];
      if (typeof item === "number") this.#double(Code.DOUBLE_CODE, item);
      else {
        this.#path[depth] = i;
        if (typeof item === "string") this.#string(item, depth);
        else this.#other(item, depth, depth > 0);
      }
    }
  }

  byte(byte: number): void {
    this.#reserve(1, 1);
    this.bytes[this.end++] = byte;
  }

  /** Makes room for an item that takes from `least` to `most` bytes. */
  #reserve(least: number, most: number): void {
    if (this.end + most > this.bytes.length) this.#grow(least, most);
  }

  #grow(least: number, most: number): void {
    checkLength(this.end + least);
    const bytes = new Uint8Array(this.end * 2 + most);
    bytes.set(this.bytes.subarray(0, this.end));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  /** In a nested tuple a zero byte ends it, so `null` needs an escape there. */
  #other(item: unknown, depth: number, inNested: boolean): void {
    if (item === null) {
      this.byte(Code.NULL_CODE);
      if (inNested) this.byte(Code.ESCAPE);
    } else if (item === undefined) this.byte(Code.UNDEFINED_CODE);
    else if (typeof item === "boolean") {
      this.byte(item ? Code.TRUE_CODE : Code.FALSE_CODE);
    } else if (typeof item === "bigint") this.#integer(item, depth);
    else if (kindOf(item) === ARRAY) {
      this.byte(Code.NESTED_CODE);
      this.items(item as unknown[], depth + 1);
      this.byte(0);
    } else if (kindOf(item) === BYTES) this.#byteString(item as Uint8Array);
    else if (kindOf(item) === DATE) {
      this.#double(Code.DATE_CODE, (item as Date).getTime());
    } else if (brandOf(item) === "desc") {
      this.#descending((item as { value: unknown }).value, depth + 1);
    } else throw new TypeError(this.#message(depth, whyNoBytes(item)));
  }

  #descending(value: unknown, depth: number): void {
    checkDepth(depth, ACTION);
    this.#path[depth] = -1;
    this.byte(Code.DESCENDING_CODE);
    this.#turn();
    if (typeof value === "number") this.#double(Code.DOUBLE_CODE, value);
    else if (typeof value === "string") this.#string(value, depth);
    else this.#other(value, depth, false);
    // Without this, the bytes of "a" would begin those of "a\0", and sort first.
    this.byte(0);
    this.#turn();
  }

  /** Changes direction. No byte is flipped twice, however deep `desc` nests. */
  #turn(): void {
    const { bytes, end } = this;
    if (this.#flipFrom < 0) this.#flipFrom = end;
    else {
      for (let i = this.#flipFrom; i < end; i++) bytes[i]! ^= 0xff;
      this.#flipFrom = -1;
    }
  }

  #double(code: number, value: number): void {
    this.#reserve(9, 9);
    const { view, end: at } = this;
    view.setUint8(at, code);
    if (value > 0) view.setFloat64(at + 1, -value);
    else if (value < 0) {
      view.setFloat64(at + 1, value);
      view.setInt32(at + 1, ~view.getInt32(at + 1));
      view.setInt32(at + 5, ~view.getInt32(at + 5));
    } else {
      // Both zeros are equal, and so is every NaN, so each has one form.
      view.setUint32(at + 1, value === 0 ? 0x80000000 : 0xfff80000);
      view.setUint32(at + 5, 0);
    }
    this.end = at + 9;
  }

  #string(text: string, depth: number): void {
    const count = text.length;
    this.#reserve(count + 2, count * 3 + 2);
    const bytes = this.bytes;
    let at = this.end;
    bytes[at++] = Code.STRING_CODE;
    for (let i = 0; i < count; i++) {
      const unit = text.charCodeAt(i);
      if (unit < 0x80) {
        bytes[at++] = unit;
        if (unit === 0) bytes[at++] = Code.ESCAPE;
        continue;
      }
      if (unit < 0x800) {
        bytes[at++] = 0xc0 | unit >> 6;
        bytes[at++] = 0x80 | unit & 63;
        continue;
      }
      const point = text.codePointAt(i)!;
      if (point > 0xffff) {
        bytes[at++] = 0xf0 | point >> 18;
        bytes[at++] = 0x80 | point >> 12 & 63;
        i++;
      } else if (point >= 0xd800 && point < 0xe000) {
        throw new TypeError(this.#message(
          depth,
          `UTF-8 has no form for the lone surrogate at index ${i}, got ${
            describe(text)
          }. Store text.toWellFormed()`,
        ));
      } else bytes[at++] = 0xe0 | point >> 12;
      bytes[at++] = 0x80 | point >> 6 & 63;
      bytes[at++] = 0x80 | point & 63;
    }
    bytes[at++] = 0;
    this.end = at;
  }

  #byteString(source: Uint8Array): void {
    const count = source.length;
    this.#reserve(count + 2, count * 2 + 2);
    const bytes = this.bytes;
    let at = this.end;
    bytes[at++] = Code.BYTES_CODE;
    for (let i = 0; i < count; i++) {
      if ((bytes[at++] = source[i]!) === 0) bytes[at++] = Code.ESCAPE;
    }
    bytes[at++] = 0;
    this.end = at;
  }

  #integer(value: bigint, depth: number): void {
    if (value === 0n) return this.byte(Code.ZERO_CODE);
    const negative = value < 0n;
    const hex = (negative ? -value : value).toString(16);
    const count = Math.ceil(hex.length / 2);
    if (count > 255) {
      throw new RangeError(this.#message(
        depth,
        `a bigint must fit in 255 bytes, got one of ${count} bytes`,
      ));
    }
    const flip = negative ? 0xff : 0;
    if (count <= 8) this.byte(Code.ZERO_CODE + (negative ? -count : count));
    else {
      this.byte(negative ? Code.LONG_NEGATIVE_CODE : Code.LONG_POSITIVE_CODE);
      this.byte(count ^ flip);
    }
    for (let end = 2 - hex.length % 2; end <= hex.length; end += 2) {
      const high = end > 1 ? hexDigit(hex, end - 2) : 0;
      this.byte((high << 4 | hexDigit(hex, end - 1)) ^ flip);
    }
  }

  #message(depth: number, reason: string): string {
    const indexes = this.#path.slice(0, depth + 1).filter((i) => i >= 0);
    return `Cannot ${ACTION} at [${indexes.join("][")}]: ${reason}`;
  }
}

function checkLength(bytes: number): void {
  if (bytes > MAX_ITEMS) {
    throw new RangeError(
      `Cannot ${ACTION}: the limit is 100 million bytes, and it needs at least ${bytes}`,
    );
  }
}

let idle: KeyWriter | undefined;

/** Encodes a key, and returns what `use` makes of it. `use` must not keep the writer. */
export function withEncoded<T>(key: unknown, use: (writer: KeyWriter) => T): T {
  if (kindOf(key) !== ARRAY) {
    throw new TypeError(`Cannot ${ACTION}: ${whyNoKey(key)}`);
  }
  // The writer is taken, not shared: a getter in the key may encode another.
  const writer = idle ?? new KeyWriter();
  idle = undefined;
  writer.end = 0;
  writer.items(key as unknown[], 0);
  checkLength(writer.end);
  const result = use(writer);
  if (writer.bytes.length <= SCRATCH_BYTES) idle = writer;
  return result;
}
