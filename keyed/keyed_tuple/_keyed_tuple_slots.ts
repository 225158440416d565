import { describe } from "../../internal/_describe.ts";
import { checkCount } from "../../internal/_limits.ts";
import { IndexError, KeyOrIndexError } from "./keyed_tuple_errors.ts";

/** One entry of a KeyedTuple. */
export interface Slot {
  key: string | undefined;
  value: unknown;
  /** Where it was last seen. Edits leave this stale, and look-ups repair it. */
  index: number;
}

/** A list of entries in which keys are unique. Each method works or changes nothing. */
export class Slots {
  readonly list: Slot[] = [];
  readonly #byKey = new Map<unknown, Slot>();

  /** The entry with a key, for a string, or at an index, for a number. */
  find(place: unknown, action: string): Slot {
    const slot = typeof place === "number"
      ? this.list[place]
      : this.#byKey.get(place);
    if (slot) return slot;
    throw new KeyOrIndexError(
      `Cannot ${action}: the tuple has no such key or index, got ${
        describe(place)
      }`,
    );
  }

  /** The index of the entry that {@linkcode find} gives. */
  indexOf(place: unknown, action: string): number {
    const slot = this.find(place, action);
    if (typeof place === "number") return place || 0;
    if (this.list[slot.index] !== slot) {
      this.list.forEach((each, i) => each.index = i);
    }
    return slot.index;
  }

  /** The index for a new entry: that of `place`, or the end. */
  gapAt(place: unknown, action: string): number {
    const { length } = this.list;
    if (place === undefined) return length;
    if (typeof place !== "number") return this.indexOf(place, action);
    if (Number.isInteger(place) && place >= 0 && place <= length) return place;
    throw new IndexError(
      `Cannot ${action}: the index must be an integer from 0 to ${length}, got ${place}`,
    );
  }

  /** Inserts entries side by side. A key that is taken gets a `Refusal`. */
  insert(
    at: number,
    slots: Slot[],
    action: string,
    Refusal: new (message: string) => Error = KeyOrIndexError,
  ): void {
    checkCount(this.list.length + slots.length, action);
    const keys = new Set<string>();
    for (const { key } of slots) {
      if (key === undefined) continue;
      if (keys.has(key) || this.#byKey.has(key)) {
        throw new Refusal(taken(key, action));
      }
      keys.add(key);
    }
    slots.forEach((slot, i) => {
      slot.index = at + i;
      if (slot.key !== undefined) this.#byKey.set(slot.key, slot);
    });
    if (slots.length === 1) this.list.splice(at, 0, slots[0]!);
    else if (slots.length > 1) {
      for (const slot of slots.concat(this.list.splice(at))) {
        this.list.push(slot);
      }
    }
  }

  remove(at: number, count: number): void {
    for (const { key } of this.list.splice(at, count)) this.#byKey.delete(key);
  }

  swap(i: number, j: number): void {
    const { list } = this;
    [list[i], list[j]] = [list[j]!, list[i]!];
    list[i].index = i;
    list[j].index = j;
  }

  rename(slot: Slot, key: string, action: string): void {
    if (this.#byKey.has(key)) throw new KeyOrIndexError(taken(key, action));
    this.#byKey.delete(slot.key);
    this.#byKey.set(slot.key = key, slot);
  }

  /**
   * Inserts each entry at its own place, as the list then stands, or else at
   * `place`, after the others that went there.
   */
  insertEach(
    additions: [slot: Slot, place: unknown][],
    place: unknown,
    action: string,
  ): void {
    let gap = this.gapAt(place, action);
    const done: [at: number, count: number][] = [];
    const put = (at: number, slots: Slot[]): void => {
      this.insert(at, slots, action);
      done.push([at, slots.length]);
      if (at <= gap) gap += slots.length;
    };
    try {
      // A run goes in at once, so what follows it moves only once.
      let run: Slot[] = [];
      for (const [slot, own] of additions) {
        if (own === undefined) run.push(slot);
        else {
          put(gap, run);
          run = [];
          put(this.gapAt(own, action), [slot]);
        }
      }
      put(gap, run);
    } catch (error) {
      for (const [at, count] of done.reverse()) this.remove(at, count);
      throw error;
    }
  }
}

function taken(key: string, action: string): string {
  return `Cannot ${action}: each key must be unique, got ${
    describe(key)
  } again`;
}
