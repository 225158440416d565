import type { FlatKey } from "./_flat_key.ts";
import { Page, PAGE_BITS, PAGE_SIZE } from "./_page.ts";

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
 * A table's entries in insertion order. They lie in pages, so that the list grows
 * without copying, and past the length of one array. An entry is known by its
 * address, which is the number of its page and its offset there.
 */
export class EntryList {
  /** Every live entry has an address from `start` up to, but not including, `end`. */
  start = 0;
  end = 0;
  /** Made for the first iterator. */
  era: Era | undefined;
  #pages = [new Page(true)];
  /** How many words the removed entries take. */
  #gaps = 0;

  pageOf(address: number): Page {
    return this.#pages[address >> PAGE_BITS]!;
  }

  /** Adds an entry, and returns its address. */
  append(key: FlatKey, value: unknown): number {
    const address = this.end;
    this.#lastPage().append(key, value);
    this.end = this.after(address);
    return address;
  }

  #lastPage(): Page {
    const pages = this.#pages;
    if (this.end >> PAGE_BITS === pages.length) pages.push(new Page(false));
    return pages[pages.length - 1]!;
  }

  /** The address that follows an entry, live or removed. */
  after(address: number): number {
    const offset = offsetOf(address);
    const next = this.pageOf(address).after(offset);
    return address - offset + Math.min(next, PAGE_SIZE);
  }

  /** The first live entry at or after an address, or else `end`. */
  liveFrom(address: number): number {
    while (address < this.end && this.hashAt(address) < 0) {
      address = this.after(address);
    }
    return address;
  }

  hashAt(address: number): number {
    return this.pageOf(address).hashAt(offsetOf(address));
  }

  remove(address: number): void {
    const page = this.pageOf(address);
    const offset = offsetOf(address);
    page.remove(offset);
    this.#gaps += this.after(address) - address;
    // Without this, taking the oldest entry again and again would be quadratic.
    if (address === this.start) this.start = this.liveFrom(address);
  }

  /** Whether the gaps outweigh the entries by enough to be worth closing. */
  get isSparse(): boolean {
    return this.#gaps * 2 > this.end + 2048;
  }

  /** Closes the gaps. */
  compact(): void {
    const moved = this.era && new Int32Array(this.end + 1);
    const kept = new EntryList();
    for (let address = this.start; address < this.end;) {
      if (moved) moved[address] = kept.end;
      if (this.hashAt(address) >= 0) {
        kept.#lastPage().appendFrom(this.pageOf(address), offsetOf(address));
        kept.end = kept.after(kept.end);
      }
      address = this.after(address);
    }
    if (moved) moved[this.end] = kept.end;
    this.#become(kept, moved);
  }

  clear(): void {
    this.#become(new EntryList());
  }

  #become(list: EntryList, moved?: Int32Array): void {
    this.#pages = list.#pages;
    this.start = this.#gaps = 0;
    this.end = list.end;
    if (!this.era) return;
    this.era.moved = moved;
    this.era = this.era.next = {};
  }
}

/** The index of an address in its page. */
export function offsetOf(address: number): number {
  return address & PAGE_SIZE - 1;
}
