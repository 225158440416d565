// A binary heap. Its entries stand at the places from 1 to `size`, and none comes
// before its parent, which is at `place >> 1`. An entry is a cell of several arrays,
// so that there is no object to make for it, or to fetch when it is compared.
//
// A comparison may throw, so each change first finds the place for an entry, and
// only then moves any.
import type { Strict } from "../../compare/compare.ts";
import type { LeadReader } from "./_leads.ts";

/** Where an entry waits while its place is found. */
const SPARE = 0;

/** Orders two keys. NaN is a tie. */
export type Order = (a: unknown, b: unknown, strict: Strict) => number;

/** How a heap orders its items. It is shared with the heap's copies. */
export interface Rules {
  order: Order;
  /** Whether keys come apart from the items, or are the items themselves. */
  hasKeys: boolean;
  /** Only if `order` is that of `compare`. */
  leads: LeadReader | undefined;
}

export class Heap<T> {
  /** Counts all that was ever added. */
  added = 0;
  #items: (T | undefined)[] = [undefined];
  #keys: unknown[] | undefined;
  /** The two leads of each key. See _leads.ts. */
  #firsts: number[] = [NaN];
  #seconds: number[] = [NaN];
  /** How many entries were added before each. Of two that tie, the earlier leaves first. */
  #turns: number[] = [NaN];
  readonly rules: Rules;

  constructor(rules: Rules) {
    this.rules = rules;
    if (rules.hasKeys) this.#keys = [undefined];
  }

  get size(): number {
    return this.#items.length - 1;
  }

  itemAt(place: number): T {
    return this.#items[place] as T;
  }

  /** Adds an entry, and returns the place that it took. */
  add(item: T, key: unknown): number {
    const { leads } = this.rules;
    const turn = this.added++;
    this.#firsts[SPARE] = leads ? leads.first(key) : NaN;
    this.#seconds[SPARE] = leads ? leads.second(key, turn) : NaN;
    this.#turns[SPARE] = turn;
    this.#setSpare(item, key);
    try {
      const end = this.#items.length;
      // Only here is a lack of order an error: what is accepted must get out again.
      const place = this.#placeAbove(SPARE, end, "in the first part");
      this.#items.push(undefined);
      this.#keys?.push(undefined);
      this.#firsts.push(NaN);
      this.#seconds.push(NaN);
      this.#turns.push(NaN);
      this.#moveDown(place, end);
      this.#move(SPARE, place);
      return place;
    } finally {
      this.#setSpare(undefined, undefined);
    }
  }

  /** Takes back the latest `add`, with no comparison. */
  undoAdd(place: number): void {
    this.#moveUp(place, this.size);
    this.#dropLast();
  }

  /** Takes out the entry at a place. The last entry goes above or below the gap. */
  removeAt(gap: number): void {
    const last = this.size;
    if (gap < last) {
      let place = this.#placeAbove(last, gap, "never");
      if (place < gap) this.#moveDown(place, gap);
      else {
        place = this.#placeBelow(last, gap);
        this.#moveUp(gap, place);
      }
      this.#move(last, place);
    }
    this.#dropLast();
  }

  /** Whether the entry at the place `a` leaves before that at `b`. */
  before(a: number, b: number, strict: Strict): boolean {
    const order = byLeads(this.#firsts, this.#seconds, a, b);
    return order ? order < 0 : this.#beforeByKey(a, b, strict);
  }

  #beforeByKey(a: number, b: number, strict: Strict): boolean {
    const keys = this.#keys ?? this.#items;
    const order = this.rules.order(keys[a], keys[b], strict);
    return order ? order < 0 : this.#turns[a]! < this.#turns[b]!;
  }

  /** A new heap with the same entries. */
  clone(): Heap<T> {
    const copy = new Heap<T>(this.rules);
    copy.added = this.added;
    copy.#items = this.#items.slice();
    copy.#keys = this.#keys?.slice();
    copy.#firsts = this.#firsts.slice();
    copy.#seconds = this.#seconds.slice();
    copy.#turns = this.#turns.slice();
    return copy;
  }

  /** Takes out the entries whose items pass a test. If this throws, drop the heap. */
  removeWhere(test: (item: T) => unknown): void {
    let kept = 0;
    for (let place = 1; place <= this.size; place++) {
      if (test(this.itemAt(place))) continue;
      this.#move(place, SPARE);
      const above = this.#placeAbove(SPARE, ++kept, "never");
      this.#moveDown(above, kept);
      this.#move(SPARE, above);
    }
    this.#setSpare(undefined, undefined);
    while (this.size > kept) this.#dropLast();
  }

  /** Takes out the items one by one, least first. */
  *drain(): Generator<T> {
    while (this.size > 0) {
      const item = this.itemAt(1);
      this.removeAt(1);
      yield item;
    }
  }

  /** The items in the order in which they came. */
  byTurn(): T[] {
    return Array.from({ length: this.size }, (_, i) => i + 1)
      .sort((a, b) => this.#turns[a]! - this.#turns[b]!)
      .map((place) => this.itemAt(place));
  }

  /** Where the entry at `from` belongs, at or above a gap. */
  #placeAbove(from: number, gap: number, strict: Strict): number {
    let place = gap;
    while (place > 1 && this.before(from, place >> 1, strict)) place >>= 1;
    return place;
  }

  /** Where the last entry belongs, at or below a gap. */
  #placeBelow(last: number, gap: number): number {
    // It most likely belongs near the bottom: go all the way, and then back up.
    const firsts = this.#firsts;
    const seconds = this.#seconds;
    let place = gap;
    for (let left = 2 * gap; left < last; left = 2 * place) {
      place = left;
      if (left + 1 === last) break;
      const order = byLeads(firsts, seconds, left + 1, left);
      // Adding the answer spares the processor a branch that it cannot predict.
      if (order) place += +(order < 0);
      else if (this.#beforeByKey(left + 1, left, "never")) place++;
    }
    while (place > gap && this.before(last, place, "never")) place >>= 1;
    return place;
  }

  /** Moves the entries on a path one level down, which leaves a gap at `top`. */
  #moveDown(top: number, bottom: number): void {
    for (let place = bottom; place > top; place >>= 1) {
      this.#move(place >> 1, place);
    }
  }

  /** Moves the entries on a path one level up, which leaves a gap at `bottom`. */
  #moveUp(top: number, bottom: number): void {
    // `bottom >> n` is the place `n` levels above `bottom`.
    const levels = Math.clz32(top) - Math.clz32(bottom);
    for (let n = levels; n > 0; n--) this.#move(bottom >> n - 1, bottom >> n);
  }

  #move(from: number, to: number): void {
    this.#items[to] = this.#items[from];
    if (this.#keys) this.#keys[to] = this.#keys[from];
    this.#firsts[to] = this.#firsts[from]!;
    this.#seconds[to] = this.#seconds[from]!;
    this.#turns[to] = this.#turns[from]!;
  }

  #setSpare(item: T | undefined, key: unknown): void {
    this.#items[SPARE] = item;
    if (this.#keys) this.#keys[SPARE] = key;
  }

  #dropLast(): void {
    this.#items.pop();
    this.#keys?.pop();
    this.#firsts.pop();
    this.#seconds.pop();
    this.#turns.pop();
  }
}

/** Negative if the entry at `a` leaves before that at `b`; 0 or NaN if leads cannot tell. */
function byLeads(
  firsts: number[],
  seconds: number[],
  a: number,
  b: number,
): number {
  const order = firsts[a]! - firsts[b]!;
  return order === 0 ? seconds[a]! - seconds[b]! : order;
}
