import { equals } from "../../compare/equals.ts";

type Tuple = readonly unknown[];

/** All that the pool keeps of a tuple. It never points at the items. */
interface Entry {
  readonly hash: number;
  readonly ref: WeakRef<Tuple>;
  /** The tuple, from when it is used until the running code ends. */
  held: Tuple | undefined;
  /**
   * For as long, its length and its first items, which V8 reads much faster from
   * here than from a frozen array.
   */
  length: number;
  a: unknown;
  b: unknown;
  c: unknown;
  next: Entry | undefined;
}

const FEWEST_BUCKETS = 64;
/** How many entries are looked at to judge whether a sweep is worth its cost. */
const SAMPLE = 128;

/**
 * A hash set of tuples that holds them weakly.
 *
 * A finalizer for each tuple would cost more than all the rest. So one object
 * that nobody holds signals each garbage collection, and the pool is swept if
 * enough of it has died. That takes constant time for each dead tuple.
 */
export class InternPool {
  #buckets = new Array<Entry | undefined>(FEWEST_BUCKETS);
  #size = 0;
  #held: Entry[] = [];
  readonly #registry = new FinalizationRegistry<undefined>(() => {
    if (this.#worthSweeping()) this.#sweep();
    if (this.#size > 0) this.#registry.register({}, undefined);
  });

  /** The number of entries, live or not yet swept. */
  get size(): number {
    return this.#size;
  }

  /** The held tuple of two or three items that are `===` to these, if any. */
  recent(
    hash: number,
    length: number,
    a: unknown,
    b: unknown,
    c: unknown,
  ): Tuple | undefined {
    const buckets = this.#buckets;
    let entry = buckets[hash & buckets.length - 1];
    while (entry && entry.hash !== hash) entry = entry.next;
    if (!entry) return undefined;
    const tuple = entry.held ?? this.#revive(entry);
    return entry.length === length && entry.a === a && entry.b === b &&
        entry.c === c
      ? tuple
      : undefined;
  }

  /**
   * The pooled tuple with these items, which is `items` itself if there is none
   * yet. Arrays among the items must be pooled already.
   */
  canonical(items: unknown[], hash: number): Tuple {
    const buckets = this.#buckets;
    const head = buckets[hash & buckets.length - 1];
    for (let entry = head; entry; entry = entry.next) {
      if (entry.hash !== hash) continue;
      const tuple = entry.held ?? this.#revive(entry);
      if (tuple && sameItems(tuple, items)) return tuple;
    }
    // An item's own `equals` may have interned something.
    return buckets === this.#buckets &&
        buckets[hash & buckets.length - 1] === head
      ? this.#add(items, hash)
      : this.canonical(items, hash);
  }

  #revive(entry: Entry): Tuple | undefined {
    const tuple = entry.ref.deref();
    if (tuple) this.#hold(entry, tuple);
    return tuple;
  }

  #add(items: unknown[], hash: number): Tuple {
    const buckets = this.#buckets;
    const at = hash & buckets.length - 1;
    const held = Object.freeze(items);
    const ref = new WeakRef(held);
    const entry = buckets[at] = {
      hash,
      ref,
      held,
      length: 0,
      a: undefined,
      b: undefined,
      c: undefined,
      next: buckets[at],
    };
    this.#hold(entry, held);
    if (this.#size++ === 0) this.#registry.register({}, undefined);
    if (this.#size > buckets.length) this.#resize();
    return held;
  }

  /**
   * Avoids a slow `deref` for each later use. The language keeps a WeakRef's
   * target alive until the running code ends anyway, so nothing lives longer.
   */
  #hold(entry: Entry, tuple: Tuple): void {
    entry.held = tuple;
    const length = entry.length = tuple.length;
    if (length === 2 || length === 3) {
      entry.a = tuple[0];
      entry.b = tuple[1];
      if (length === 3) entry.c = tuple[2];
    }
    if (this.#held.push(entry) > 1) return;
    // Not `queueMicrotask`, which fake timers replace.
    Promise.resolve().then(() => {
      for (const each of this.#held) {
        each.held =
          each.a =
          each.b =
          each.c =
            undefined;
      }
      this.#held = [];
    });
  }

  #worthSweeping(): boolean {
    if (this.#size <= SAMPLE) return true;
    const buckets = this.#buckets;
    let at = Math.floor(Math.random() * buckets.length);
    let seen = 0;
    let dead = 0;
    for (; seen < SAMPLE; at = at + 1 & buckets.length - 1) {
      for (let entry = buckets[at]; entry; entry = entry.next) {
        seen++;
        if (!entry.ref.deref()) dead++;
      }
    }
    return dead * 4 >= seen;
  }

  #sweep(): void {
    const buckets = this.#buckets;
    for (let at = 0; at < buckets.length; at++) {
      let before: Entry | undefined;
      for (let entry = buckets[at]; entry; entry = entry.next) {
        if (entry.ref.deref()) before = entry;
        else {
          if (before) before.next = entry.next;
          else buckets[at] = entry.next;
          this.#size--;
        }
      }
    }
    if (this.#size * 8 < buckets.length) this.#resize();
  }

  #resize(): void {
    let length = FEWEST_BUCKETS;
    while (length < this.#size * 2) length *= 2;
    const buckets = new Array<Entry | undefined>(length);
    for (let entry of this.#buckets) {
      while (entry) {
        const next: Entry | undefined = entry.next;
        const at = entry.hash & length - 1;
        entry.next = buckets[at];
        buckets[at] = entry;
        entry = next;
      }
    }
    this.#buckets = buckets;
  }
}

function sameItems(tuple: Tuple, items: unknown[]): boolean {
  if (tuple.length !== items.length) return false;
  for (let i = 0; i < items.length; i++) {
    const a = tuple[i];
    const b = items[i];
    // Two pooled arrays that are not the same array differ.
    if (a !== b && (Array.isArray(b) || !equals(a, b))) return false;
  }
  return true;
}
