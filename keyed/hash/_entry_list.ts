import { copyKey } from "../../internal/_copy_key.ts";
import { Cells } from "./_cells.ts";
import type { FlatKey } from "./_flat_key.ts";
import { readKey, spanOf, type Words } from "./_key_words.ts";
import type { Slots } from "./_slots.ts";

/** The words of an entry. */
const enum Field {
  /** The hash of its key, or REMOVED. */
  HASH,
  /** Its run of cells, shifted past a bit that says whether they hold the key whole. */
  RUN,
  /** The words of its key, from here on. */
  KEY,
}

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
    const { words: sought, wordCount } = key;
    for (
      let at = 0;
      at < this.end;
      at += Field.KEY + spanOf(words[at + Field.KEY]!)
    ) {
      if (words[at + Field.HASH] !== key.hash) continue;
      let i = 0;
      while (i < wordCount && words[at + Field.KEY + i] === sought[i]) i++;
      if (i === wordCount && this.#confirm(key, words[at + Field.RUN]!)) {
        return at;
      }
    }
    return -1;
  }

  /** For a long list: whether the search for a key ends at this entry. */
  tryAt(at: number, key: FlatKey): boolean {
    const words = this.#words;
    const { words: sought, wordCount } = key;
    if (words[at + Field.HASH] !== key.hash) return false;
    let i = 0;
    while (i < wordCount && words[at + Field.KEY + i] === sought[i]) i++;
    return i === wordCount && this.#confirm(key, words[at + Field.RUN]!);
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

  /** Adds an entry, at the address `end`. */
  append(key: FlatKey, value: unknown): void {
    const { words: given, wordCount } = key;
    const at = this.end;
    const end = at + Field.KEY + wordCount;
    if (!Array.isArray(this.#words) && end > this.#words.length) {
      this.grow(Field.KEY + wordCount);
    }
    const run = this.cells.append(value, key.refs, 0, key.heldCount);
    const runWord = run << 1 | (key.hasTyped ? 1 : 0);
    const words = this.#words;
    if (Array.isArray(words)) {
      words.push(key.hash, runWord);
      for (let i = 0; i < wordCount; i++) words.push(given[i]!);
    } else {
      words[at + Field.HASH] = key.hash;
      words[at + Field.RUN] = runWord;
      for (let i = 0; i < wordCount; i++) words[at + Field.KEY + i] = given[i]!;
    }
    this.end = end;
    this.version++;
  }

  /** The address that follows an entry, live or removed. */
  after(at: number): number {
    return at + Field.KEY + spanOf(this.#words[at + Field.KEY]!);
  }

  /** The first live entry at or after an address, or else `end`. */
  liveFrom(at: number): number {
    while (at < this.end && this.#words[at + Field.HASH] === REMOVED) {
      at = this.after(at);
    }
    return at;
  }

  /** For a long list: links every live entry. */
  linkAll(slots: Slots): void {
    const words = this.#words as Int32Array;
    for (let at = this.start; at < this.end; at = this.after(at)) {
      if (words[at + Field.HASH] !== REMOVED) {
        slots.link(words[at + Field.HASH]!, at);
      }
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
    if (words[at + Field.RUN]! & 1) {
      return copyKey(refs[this.#cellsEnd(at) - 1], true);
    }
    const ref = this.cells.start(run) + 1;
    return readKey({ words, at: at + Field.KEY, refs, ref, frozen: true });
  }

  #runAt(at: number): number {
    return this.#words[at + Field.RUN]! >> 1;
  }

  /** The index in its page at which an entry's run ends. */
  #cellsEnd(at: number): number {
    const { cells } = this;
    const page = cells.pageOf(this.#runAt(at));
    const next = this.after(at);
    return next < this.end && cells.pageOf(this.#runAt(next)) === page
      ? cells.start(this.#runAt(next))
      : page.length;
  }

  /**
   * Lets go of all that an entry holds, and leaves a gap of its length. Returns
   * whether the gaps now outweigh the entries by enough to be worth closing.
   */
  remove(at: number): boolean {
    const words = this.#words;
    const run = this.#runAt(at);
    const page = this.cells.pageOf(run);
    const end = this.#cellsEnd(at);
    for (let i = this.cells.start(run); i < end; i++) page[i] = null;
    if (Array.isArray(words)) {
      words.fill(REMOVED, at + Field.HASH, at + Field.HASH + 1);
    } else words[at + Field.HASH] = REMOVED;
    this.#gaps += this.after(at) - at;
    // Without this, taking the oldest entry again and again would be quadratic.
    if (at === this.start) this.start = this.liveFrom(at);
    this.version++;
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
      if (old[at + Field.HASH] === REMOVED) continue;
      const size = this.after(at) - at;
      for (let i = 0; i < size; i++) words[end + i] = old[at + i]!;
      const run = this.#runAt(at);
      const newRun = cells.append(
        this.cells.value(run),
        this.cells.pageOf(run),
        this.cells.start(run) + 1,
        this.#cellsEnd(at),
      );
      words[end + Field.RUN] = newRun << 1 | old[at + Field.RUN]! & 1;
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
