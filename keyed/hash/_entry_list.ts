import {
  arrayMarker,
  type FlatKey,
  lengthOf,
  newCells,
  readKey,
  sameCell,
} from "./_flat_key.ts";
import { isLong, StringPool } from "./_string_pool.ts";

const PAGE_BITS = 12;
const PAGE_SIZE = 4096;
/** In place of the value of a deleted entry. */
const GONE: unknown = /* @__PURE__ */ Symbol();

/**
 * The time between two moves of a list's entries. A list knows only its current
 * era, so a past one lasts only while an iterator still stands in it.
 */
export interface Era {
  next?: Era;
  /** The new address for each old one. Absent if the list was cleared. */
  moved?: Int32Array;
}

/**
 * A table's entries in insertion order. An entry is its value and then the cells
 * of its key, and is known by the address of its value.
 *
 * The cells lie in pages, so that the list grows without copying, and past the
 * length of one array. An entry lies wholly in the page where it starts, which it
 * may stretch.
 */
export class EntryList {
  /** Every live entry has an address from `start` up to, but not including, `end`. */
  start = 0;
  end = 0;
  /** Made for the first iterator. */
  era: Era | undefined;
  /** Made for the first long string. */
  pool: StringPool | undefined;
  #pages: unknown[][] = [newCells(32)];
  /** How many cells live entries take, less those that deleted ones do. */
  #surplus = 0;

  /** Adds an entry, and returns its address. */
  append(value: unknown, cells: unknown[], from: number): number {
    const address = this.end;
    const page = this.#pages[address >> PAGE_BITS] ??= newCells(PAGE_SIZE + 32);
    const at = offsetOf(address);
    const length = lengthOf(cells[from]);
    page[at] = value;
    for (let i = 0; i < length; i++) {
      const cell = page[at + 1 + i] = cells[from + i];
      if (isLong(cell)) (this.pool ??= new StringPool()).retain(cell);
    }
    this.#surplus += length + 1;
    this.end = addressAfter(address, length);
    return address;
  }

  hasKey(address: number, { cells, length }: FlatKey): boolean {
    const page = this.#pageOf(address);
    const at = offsetOf(address) + 1;
    for (let i = 0; i < length; i++) {
      const cell = page[at + i];
      if (cells[i] !== cell && !sameCell(cells[i], cell)) return false;
    }
    return true;
  }

  /** Detaches a key that matches an entry, with no copying: it gets the entry's cells. */
  lendKey(address: number, { cells, length, isBorrowed }: FlatKey): void {
    if (!isBorrowed) return;
    const page = this.#pageOf(address);
    const at = offsetOf(address) + 1;
    for (let i = 0; i < length; i++) cells[i] = page[at + i];
  }

  /** A copy of an entry's key, to hand out. */
  keyAt(address: number): unknown {
    return readKey(this.#pageOf(address), offsetOf(address) + 1);
  }

  valueAt(address: number): unknown {
    return this.#pageOf(address)[offsetOf(address)];
  }

  setValue(address: number, value: unknown): void {
    this.#pageOf(address)[offsetOf(address)] = value;
  }

  /** The address that follows an entry, live or deleted. */
  after(address: number): number {
    const first = this.#pageOf(address)[offsetOf(address) + 1];
    return addressAfter(address, lengthOf(first));
  }

  /** The first live entry at or after an address, or else `end`. */
  liveFrom(address: number): number {
    while (address < this.end && isGone(this.valueAt(address))) {
      address = this.after(address);
    }
    return address;
  }

  /** Lets go of all that an entry holds, and leaves a gap of its length. */
  remove(address: number): void {
    const page = this.#pageOf(address);
    const at = offsetOf(address);
    const length = lengthOf(page[at + 1]);
    page[at] = GONE;
    for (let i = at + 1; i <= at + length; i++) {
      const cell = page[i];
      if (isLong(cell)) this.pool!.release(cell);
      page[i] = GONE;
    }
    page[at + 1] = arrayMarker(length - 1);
    this.#surplus -= 2 * (length + 1);
    // Without this, taking the oldest entry again and again would be quadratic.
    this.start = this.liveFrom(this.start);
  }

  /** Whether the gaps outweigh the entries by enough to be worth closing. */
  get isSparse(): boolean {
    return this.#surplus < -1024;
  }

  /** Closes the gaps, and returns the new address for each old one. */
  compact(): Int32Array {
    const moved = new Int32Array(this.end + 1);
    const kept = new EntryList();
    for (let address = 0; address < this.end; address = this.after(address)) {
      moved[address] = kept.end;
      const page = this.#pageOf(address);
      const at = offsetOf(address);
      if (!isGone(page[at])) kept.append(page[at], page, at + 1);
    }
    moved[this.end] = kept.end;
    this.#become(kept, moved);
    return moved;
  }

  clear(): void {
    this.#become(new EntryList());
  }

  #become(list: EntryList, moved?: Int32Array): void {
    this.#pages = list.#pages;
    this.#surplus = list.#surplus;
    this.start = 0;
    this.end = list.end;
    this.pool = list.pool;
    if (!this.era) return;
    this.era.moved = moved;
    this.era = this.era.next = {};
  }

  #pageOf(address: number): unknown[] {
    return this.#pages[address >> PAGE_BITS]!;
  }
}

/** Whether the value of an entry says that it was deleted. */
function isGone(value: unknown): boolean {
  // Comparing values of any kind would cost a call.
  return typeof value === "symbol" && value === GONE;
}

/** The index of an address in its page. */
function offsetOf(address: number): number {
  return address & PAGE_SIZE - 1;
}

/** Where the next entry starts, after one with a key of `length` cells. */
function addressAfter(address: number, length: number): number {
  return Math.min(address + 1 + length, (address | PAGE_SIZE - 1) + 1);
}
