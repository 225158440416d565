import { ARRAY, kindOf } from "../compare/_kind.ts";
import { mix, SEED } from "../compare/_mix.ts";
import { startDepth } from "../compare/_opt_in.ts";
import { equals } from "../compare/equals.ts";
import { wordOf } from "../compare/hash.ts";
import { copyKey } from "./_copy_key.ts";
import { type Era, renumber } from "./_era.ts";
import {
  isLong,
  partOf,
  Pooled,
  release,
  retain,
  type StringPool,
} from "./_string_pool.ts";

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
 * A vacated slot has zero in its low bits alone, so probes go on past it.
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
  #missedHash = 0;
  /** The current numbering of the entries. */
  era: Era = {};

  #slots = new Int32Array(FEWEST_SLOTS);
  #hashes = new Int32Array(FEWEST_SLOTS / 2);
  #pages: unknown[][] = [];
  #width = 2;
  #pool: StringPool | undefined;

  /** The number of the entry with this key, or -1. */
  find(key: unknown): number {
    if (this.end === 0) this.#fitWidth(key);
    const { version } = this;
    const width = this.#width;
    const parts = key as ArrayLike<unknown>;

    // Unrolled, so that each part is read once: the array may be slow to read.
    let a: unknown = WHOLE, b: unknown, c: unknown = 0, d: unknown = 0;
    if (
      (Array.isArray(key) || kindOf(key) === ARRAY) && parts.length === width
    ) {
      a = this.#cell(parts[0]);
      b = this.#cell(parts[1]);
      if (width > 2) c = this.#cell(parts[2]);
      if (width > 3) d = this.#cell(parts[3]);
    } else b = this.#cell(key);
    const hash = this.#hash(a, b, c, d);

    const slots = this.#slots;
    const mask = slots.length - 1;
    // A user's `hashCode` or `equals` may change the table; then we start again.
    for (let i = hash & mask; version === this.version; i = i + 1 & mask) {
      const slot = slots[i]!;
      if (slot === 0) {
        this.#missedHash = hash;
        return -1;
      }
      const entry = (slot & mask) - 1;
      if ((slot ^ hash) & ~mask || entry < 0) continue;
      const page = this.#pages[entry >> PAGE_BITS]!;
      const at = (entry & PAGE_MASK) * (width + 1);
      const identical = page[at + 1] === a && page[at + 2] === b &&
        (width < 3 || page[at + 3] === c) && (width < 4 || page[at + 4] === d);
      if (
        identical ||
        (this.#equalsKey(page, at, key) && version === this.version)
      ) return entry;
    }
    return this.find(key);
  }

  #fitWidth(key: unknown): void {
    const width = Array.isArray(key) && key.length > 2 && key.length < 5
      ? key.length
      : 2;
    if (width !== this.#width) this.version++;
    this.#width = width;
  }

  /** What a cell would hold for a part. */
  #cell(part: unknown): unknown {
    return isLong(part) ? this.#pool?.get(part) ?? part : part;
  }

  #hash(a: unknown, b: unknown, c: unknown, d: unknown): number {
    if (a === WHOLE) return mix(~SEED, cellWord(b));
    let hash = mix(mix(SEED, cellWord(a)), cellWord(b));
    if (this.#width > 2) hash = mix(hash, cellWord(c));
    return this.#width > 3 ? mix(hash, cellWord(d)) : hash;
  }

  /** For what `===` cannot match: NaN, nested arrays, Dates and the like. */
  #equalsKey(page: unknown[], at: number, key: unknown): boolean {
    if (page[at + 1] === WHOLE) return equals(partOf(page[at + 2]), key);
    const parts = key as ArrayLike<unknown>;
    if (kindOf(key) !== ARRAY || parts.length !== this.#width) return false;
    for (let i = 0; i < parts.length; i++) {
      if (!equals(partOf(page[at + 1 + i]), parts[i])) return false;
    }
    return true;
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
    const page = this.#pages[entry >> PAGE_BITS]!;
    const at = (entry & PAGE_MASK) * (this.#width + 1) + 1;
    if (page[at] === WHOLE) return copyKey(partOf(page[at + 1]), true) as K;
    const key = page.slice(at, at + this.#width);
    for (let i = 0; i < key.length; i++) key[i] = copyKey(partOf(key[i]), true);
    return Object.freeze(key) as K;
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
    else this.add(key, value);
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

  /**
   * Adds the key that {@linkcode find} has just missed, and returns its value:
   * `compute(given)`, or `given` itself. `compute` may change both the table and
   * the caller's key, so the key is copied first.
   */
  add(key: unknown, given: unknown, compute?: (given: never) => V): V {
    const { version } = this;
    const width = this.#width;
    let hash = this.#missedHash;
    let a: unknown = WHOLE, b: unknown, c: unknown = 0, d: unknown = 0;
    if (Array.isArray(key) && key.length === width) {
      a = ownPart(key[0]);
      b = ownPart(key[1]);
      if (width > 2) c = ownPart(key[2]);
      if (width > 3) d = ownPart(key[3]);
    } else b = copyKey(key, false);

    const value = compute ? compute(given as never) : given as V;
    if (version !== this.version) {
      this.set(a === WHOLE ? b : [a, b, c, d].slice(0, width), value);
      return value;
    }
    if (isLong(a) || isLong(b) || isLong(c) || isLong(d)) {
      const pool = this.#pool ??= new Map();
      hash = this.#hash(
        a = retain(pool, a),
        b = retain(pool, b),
        c = retain(pool, c),
        d = retain(pool, d),
      );
    }

    if (this.end === this.#hashes.length) this.#rebuild();
    const entry = this.end++;
    // The first page grows cell by cell, which keeps a small table small.
    const page = this.#pages[entry >> PAGE_BITS] ??= newPage(
      entry && width + 1 << PAGE_BITS,
    );
    const at = (entry & PAGE_MASK) * (width + 1);
    page[at] = value;
    page[at + 1] = a;
    page[at + 2] = b;
    if (width > 2) page[at + 3] = c;
    if (width > 3) page[at + 4] = d;
    link(this.#slots, this.#hashes[entry] = hash, entry);
    this.size++;
    this.version++;
    return value;
  }

  /** Deletes a key, and tells whether it was there. */
  delete(key: unknown): boolean {
    const entry = this.find(key);
    if (entry < 0) return false;
    const slots = this.#slots;
    slots[probe(slots, this.#hashes[entry]!, entry + 1)] = slots.length;

    const page = this.#pages[entry >> PAGE_BITS]!;
    const at = (entry & PAGE_MASK) * (this.#width + 1);
    for (let i = 0; i <= this.#width; i++) {
      release(this.#pool, page[at + i]);
      page[at + i] = GONE;
    }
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
    this.#pool = undefined;
    this.#pages = [];
    this.size = this.start = this.end = 0;
    this.era = this.era.next = {};
    this.#rebuild();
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

function ownPart(part: unknown): unknown {
  // An integer read from an array of fractions would otherwise stay boxed.
  if (typeof part === "number") return (part | 0) === part ? part | 0 : part;
  return typeof part === "object" ? copyKey(part, false, 1) : part;
}

/** The first slot from a hash's home that has `low` in its low bits. */
function probe(slots: Int32Array, hash: number, low: number): number {
  const mask = slots.length - 1;
  while ((slots[hash & mask]! & mask) !== low) hash++;
  return hash & mask;
}

/** Puts an entry in the first slot that is empty or was vacated. */
function link(slots: Int32Array, hash: number, entry: number): void {
  slots[probe(slots, hash, 0)] = hash & -slots.length | entry + 1;
}

/** Small enough to be inlined, so that an integer costs no call. */
function cellWord(cell: unknown): number {
  if (typeof cell === "number" && (cell | 0) === cell) return cell | 0;
  // A long string that is not pooled is in no key yet, so any word will do.
  return isLong(cell)
    ? 0
    : cell instanceof Pooled
    ? cell.word
    : wordOf(cell, startDepth);
}
