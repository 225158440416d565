import { checkInteger } from "../compare/_check.ts";
import { checkCount, MAX_ITEMS } from "../compare/_limits.ts";
import { toArray } from "../compare/_to_array.ts";
import { equals } from "../compare/equals.ts";
import { hash } from "../compare/hash.ts";
import { INSPECT, type InspectArguments } from "../keyed/_inspect.ts";
import { inspectList } from "./_inspect_list.ts";
import { checkOptionsObject } from "./_queue_options.ts";

/** Shrinking a buffer of this many slots would cost more than it frees. */
const SMALL = 1024;

/**
 * A double-ended queue on a ring buffer that grows and shrinks. It also serves as
 * a queue and as a stack. Pushing, popping and indexing take constant time,
 * amortized. A removed item is released at once.
 *
 * @example
 * ```ts
 * import { Deque } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const line = new Deque(["b", "c"]);
 * line.pushFront("a");
 * line.pushBack("d", "e");
 * assertEquals(line.popFront(), "a");
 * assertEquals(line.at(-1), "e");
 * assertEquals([...line], ["b", "c", "d", "e"]);
 * ```
 *
 * @typeParam T The type of the items.
 */
export class Deque<T> implements Iterable<T> {
  #slots: (T | undefined)[];
  #head = 0;
  #size = 0;
  /** Pops less pushes at the front, by which an iterator keeps its place. */
  #passed = 0;
  #shrinkBelow = 0;
  readonly #leastCapacity: number;

  /**
   * Makes a deque.
   *
   * @param items The first items, front to back.
   * @param options `capacity` is the room to start with and always keep, 8 by
   * default. It is no limit on the size.
   */
  constructor(items?: Iterable<T> | null, options: { capacity?: number } = {}) {
    checkOptionsObject(options, "make a deque");
    const { capacity = 8 } = options;
    checkInteger(capacity, "make a deque", "the capacity", 0);
    checkCount(capacity, "make a deque");
    this.#leastCapacity = capacity;
    this.#slots = emptySlots(capacity);
    if (items !== undefined && items !== null) {
      this.#append(toArray(items, "make a deque"));
    }
  }

  /** The number of items. */
  get size(): number {
    return this.#size;
  }

  /** How many items fit before the buffer has to grow. */
  get capacity(): number {
    return this.#slots.length;
  }

  /** Whether there are no items. */
  isEmpty(): boolean {
    return this.#size === 0;
  }

  /** Adds items at the back, and returns the new size. */
  pushBack(...items: T[]): number {
    // With one item and no loop, the engine never allocates `items`.
    if (items.length !== 1) return this.#append(items);
    const size = this.#size;
    if (size === this.#slots.length) this.#makeRoom(1);
    const slots = this.#slots;
    const slot = this.#head + size;
    slots[slot < slots.length ? slot : slot - slots.length] = items[0];
    return this.#size = size + 1;
  }

  /** Adds items at the front in the order given, and returns the new size. */
  pushFront(...items: T[]): number {
    if (items.length !== 1) return this.#prepend(items);
    if (this.#size === this.#slots.length) this.#makeRoom(1);
    const slots = this.#slots;
    slots[this.#head = (this.#head || slots.length) - 1] = items[0];
    this.#passed--;
    return ++this.#size;
  }

  /** `pushBack` for an iterable of any length. */
  pushBackAll(items: Iterable<T>): number {
    return this.#append(toArray(items, "push"));
  }

  /** `pushFront` for an iterable of any length. */
  pushFrontAll(items: Iterable<T>): number {
    return this.#prepend(toArray(items, "push"));
  }

  /** Removes and returns the first item, or `undefined` if there is none. */
  popFront(): T | undefined {
    const size = this.#size;
    if (size === 0) return undefined;
    const slots = this.#slots;
    const head = this.#head;
    const item = slots[head];
    slots[head] = undefined;
    this.#head = head + 1 === slots.length ? 0 : head + 1;
    this.#passed++;
    this.#size = size - 1;
    if (size < this.#shrinkBelow) this.#shrink();
    return item;
  }

  /** Removes and returns the last item, or `undefined` if there is none. */
  popBack(): T | undefined {
    const size = this.#size;
    if (size === 0) return undefined;
    const slots = this.#slots;
    let slot = this.#head + size - 1;
    if (slot >= slots.length) slot -= slots.length;
    const item = slots[slot];
    slots[slot] = undefined;
    this.#size = size - 1;
    if (size < this.#shrinkBelow) this.#shrink();
    return item;
  }

  /** The first item, or `undefined` if there is none. */
  peekFront(): T | undefined {
    return this.#slots[this.#head];
  }

  /** The last item, or `undefined` if there is none. */
  peekBack(): T | undefined {
    return this.at(-1);
  }

  /**
   * The item at an index, or `undefined` if that is out of range. A negative
   * index counts from the back.
   *
   * @throws {RangeError} If the index is not an integer.
   */
  at(index: number): T | undefined {
    if (!Number.isInteger(index)) checkInteger(index, "read", "the index");
    if (index < 0) index += this.#size;
    if (index < 0 || index >= this.#size) return undefined;
    const slots = this.#slots;
    const slot = this.#head + index;
    return slots[slot < slots.length ? slot : slot - slots.length];
  }

  /**
   * Replaces the item at an index. A negative index counts from the back.
   *
   * @throws {RangeError} If there is no item at the index.
   */
  set(index: number, item: T): this {
    checkInteger(index, "set an item", "the index");
    const size = this.#size;
    if (index < -size || index >= size) {
      throw new RangeError(
        `Cannot set an item: the index must lie within a deque of size ${size}, got ${index}`,
      );
    }
    const slot = this.#head + (index < 0 ? index + size : index);
    this.#slots[slot % this.#slots.length] = item;
    return this;
  }

  /** Removes every item, and goes back to the starting capacity. */
  clear(): void {
    this.#slots = emptySlots(this.#leastCapacity);
    this.#passed += this.#size;
    this.#head = this.#size = this.#shrinkBelow = 0;
  }

  /** A new deque of the same items. */
  clone(): Deque<T> {
    return new Deque(this.toArray(), { capacity: this.#leastCapacity });
  }

  /** Whether `other` is a deque of equal items in the same order, by `equals`. */
  equals(other: unknown): boolean {
    return typeof other === "object" && other !== null && #slots in other &&
      this.#size === other.#size && equals(this.toArray(), other.toArray());
  }

  /** The hash of the items. Do not change a deque while it is a key. */
  hashCode(): number {
    return hash(this.toArray());
  }

  /** The items in a new array, front to back. */
  toArray(): T[] {
    const slots = this.#slots as T[];
    const end = this.#head + this.#size;
    const front = slots.slice(this.#head, end);
    return end > slots.length
      ? front.concat(slots.slice(0, end - slots.length))
      : front;
  }

  /**
   * The items, front to back, without removing them. Popping meanwhile skips
   * nothing that remains, and items pushed at the back are reached.
   */
  *[Symbol.iterator](): IterableIterator<T> {
    for (let place = this.#passed;; place++) {
      if (place < this.#passed) place = this.#passed;
      if (place - this.#passed >= this.#size) return;
      yield this.at(place - this.#passed) as T;
    }
  }

  /** The items, back to front, without removing them. */
  *reversed(): IterableIterator<T> {
    for (let place = Infinity;; place--) {
      place = Math.min(place, this.#passed + this.#size - 1);
      if (place < this.#passed) return;
      yield this.at(place - this.#passed) as T;
    }
  }

  /** The items, which the constructor takes back after `JSON.parse`. */
  toJSON(): T[] {
    return this.toArray();
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return "Deque";
  }

  /** How `console.log` prints the deque. */
  private [INSPECT](...args: InspectArguments): string {
    return inspectList(this, args);
  }

  #append(items: readonly T[]): number {
    this.#makeRoom(items.length);
    for (const item of items) this.pushBack(item);
    return this.#size;
  }

  #prepend(items: readonly T[]): number {
    this.#makeRoom(items.length);
    for (let i = items.length - 1; i >= 0; i--) this.pushFront(items[i]!);
    return this.#size;
  }

  #makeRoom(count: number): void {
    const needed = this.#size + count;
    const capacity = this.#slots.length;
    if (needed <= capacity) return;
    checkCount(needed, "push");
    this.#resize(Math.min(Math.max(needed, capacity * 2), MAX_ITEMS));
  }

  #shrink(): void {
    this.#resize(Math.max(this.#slots.length >> 2, this.#leastCapacity));
  }

  #resize(capacity: number): void {
    const isWhole = this.#head === 0 && this.#size === this.#slots.length;
    const items = isWhole ? this.#slots : this.toArray();
    // `concat` copies in bulk, and keeps a huge array from becoming a hash table.
    this.#slots = items.concat(new Array(capacity - this.#size));
    this.#head = 0;
    const canShrink = capacity > Math.max(SMALL, this.#leastCapacity);
    this.#shrinkBelow = canShrink ? capacity >> 3 : 0;
  }
}

/** Holding `undefined` from the start gives all buffers one form in the engine. */
function emptySlots(count: number): undefined[] {
  const slots = new Array<undefined>(count);
  if (count > 0) slots[0] = undefined;
  return slots;
}
