import { ARRAY, kindOf } from "../compare/_kind.ts";
import { mix, numberWord, SEED, stringWord } from "../compare/_mix.ts";
import { startDepth } from "../compare/_opt_in.ts";
import { equals } from "../compare/equals.ts";
import { wordOf } from "../compare/hash.ts";
import { copyKey } from "./_copy_key.ts";
import { type Era, renumber } from "./_era.ts";
import { link, unlink } from "./_slots.ts";
import { isPooled, StringPool } from "./_string_pool.ts";

const PAGE_BITS = 10;
const PAGE_MASK = 1023;
const FEWEST_SLOTS = 16;

/** In place of a first part: the entry was deleted. */
const GONE = {};
/** In place of a first part: the next cell holds the whole key. */
const WHOLE = {};

/**
 * The hash table under TupleMap and TupleSet.
 *
 * Entries are numbered in insertion order and lie in flat pages as
 * `value, part, part...`. The first key sets the width, 2 to 4: an array of that
 * length is spread over the cells and costs no object, and any other key is
 * stored whole. Pages let the table grow without copying, and past the length
 * of one array.
 *
 * The slots index the entries by linear probing, and are at most half full. A
 * slot holds the entry's number plus one in its low bits and the rest of the hash
 * in the others, so a wrong entry is nearly always passed without being read.
 */
export class HashTable<K, V> {
  /** The number of live entries. */
  size = 0;
  /** Every live entry has a number from `start` up to, but not including, `end`. */
  start = 0;
  end = 0;
  /** Changes whenever an entry comes or goes. */
  version = 0;
  /** The hash of the key that {@linkcode find} last missed. */
  missedHash = 0;
  /** The current numbering of the entries. */
  era: Era = {};

  #slots = new Int32Array(FEWEST_SLOTS);
  #hashes = new Int32Array(FEWEST_SLOTS / 2);
  #pages: unknown[][] = [];
  #width = 2;
  #pool: StringPool | undefined;

  /** The number of the entry with this key, or -1. */
  find(key: unknown): number {
    const width = this.#width;
    if (!Array.isArray(key) || key.length !== width) return this.#findAny(key);

    // Unrolled, so that each part is read once: the array may be slow to read.
    const a = key[0], b = key[1];
    let c, d;
    let hash = mix(mix(SEED, this.#word(a)), this.#word(b));
    if (width > 2) hash = mix(hash, this.#word(c = key[2]));
    if (width > 3) hash = mix(hash, this.#word(d = key[3]));

    const slots = this.#slots;
    const mask = slots.length - 1;
    for (let i = hash & mask; slots[i] !== 0; i = i + 1 & mask) {
      const slot = slots[i]!;
      if ((slot ^ hash) & ~mask) continue;
      const entry = (slot & mask) - 1;
      const page = this.#pages[entry >> PAGE_BITS]!;
      const at = (entry & PAGE_MASK) * (width + 1);
      const identical = page[at + 1] === a && page[at + 2] === b &&
        (width < 3 || page[at + 3] === c) && (width < 4 || page[at + 4] === d);
      return identical && width === this.#width ? entry : this.#findAny(key);
    }
    this.missedHash = hash;
    return -1;
  }

  /** {@linkcode find} for keys of any shape, and parts that `===` cannot match. */
  #findAny(key: unknown): number {
    const version = this.version;
    const hash = this.#hash(key);
    const slots = this.#slots;
    const mask = slots.length - 1;
    let found = -1;
    for (let i = hash & mask; found < 0 && slots[i] !== 0; i = i + 1 & mask) {
      const entry = (slots[i]! & mask) - 1;
      if (!((slots[i]! ^ hash) & ~mask) && this.#matches(entry, key)) {
        found = entry;
      }
      if (version !== this.version) break;
    }
    // A user's `hashCode` or `equals` may have changed the table.
    if (version !== this.version) return this.#findAny(key);
    this.missedHash = hash;
    return found;
  }

  #matches(entry: number, key: unknown): boolean {
    const width = this.#width;
    const page = this.#pages[entry >> PAGE_BITS]!;
    const at = (entry & PAGE_MASK) * (width + 1) + 1;
    if (page[at] === WHOLE) return equals(page[at + 1], key);
    if (kindOf(key) !== ARRAY || (key as unknown[]).length !== width) {
      return false;
    }
    for (let i = 0; i < width; i++) {
      if (!equals(page[at + i], (key as unknown[])[i])) return false;
    }
    return true;
  }

  #hash(key: unknown): number {
    if (kindOf(key) !== ARRAY) return mix(~SEED, this.#word(key));
    const parts = key as ArrayLike<unknown>;
    let hash = SEED;
    for (let i = 0; i < parts.length; i++) {
      hash = mix(hash, this.#word(parts[i]));
    }
    return hash;
  }

  #word(part: unknown): number {
    if (typeof part === "number") return numberWord(part);
    if (typeof part !== "string") return wordOf(part, startDepth + 1);
    return isPooled(part) ? this.#pool?.word(part) ?? 0 : stringWord(part);
  }

  /** Whether an entry between `start` and `end` has not been deleted. */
  isLive(entry: number): boolean {
    return this
      .#pages[entry >> PAGE_BITS]![
        (entry & PAGE_MASK) * (this.#width + 1) + 1
      ] !== GONE;
  }

  /** A copy of an entry's key, to hand out. */
  keyAt(entry: number): K {
    return copyKey(this.#storedKey(entry), true) as K;
  }

  #storedKey(entry: number): unknown {
    const page = this.#pages[entry >> PAGE_BITS]!;
    const at = (entry & PAGE_MASK) * (this.#width + 1) + 1;
    return page[at] === WHOLE ? page[at + 1] : page.slice(at, at + this.#width);
  }

  valueAt(entry: number): V {
    return this
      .#pages[entry >> PAGE_BITS]![
        (entry & PAGE_MASK) * (this.#width + 1)
      ] as V;
  }

  setValueAt(entry: number, value: V): void {
    this.#pages[entry >> PAGE_BITS]![(entry & PAGE_MASK) * (this.#width + 1)] =
      value;
  }

  /** Stores a value under a key, whether or not it is there yet. */
  set(key: unknown, value: V): void {
    const entry = this.find(key);
    if (entry >= 0) this.setValueAt(entry, value);
    else this.add(copyKey(key, false), this.missedHash, value);
  }

  /**
   * Stores and returns what `compute` gives for the key that `find` has just
   * missed. `compute` may change both the table and the caller's key.
   */
  addComputed(
    key: unknown,
    compute: (argument: never) => V,
    argument: unknown,
  ): V {
    const { version, missedHash } = this;
    const copy = copyKey(key, false);
    const value = compute(argument as never);
    if (version === this.version) this.add(copy, missedHash, value);
    else this.set(copy, value);
    return value;
  }

  /** Stores and returns what `fn` makes of an entry's value. `fn` may change the table. */
  updateAt(entry: number, key: unknown, fn: (old: V) => V): V {
    let era = this.era;
    const value = fn(this.valueAt(entry));
    // The entry is followed by number, since `fn` may have reused the key array.
    for (; era.next && entry >= 0; era = era.next) {
      entry = era.dropped?.includes(entry) === false
        ? renumber(entry, era)
        : -1;
    }
    if (entry >= 0 && this.isLive(entry)) this.setValueAt(entry, value);
    else this.set(key, value);
    return value;
  }

  /** Adds an absent key, of which the table must be the only holder. */
  add(key: unknown, hash: number, value: V): void {
    if (this.#countStrings(key, true)) {
      try {
        hash = this.#hash(key);
      } catch (error) {
        this.#countStrings(key, false);
        throw error;
      }
    }
    if (this.end === this.#hashes.length) this.#rebuild();
    const length = Array.isArray(key) ? key.length : 0;
    if (this.end === 0) this.#width = length > 2 && length < 5 ? length : 2;

    const width = this.#width;
    const entry = this.end++;
    // The first page grows cell by cell, which keeps a small table small.
    const page = this.#pages[entry >> PAGE_BITS] ??= newPage(
      entry && width + 1 << PAGE_BITS,
    );
    const at = (entry & PAGE_MASK) * (width + 1);
    page[at] = value;
    for (let i = 0; i < width; i++) {
      page[at + 1 + i] = length === width
        ? (key as unknown[])[i]
        : i === 1
        ? key
        : WHOLE;
    }
    link(this.#slots, this.#hashes[entry] = hash, entry);
    this.size++;
    this.version++;
  }

  /** Retains or releases a key's long strings, and tells whether it has any. */
  #countStrings(key: unknown, retain: boolean): boolean {
    const isArray = Array.isArray(key);
    let any = false;
    for (let i = isArray ? key.length : 1; i-- > 0;) {
      const part = isArray ? key[i] : key;
      if (!isPooled(part)) continue;
      any = true;
      if (retain) (this.#pool ??= new StringPool()).retain(part);
      else this.#pool!.release(part);
    }
    return any;
  }

  /** Deletes a key, and tells whether it was there. */
  delete(key: unknown): boolean {
    const entry = this.find(key);
    if (entry < 0) return false;
    if (this.#pool) this.#countStrings(this.#storedKey(entry), false);
    unlink(this.#slots, this.#hashes, entry);

    const page = this.#pages[entry >> PAGE_BITS]!;
    const at = (entry & PAGE_MASK) * (this.#width + 1);
    for (let i = 0; i <= this.#width; i++) page[at + i] = GONE;
    this.size--;
    this.version++;
    // Without this, taking the oldest entry again and again would be quadratic.
    while (this.start < this.end && !this.isLive(this.start)) this.start++;
    if (this.size * 16 < this.#slots.length && this.#slots.length > 64) {
      this.#rebuild();
    }
    return true;
  }

  clear(): void {
    this.#slots = new Int32Array(FEWEST_SLOTS);
    this.#hashes = new Int32Array(FEWEST_SLOTS / 2);
    this.#pages = [];
    this.#pool = undefined;
    this.size = this.start = this.end = 0;
    this.version++;
    this.era = this.era.next = {};
  }

  /** Closes the gaps that deleted entries left, and sizes the slots anew. */
  #rebuild(): void {
    let length = FEWEST_SLOTS;
    while (length < this.size * 3) length *= 2;
    // Allocated first, so that running out of memory changes nothing.
    const slots = new Int32Array(length);
    const hashes = new Int32Array(length / 2);
    if (this.size < this.end) this.#compact();
    for (let entry = 0; entry < this.end; entry++) {
      link(slots, hashes[entry] = this.#hashes[entry]!, entry);
    }
    this.#slots = slots;
    this.#hashes = hashes;
    this.version++;
  }

  #compact(): void {
    const pages = this.#pages;
    const stride = this.#width + 1;
    const dropped: number[] = [];
    let kept = 0;
    for (let entry = 0; entry < this.end; entry++) {
      const from = pages[entry >> PAGE_BITS]!;
      const at = (entry & PAGE_MASK) * stride;
      if (from[at + 1] === GONE) {
        dropped.push(entry);
        continue;
      }
      const to = pages[kept >> PAGE_BITS]!;
      for (let i = 0; i < stride; i++) {
        const cell = from[at + i];
        from[at + i] = GONE;
        to[(kept & PAGE_MASK) * stride + i] = cell;
      }
      this.#hashes[kept++] = this.#hashes[entry]!;
    }
    pages.length = kept + PAGE_MASK >> PAGE_BITS;
    this.start = 0;
    this.end = kept;
    this.era.dropped = dropped;
    this.era = this.era.next = {};
  }
}

function newPage(cells: number): unknown[] {
  const page = new Array(cells || 3);
  // Holding an object from the start gives all pages one representation in V8.
  page[0] = GONE;
  return page;
}
