import { copyKey } from "../../internal/_copy_key.ts";
import { Cells } from "./_cells.ts";
import type { FlatKey } from "./_flat_key.ts";
import { readKey, spanOf, type Words } from "./_key_words.ts";
import type { Slots } from "./_slots.ts";

// The words of an entry:
/** The hash of its key, or REMOVED. */
const HASH = 0;
/** Its run of cells, shifted past a bit that says whether they hold the key whole. */
const RUN = 1;
/** The words of its key, from here on. */
const KEY = 2;

const REMOVED = -1;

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
 * A table's entries in insertion order. They lie one after another in `#words`,
 * and each is known by its address, which is the index of its first word.
 *
 * A short list has its words in an Array, since a typed one takes as long to make
 * as a small table lives. A line that meets both kinds is slow, and one that stores
 * to both very slow, so searching and changing are written once for each.
 */
export class EntryList {
  /** Every live entry has an address from `start` up to, but not including, `end`. */
  start = 0;
  end = 0;
  /** Changes whenever an entry comes, goes or moves. */
  version = 0;
  /** Made for the first iterator. */
  era: Era | undefined;
  cells = new Cells();
  #words: Words = [];
  /** How many words the removed entries take. */
  #gaps = 0;

  /** For a short list: looks at each entry for a key, and gives its address or -1. */
  scan(key: FlatKey): number {
    const words = this.#words;
    const { words: sought, wordCount, hash } = key;
    for (let at = 0; at < words.length; at += KEY + spanOf(words[at + KEY]!)) {
      if (words[at + HASH] !== hash) continue;
      let i = 0;
      while (i < wordCount && words[at + KEY + i] === sought[i]) i++;
      if (i === wordCount && this.#confirm(key, words[at + RUN]!)) return at;
    }
    return -1;
  }

  /** For a long list: whether the search for a key ends at this entry. */
  tryAt(at: number, key: FlatKey): boolean {
    const words = this.#words;
    const { words: sought, wordCount } = key;
    for (let i = 0; i < wordCount; i++) {
      if (words[at + KEY + i] !== sought[i]) return false;
    }
    return words[at + HASH] === key.hash &&
      this.#confirm(key, words[at + RUN]!);
  }

  /** Whether the search is over: the refs match too, or they changed the list. */
  #confirm(key: FlatKey, runWord: number): boolean {
    key.run = runWord >> 1;
    return key.refCount === 0 || this.cells.hasRefs(key) ||
      key.version !== this.version;
  }

  /** Makes the list a long one, if it is not, with room for `count` words and more. */
  grow(count: number): void {
    const least = this.end + count;
    // Just short of doubling keeps an entry of two integers within 65 bytes.
    const words = new Int32Array(least * (least < 4096 ? 2.5 : 15 / 8));
    words.set(this.#words);
    this.#words = words;
  }

  /** Adds an entry, and notes in the key where it is. */
  append(key: FlatKey, value: unknown): void {
    const { words: given, wordCount, hasTyped } = key;
    const at = this.end;
    const end = at + KEY + wordCount;
    if (!Array.isArray(this.#words) && end > this.#words.length) {
      this.grow(KEY + wordCount);
    }
    const run = this.cells.append(value, key.refs, 0, key.heldCount);
    const runWord = run << 1 | (hasTyped ? 1 : 0);
    const words = this.#words;
    if (Array.isArray(words)) {
      words.push(key.hash, runWord);
      for (let i = 0; i < wordCount; i++) words.push(given[i]!);
    } else {
      words[at + HASH] = key.hash;
      words[at + RUN] = runWord;
      for (let i = 0; i < wordCount; i++) words[at + KEY + i] = given[i]!;
    }
    key.address = at;
    key.run = run;
    this.end = end;
    this.version++;
  }

  /** The address that follows an entry, live or removed. */
  after(at: number): number {
    return at + KEY + spanOf(this.#words[at + KEY]!);
  }

  /** The first live entry at or after an address, or else `end`. */
  liveFrom(at: number): number {
    while (at < this.end && this.#words[at + HASH] === REMOVED) {
      at = this.after(at);
    }
    return at;
  }

  /** For a long list: links every live entry. */
  linkAll(slots: Slots): void {
    const words = this.#words as Int32Array;
    for (let at = this.start, end = this.end; at < end;) {
      const hash = words[at + HASH]!;
      if (hash !== REMOVED) slots.link(hash, at);
      at += KEY + spanOf(words[at + KEY]!);
    }
  }

  valueAt(at: number): unknown {
    return this.cells.value(this.#runAt(at));
  }

  /** A copy of an entry's key, to hand out. */
  keyAt(at: number): unknown {
    const words = this.#words;
    const run = this.#runAt(at);
    const refs = this.cells.pageOf(run);
    if (words[at + RUN]! & 1) {
      return copyKey(refs[this.#cellsEnd(at) - 1], true);
    }
    const ref = this.cells.firstRef(run);
    return readKey({ words, at: at + KEY, refs, ref, frozen: true });
  }

  #runAt(at: number): number {
    return this.#words[at + RUN]! >> 1;
  }

  #cellsEnd(at: number): number {
    const next = this.after(at);
    const nextRun = next < this.end ? this.#runAt(next) : -1;
    return this.cells.endOf(this.#runAt(at), nextRun);
  }

  /** Lets go of all that an entry holds, and leaves a gap of its length. */
  remove(at: number): void {
    const words = this.#words;
    const run = this.#runAt(at);
    const page = this.cells.pageOf(run);
    const end = this.#cellsEnd(at);
    for (let i = this.cells.firstRef(run) - 1; i < end; i++) page[i] = null;
    if (Array.isArray(words)) words.fill(REMOVED, at + HASH, at + HASH + 1);
    else words[at + HASH] = REMOVED;
    this.#gaps += this.after(at) - at;
    // Without this, taking the oldest entry again and again would be quadratic.
    if (at === this.start) this.start = this.liveFrom(at);
    this.version++;
  }

  /** Whether the gaps outweigh the entries by enough to be worth closing. */
  get isSparse(): boolean {
    return this.#gaps * 2 > this.end + 2048;
  }

  /** Closes the gaps, and makes the list a long one. */
  compact(): void {
    const old = this.#words;
    const moved = this.era && new Int32Array(this.end + 1);
    const words = new Int32Array((this.end - this.#gaps) * 2 + 1024);
    const cells = new Cells();
    let end = 0;
    for (let at = this.start; at < this.end; at = this.after(at)) {
      if (moved) moved[at] = end;
      if (old[at + HASH] === REMOVED) continue;
      const size = this.after(at) - at;
      for (let i = 0; i < size; i++) words[end + i] = old[at + i]!;
      const run = this.#runAt(at);
      const newRun = cells.append(
        this.cells.value(run),
        this.cells.pageOf(run),
        this.cells.firstRef(run),
        this.#cellsEnd(at),
      );
      words[end + RUN] = newRun << 1 | old[at + RUN]! & 1;
      end += size;
    }
    if (moved) moved[this.end] = end;
    this.#become(words, end, cells, moved);
  }

  /** Makes the list a short one again. */
  clear(): void {
    this.#become([], 0, new Cells());
  }

  #become(words: Words, end: number, cells: Cells, moved?: Int32Array): void {
    this.#words = words;
    this.cells = cells;
    this.start = this.#gaps = 0;
    this.end = end;
    this.version++;
    if (!this.era) return;
    this.era.moved = moved;
    this.era = this.era.next = {};
  }
}
