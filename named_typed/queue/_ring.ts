// A lock-free ring of rows for several producers and consumers, after Dmitry
// Vyukov's bounded queue. docs/named_typed.md gives the layout of the buffer.
//
// A position is a lap count above a slot index. Each slot has a stamp: the
// position at which it may be written, or that position plus one once it may be
// read. A thread claims a slot by advancing the tail or head, and hands it on by
// changing the stamp. Between lap and index lies one bit that marks the tail as
// closed, so no push can succeed after a close.
import { checkInteger, wrongKind } from "../../internal/_check.ts";
import { checkCount } from "../../internal/_limits.ts";
import { reveal } from "../../internal/_reveal.ts";
import { isShared, sharedBuffer } from "../_buffers.ts";
import { arrayClassOf, DTYPES, type Numbers } from "../_dtypes.ts";
import { type Family, objectOf } from "../_layout.ts";
import { Signal } from "./_signal.ts";

const MAGIC = 0x51524b54;
const VERSION = 1;
const MOST_ROWS = 16_777_216;

// Indexes of 32-bit words. Those that different threads write are a cache line apart.
const CAPACITY = 5;
const HEAD = 16;
const TAIL = 32;
const ROW_SIGNAL = 48;
const ROOM_SIGNAL = 49;
const STAMPS = 64;

/** The words before the capacity, which say what the buffer holds. */
function headerOf({ dtype, fields }: Family): number[] {
  let hash = 0x811c9dc5;
  const text = JSON.stringify(fields);
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }
  return [MAGIC, VERSION, DTYPES.indexOf(dtype), fields.length, hash];
}

function rowsOffset(capacity: number): number {
  return (STAMPS + capacity + capacity % 2) * 4;
}

function byteLengthOf({ dtype, fields }: Family, capacity: number): number {
  return rowsOffset(capacity) +
    capacity * fields.length * arrayClassOf(dtype).BYTES_PER_ELEMENT;
}

/** The buffer of a new, empty ring. */
export function newRingBuffer(
  family: Family,
  capacity: number,
  action: string,
): SharedArrayBuffer {
  checkInteger(capacity, action, "the capacity", 1);
  if (capacity > MOST_ROWS) {
    throw new RangeError(
      `Cannot ${action}: the capacity must be at most ${MOST_ROWS}, got ${capacity}`,
    );
  }
  checkCount(capacity * family.fields.length, action);
  const buffer = sharedBuffer(byteLengthOf(family, capacity), action);
  const words = new Int32Array(buffer, 0, STAMPS + capacity);
  words.set([...headerOf(family), capacity]);
  for (let slot = 0; slot < capacity; slot++) words[STAMPS + slot] = slot;
  return buffer;
}

/** Refuses anything but the buffer of a ring of this family's rows. */
export function checkRingBuffer(
  family: Family,
  buffer: SharedArrayBuffer,
  action: string,
): void {
  if (!isShared(buffer)) {
    throw wrongKind(action, "the buffer", "a SharedArrayBuffer", buffer);
  }
  const words = new Int32Array(
    buffer,
    0,
    buffer.byteLength < STAMPS * 4 ? 0 : STAMPS,
  );
  const refuse = (why: string) => new TypeError(`Cannot ${action}: ${why}`);
  if (words[0] !== MAGIC) throw refuse("the buffer does not hold a queue");
  if (words[1] !== VERSION) {
    throw refuse(`the format must be version ${VERSION}, got ${words[1]}`);
  }
  if (headerOf(family).some((word, i) => word !== words[i])) {
    const wanted = `${family.dtype} ${reveal(JSON.stringify(family.fields))}`;
    throw refuse(
      `the rows must be ${wanted}, got other rows, of ${words[3]} ${
        DTYPES[words[2]!]
      } fields`,
    );
  }
  const capacity = words[CAPACITY]!;
  if (capacity < 1 || buffer.byteLength < byteLengthOf(family, capacity)) {
    throw refuse("the buffer does not match its stated capacity");
  }
}

/** One thread's access to a ring. Nothing here waits. */
export class Ring {
  readonly capacity: number;
  /** Raised when a row can be read, and on closing. */
  readonly rowSignal: Signal;
  /** Raised when a slot is free, and on closing. */
  readonly roomSignal: Signal;
  #words: Int32Array;
  #rows: Numbers;
  #width: number;
  #closedBit: number;
  #lap: number;

  constructor(family: Family, readonly buffer: SharedArrayBuffer) {
    const capacity = this.capacity = new Int32Array(
      buffer,
      0,
      STAMPS,
    )[CAPACITY]!;
    this.#words = new Int32Array(buffer, 0, STAMPS + capacity);
    this.#width = family.fields.length;
    this.#rows = new (arrayClassOf(family.dtype))(
      buffer,
      rowsOffset(capacity),
      capacity * this.#width,
    );
    this.#closedBit = 1 << 32 - Math.clz32(capacity);
    this.#lap = this.#closedBit * 2;
    this.rowSignal = new Signal(this.#words, ROW_SIGNAL);
    this.roomSignal = new Signal(this.#words, ROOM_SIGNAL);
  }

  get closed(): boolean {
    return (Atomics.load(this.#words, TAIL) & this.#closedBit) !== 0;
  }

  get size(): number {
    for (;;) {
      const marked = Atomics.load(this.#words, TAIL);
      const head = Atomics.load(this.#words, HEAD);
      if (Atomics.load(this.#words, TAIL) !== marked) continue;
      if ((marked & ~this.#closedBit) === head) return 0;
      const ahead = this.#slotOf(marked) - this.#slotOf(head);
      return ahead > 0 ? ahead : ahead + this.capacity;
    }
  }

  get drained(): boolean {
    return this.closed && this.size === 0;
  }

  close(): void {
    Atomics.or(this.#words, TAIL, this.#closedBit);
    this.rowSignal.raise();
    this.roomSignal.raise();
  }

  /** Copies a row in, unless there is no room. Throws if the ring is closed. */
  put(row: ArrayLike<number>): boolean {
    const words = this.#words;
    for (;;) {
      const tail = Atomics.load(words, TAIL);
      if (tail & this.#closedBit) {
        throw new TypeError("Cannot push a row: the queue is closed");
      }
      const slot = this.#slotOf(tail);
      if (Atomics.load(words, STAMPS + slot) !== tail) {
        if (Atomics.load(words, TAIL) === tail) return false;
      } else if (
        Atomics.compareExchange(words, TAIL, tail, this.#after(tail)) === tail
      ) {
        for (let i = 0; i < this.#width; i++) {
          this.#rows[slot * this.#width + i] = row[i]!;
        }
        Atomics.store(words, STAMPS + slot, tail + 1);
        this.rowSignal.raise();
        return true;
      }
    }
  }

  /** Copies the oldest row out, unless none is ready. */
  take(into: number[]): boolean {
    const words = this.#words;
    for (;;) {
      const head = Atomics.load(words, HEAD);
      const slot = this.#slotOf(head);
      if (Atomics.load(words, STAMPS + slot) !== head + 1) {
        if (Atomics.load(words, HEAD) === head) return false;
      } else if (
        Atomics.compareExchange(words, HEAD, head, this.#after(head)) === head
      ) {
        for (let i = 0; i < this.#width; i++) {
          into[i] = this.#rows[slot * this.#width + i]!;
        }
        Atomics.store(words, STAMPS + slot, head + this.#lap | 0);
        this.roomSignal.raise();
        return true;
      }
    }
  }

  /** The rows that are ready, oldest first, as plain objects. It takes none. */
  peek(fields: readonly string[]): Record<string, number>[] {
    const rows: Record<string, number>[] = [];
    let position = Atomics.load(this.#words, HEAD);
    for (let left = this.size; left > 0; left--) {
      const slot = this.#slotOf(position);
      const stamp = Atomics.load(this.#words, STAMPS + slot);
      const row = objectOf(fields, this.#rows, slot * this.#width);
      // A stamp that held during the copy shows that nobody wrote to the slot.
      if (
        stamp === position + 1 &&
        stamp === Atomics.load(this.#words, STAMPS + slot)
      ) rows.push(row);
      position = this.#after(position);
    }
    return rows;
  }

  #slotOf(position: number): number {
    return position & this.#closedBit - 1;
  }

  #after(position: number): number {
    if (this.#slotOf(position) + 1 < this.capacity) return position + 1;
    return (position & -this.#lap) + this.#lap | 0;
  }
}
