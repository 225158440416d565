// A binary heap. Its entries stand at the places from 1 to `size`, and none comes
// before its parent, which is at `place >> 1`.
//
// A comparison may throw, so each change first finds the place for an entry, and
// only then moves any.
import { wrongKind } from "../../internal/_check.ts";
import { compareOrNaN, type Strict } from "../../compare/compare.ts";
import { HeapRows } from "./_heap_rows.ts";
import { LeadReader } from "./_leads.ts";

/** Where an entry waits while its place is found. */
const SPARE = 0;

/** How a heap orders its items. It is shared with the heap's copies. */
export interface Rules {
  /** Orders two keys. NaN is a tie. */
  order: (a: unknown, b: unknown, strict: Strict) => number;
  /** Whether keys come apart from the items, or are the items themselves. */
  hasKeys: boolean;
  /** Only if `order` is that of `compare`. */
  leads: LeadReader | undefined;
}

/** The rules for a user's comparator, or for `compare` if there is none. */
export function rulesFor<K>(
  compare: ((a: K, b: K) => number) | undefined,
  hasKeys: boolean,
): Rules {
  if (!compare) {
    return { order: compareOrNaN, hasKeys, leads: new LeadReader() };
  }
  const order = (a: unknown, b: unknown): number => {
    const result = compare(a as K, b as K);
    // NaN, as from `Infinity - Infinity`, passes: it is a tie, as it is for `sort`.
    if (typeof result === "number") return result;
    throw wrongKind("compare", "the comparator's result", "a number", result);
  };
  return { order, hasKeys, leads: undefined };
}

export class Heap<T> {
  /** How many turns have been given out. */
  turns = 0;
  readonly rules: Rules;
  readonly #rows: HeapRows<T>;
  readonly #onMove: ((item: T, place: number) => void) | undefined;

  /** @param onMove Is told each new place of an item. A clone does not call it. */
  constructor(rules: Rules, onMove?: (item: T, place: number) => void) {
    this.rules = rules;
    this.#rows = new HeapRows(rules.hasKeys);
    this.#onMove = onMove;
  }

  get size(): number {
    return this.#rows.size;
  }

  itemAt(place: number): T {
    return this.#rows.items[place] as T;
  }

  keyAt(place: number): unknown {
    return this.#rows.keyAt(place);
  }

  /** Adds an entry, and returns the place that it took. */
  add(item: T, key: unknown, strict: Strict): number {
    try {
      this.#fillSpare(item, key);
      const end = this.size + 1;
      const place = this.#placeAbove(SPARE, end, strict);
      this.#rows.addRow();
      this.#put(SPARE, place, end);
      return place;
    } finally {
      this.#emptySpare();
    }
  }

  /** Takes back the latest `add`, with no comparison, and no word to `onMove`. */
  undoAdd(place: number): void {
    this.#moveUp(place, this.size);
    this.#rows.dropRow();
  }

  /** Gives the entry at a place another key, and a new turn. */
  changeKey(gap: number, key: unknown, strict: Strict): void {
    try {
      this.#fillSpare(this.itemAt(gap), key);
      this.#fillGap(SPARE, gap, this.size, strict);
    } finally {
      this.#emptySpare();
    }
  }

  /** Takes out an entry. Here a lack of order is a tie: what got in must get out. */
  removeAt(gap: number): void {
    const last = this.size;
    if (gap < last) this.#fillGap(last, gap, last - 1, "never");
    this.#rows.dropRow();
  }

  /** Takes out the entries whose items pass a test. If this throws, drop the heap. */
  removeWhere(test: (item: T) => unknown): void {
    let kept = 0;
    for (let place = 1; place <= this.size; place++) {
      if (test(this.itemAt(place))) continue;
      this.#rows.copyRow(place, SPARE);
      kept++;
      this.#put(SPARE, this.#placeAbove(SPARE, kept, "never"), kept);
    }
    this.#emptySpare();
    while (this.size > kept) this.#rows.dropRow();
  }

  /** Whether the entry at the place `a` leaves before that at `b`. */
  before(a: number, b: number, strict: Strict): boolean {
    const order = byLeads(this.#rows.firsts, this.#rows.seconds, a, b);
    return order ? order < 0 : this.#beforeByKey(a, b, strict);
  }

  /** A new heap with the same entries. */
  clone(): Heap<T> {
    const copy = new Heap<T>(this.rules);
    copy.turns = this.turns;
    copy.#rows.copyFrom(this.#rows);
    return copy;
  }

  /** The places of the entries, in the order of their turns. */
  placesByTurn(): number[] {
    const { turns } = this.#rows;
    return Array.from({ length: this.size }, (_, i) => i + 1)
      .sort((a, b) => turns[a]! - turns[b]!);
  }

  #beforeByKey(a: number, b: number, strict: Strict): boolean {
    const rows = this.#rows;
    const order = this.rules.order(rows.keyAt(a), rows.keyAt(b), strict);
    return order ? order < 0 : rows.turns[a]! < rows.turns[b]!;
  }

  #fillSpare(item: T, key: unknown): void {
    const rows = this.#rows;
    const { leads } = this.rules;
    const turn = this.turns++;
    rows.firsts[SPARE] = leads ? leads.first(key) : NaN;
    rows.seconds[SPARE] = leads ? leads.second(key, turn) : NaN;
    rows.turns[SPARE] = turn;
    rows.hold(SPARE, item, key);
  }

  #emptySpare(): void {
    this.#rows.hold(SPARE, undefined, undefined);
  }

  /** Fills a gap in the places up to `last`, by adding the entry at `from`. */
  #fillGap(from: number, gap: number, last: number, strict: Strict): void {
    let place = this.#placeAbove(from, gap, strict);
    if (place === gap) {
      // It most likely belongs near the bottom: go all the way, and then back up.
      place = this.#bottomBelow(gap, last);
      while (place > gap && this.before(from, place, strict)) place >>= 1;
    }
    this.#put(from, place, gap);
  }

  /** Where the entry at `from` belongs, at or above a gap. */
  #placeAbove(from: number, gap: number, strict: Strict): number {
    let place = gap;
    while (place > 1 && this.before(from, place >> 1, strict)) place >>= 1;
    return place;
  }

  /** The end of the path from `top` that always takes the child that leaves first. */
  #bottomBelow(top: number, last: number): number {
    const { firsts, seconds } = this.#rows;
    let place = top;
    for (let left = 2 * top; left <= last; left = 2 * place) {
      place = left;
      if (left === last) break;
      const order = byLeads(firsts, seconds, left + 1, left);
      // Adding the answer spares the processor a branch that it cannot predict.
      if (order) place += +(order < 0);
      else if (this.#beforeByKey(left + 1, left, "never")) place++;
    }
    return place;
  }

  /** Puts the entry at `from` in a place above or below a gap, and closes the gap. */
  #put(from: number, place: number, gap: number): void {
    if (place < gap) this.#moveDown(place, gap);
    else this.#moveUp(gap, place);
    this.#rows.copyRow(from, place);
    if (this.#onMove) this.#report(Math.min(place, gap), Math.max(place, gap));
  }

  /** Tells `onMove` of every item on a path. */
  #report(top: number, bottom: number): void {
    for (let place = bottom; place >= top; place >>= 1) {
      this.#onMove!(this.itemAt(place), place);
    }
  }

  /** Moves the entries on a path one level down, which leaves a gap at `top`. */
  #moveDown(top: number, bottom: number): void {
    const rows = this.#rows;
    for (let place = bottom; place > top; place >>= 1) {
      rows.copyRow(place >> 1, place);
    }
  }

  /** Moves the entries on a path one level up, which leaves a gap at `bottom`. */
  #moveUp(top: number, bottom: number): void {
    const rows = this.#rows;
    // `bottom >> n` is the place `n` levels above `bottom`.
    const levels = Math.clz32(top) - Math.clz32(bottom);
    for (let n = levels; n > 0; n--) {
      rows.copyRow(bottom >> n - 1, bottom >> n);
    }
  }
}

/** Negative if the key at `a` comes before that at `b`; 0 or NaN if leads cannot tell. */
function byLeads(
  firsts: number[],
  seconds: number[],
  a: number,
  b: number,
): number {
  const order = firsts[a]! - firsts[b]!;
  return order === 0 ? seconds[a]! - seconds[b]! : order;
}
