import { startDepth } from "../../internal/_opt_in.ts";
import { equalsAt } from "../../compare/equals.ts";
import { copyKey } from "../../internal/_copy_key.ts";
import type { FlatKey } from "./_flat_key.ts";
import { readKey } from "./_read_key.ts";
import type { Words } from "./_words.ts";

// The words of an entry:
/** The hash of its key, or GONE. */
const HASH = 0;
/** Where its cells start. */
const CELL = 1;
/** Twice its length in words, plus 1 if it has the key whole. */
const SIZE = 2;
/** The words of its key, from here on. */
const KEY = 3;

const GONE = -1;

/** Every entry starts in the first this many words of its page. */
export const PAGE_BITS = 14;
export const PAGE_SIZE = 16_384;

/** Up to this length the words are in an Array, since a typed one is slow to make. */
const FEW_WORDS = 256;

/**
 * A run of entries, each known by the index of its first word. What is not a word
 * lies in the cells: the value, the key's refs, and last the key whole, if at all.
 */
export class Page {
  /** How many words are in use. */
  end = 0;
  #words: Words;
  /** It starts with a dummy, or the engine would keep numbers in another form. */
  readonly #cells: unknown[] = [null];

  constructor(isFirst: boolean) {
    this.#words = isFirst ? [] : new Int32Array(PAGE_SIZE + 64);
  }

  /** Adds an entry. */
  append(key: FlatKey, value: unknown): void {
    const { words, wordCount, refs, refCount, whole } = key;
    const size = (KEY + wordCount) * 2 + (whole === undefined ? 0 : 1);
    this.#appendWords(key.hash, size, words, 0);
    const cells = this.#cells;
    cells.push(value);
    for (let i = 0; i < refCount; i++) cells.push(refs[i]);
    if (whole !== undefined) cells.push(whole);
  }

  /** Adds a copy of another page's entry. */
  appendFrom(page: Page, at: number): void {
    const words = page.#words;
    this.#appendWords(words[at + HASH]!, words[at + SIZE]!, words, at + KEY);
    const end = page.#cellsEnd(at);
    for (let i = words[at + CELL]!; i < end; i++) {
      this.#cells.push(page.#cells[i]);
    }
  }

  #appendWords(hash: number, size: number, key: Words, from: number): void {
    const at = this.end;
    const end = at + (size >> 1);
    if (end > FEW_WORDS && end > this.#words.length) this.#grow(end);
    const words = this.#words;
    // A line that stores to both kinds of array is slow for either.
    if (Array.isArray(words)) {
      words.push(hash, this.#cells.length, size);
      for (let i = at + KEY; i < end; i++) words.push(key[from++]!);
    } else {
      words[at + HASH] = hash;
      words[at + CELL] = this.#cells.length;
      words[at + SIZE] = size;
      for (let i = at + KEY; i < end; i++) words[i] = key[from++]!;
    }
    this.end = end;
  }

  #grow(least: number): void {
    const length = Math.max(least, Math.min(least * 2, PAGE_SIZE + 64));
    const words = new Int32Array(length);
    words.set(this.#words);
    this.#words = words;
  }

  /** Whether an entry has this key. It may call the `equals` methods of refs. */
  matches(at: number, key: FlatKey): boolean {
    const words = this.#words;
    if (words[at + HASH] !== key.hash) return false;
    const { words: keyWords, wordCount, refs, refCount } = key;
    for (let i = 0; i < wordCount; i++) {
      if (words[at + KEY + i] !== keyWords[i]) return false;
    }
    for (let i = 0; i < refCount; i++) {
      const ref = this.#cells[words[at + CELL]! + 1 + i];
      if (refs[i] !== ref && !equalsAt(refs[i], ref, startDepth)) return false;
    }
    return true;
  }

  /** The hash of an entry's key. It is negative if the entry was removed. */
  hashAt(at: number): number {
    return this.#words[at + HASH]!;
  }

  /** Where the next entry starts. */
  after(at: number): number {
    return at + (this.#words[at + SIZE]! >> 1);
  }

  /** A copy of an entry's key, to hand out. */
  keyAt(at: number): unknown {
    const words = this.#words;
    return words[at + SIZE]! & 1
      ? copyKey(this.#cells[this.#cellsEnd(at) - 1], true)
      : readKey(words, at + KEY, this.#cells, words[at + CELL]! + 1, true);
  }

  /** One of the refs of an entry's key. */
  refAt(at: number, index: number): unknown {
    return this.#cells[this.#words[at + CELL]! + 1 + index];
  }

  valueAt(at: number): unknown {
    return this.#cells[this.#words[at + CELL]!];
  }

  setValue(at: number, value: unknown): void {
    this.#cells[this.#words[at + CELL]!] = value;
  }

  /** Lets go of all that an entry holds, and leaves a gap of its length. */
  remove(at: number): void {
    const words = this.#words;
    const end = this.#cellsEnd(at);
    for (let i = words[at + CELL]!; i < end; i++) this.#cells[i] = null;
    if (Array.isArray(words)) words.fill(GONE, at + HASH, at + HASH + 1);
    else words[at + HASH] = GONE;
  }

  #cellsEnd(at: number): number {
    const next = this.after(at);
    return next < this.end ? this.#words[next + CELL]! : this.#cells.length;
  }
}
