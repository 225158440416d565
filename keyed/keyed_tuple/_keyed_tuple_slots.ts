import { describe } from "../../internal/_describe.ts";
import { checkCount } from "../../internal/_limits.ts";
import { IndexedList, type Item } from "./_indexed_list.ts";
import { IndexError, KeyOrIndexError } from "./keyed_tuple_errors.ts";

/** One entry of a KeyedTuple. */
export interface Slot extends Item {
  key: string | undefined;
  value: unknown;
}

/** A list of entries in which keys are unique. Each method works or changes nothing. */
export class Slots {
  readonly list: IndexedList<Slot> = new IndexedList();
  readonly #byKey = new Map<unknown, Slot>();

  /** The entry with a key, for a string, or at an index, for a number. */
  find(place: unknown, action: string): Slot {
    const slot = typeof place === "number"
      ? this.list.at(place)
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
    return this.list.indexOf(this.find(place, action));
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

  /** Inserts an entry. A key that is taken gets a `Refusal`. */
  insert(
    at: number,
    slot: Slot,
    action: string,
    Refusal: new (message: string) => Error = KeyOrIndexError,
  ): void {
    checkCount(this.list.length + 1, action);
    const { key } = slot;
    if (key !== undefined) {
      if (this.#byKey.has(key)) throw new Refusal(taken(key, action));
      this.#byKey.set(key, slot);
    }
    this.list.insert(at, slot);
  }

  remove(slot: Slot): void {
    this.list.remove(slot);
    this.#byKey.delete(slot.key);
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
    let done = 0;
    try {
      for (const [slot, own] of additions) {
        const at = own === undefined ? gap : this.gapAt(own, action);
        this.insert(at, slot, action);
        done++;
        if (at <= gap) gap++;
      }
    } catch (error) {
      for (const [slot] of additions.slice(0, done)) this.remove(slot);
      throw error;
    }
  }
}

function taken(key: string, action: string): string {
  return `Cannot ${action}: each key must be unique, got ${
    describe(key)
  } again`;
}
