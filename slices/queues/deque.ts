import { BRAND, brandOf } from "../../internal/_brand.ts";
import { contentsGetter } from "../../internal/_contents.ts";
import { checkInteger, checkOptions } from "../../internal/_check.ts";
import { equals } from "../../compare/equals.ts";
import { hash } from "../../compare/hash.ts";
import { INSPECT, type InspectArguments } from "../../internal/_inspect.ts";
import { inspectList } from "./_inspect_list.ts";
import { firstOf } from "./_listing.ts";
import { viaOverride } from "./_overrides.ts";
import { readEnd } from "./_read_end.ts";
import { capacityFor, lengthened, move } from "./_slots.ts";

type Push = "pushBack" | "pushFront";

/** Shrinking a buffer of this many slots would cost more than it frees. */
const SMALL = 1024;

/**
 * A double-ended queue on a ring buffer that grows and shrinks. It also serves as
 * a queue and as a stack. Pushing, popping and indexing take constant time,
 * amortized. A removed item is released at once. It holds up to 2^26 items.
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
 * @example The last three of anything
 * ```ts
 * import { Deque } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const recent = new Deque([1, 2, 3, 4], { maxSize: 3 });
 * recent.pushBack(5);
 * assertEquals([...recent], [3, 4, 5]);
 * ```
 *
 * @typeParam T The type of the items.
 */
export class Deque<T> implements Iterable<T> {
  static readonly #showContents = /* @__PURE__ */ contentsGetter(
    (deque: Deque<unknown>) => deque.#first(Infinity),
  );

  // Items lie at the places from #head up to #tail. Places never wrap or shift, so
  // an iterator can hold one. The slot of a place is `place & #mask`.
  #slots: (T | undefined)[] = [];
  #mask = 0;
  #head = 0;
  #tail = 0;
  /** At this size, a push must first grow the buffer or drop an item. */
  #fullAt = 0;
  #shrinkBelow = 0;
  readonly #leastCapacity: number;
  readonly #maxSize: number;

  /**
   * Makes a deque.
   *
   * @param items The first items, front to back.
   * @param options `capacity` is the room to start with and always keep, 8 by
   * default, rounded up to a power of two. `maxSize` is a limit on the size: a push
   * on a full deque drops an item from the other end, and of too many first items
   * the last are kept.
   */
  constructor(
    items?: Iterable<T> | null,
    options: { capacity?: number; maxSize?: number } = {},
  ) {
    const action = "make a deque";
    checkOptions(options, action);
    const { capacity = 8 } = options;
    const maxSize = options.maxSize ?? Infinity;
    checkInteger(capacity, action, "the capacity", 0);
    if (maxSize !== Infinity) checkInteger(maxSize, action, "maxSize", 0);
    this.#leastCapacity = capacityFor(capacity, action);
    this.#maxSize = maxSize;
    this.#reset();
    Deque.#showContents(this);
    const first = this.#read(items ?? [], "pushBack", action);
    if (new.target === Deque) this.#append(first);
    else this.#startSubclass(first);
  }

  /** The number of items. */
  get size(): number {
    return this.#tail - this.#head;
  }

  /** How many items fit before the buffer has to grow. */
  get capacity(): number {
    return this.#slots.length;
  }

  /** Whether there are no items. */
  isEmpty(): boolean {
    return this.#tail === this.#head;
  }

  /** Adds items at the back, and returns the new size. */
  pushBack(...items: T[]): number {
    // With one item and no loop, the engine never allocates `items`.
    if (items.length !== 1) return this.#append(items);
    const tail = this.#tail;
    if (tail - this.#head >= this.#fullAt && !this.#makeRoom(1, "front")) {
      return this.size;
    }
    this.#slots[tail & this.#mask] = items[0];
    this.#tail = tail + 1;
    return tail + 1 - this.#head;
  }

  /** Adds items at the front in the order given, and returns the new size. */
  pushFront(...items: T[]): number {
    if (items.length !== 1) return this.#prepend(items);
    const head = this.#head - 1;
    if (this.#tail - head > this.#fullAt && !this.#makeRoom(1, "back")) {
      return this.size;
    }
    this.#slots[head & this.#mask] = items[0];
    this.#head = head;
    return this.#tail - head;
  }

  /** `pushBack` for an iterable of any length. */
  pushBackAll(items: Iterable<T>): number {
    return this.#pushAll(this.#read(items, "pushBack", "push"), "pushBack");
  }

  /** `pushFront` for an iterable of any length. */
  pushFrontAll(items: Iterable<T>): number {
    return this.#pushAll(this.#read(items, "pushFront", "push"), "pushFront");
  }

  /** Removes and returns the first item, or `undefined` if there is none. */
  popFront(): T | undefined {
    const head = this.#head;
    const size = this.#tail - head;
    if (size === 0) return undefined;
    const slots = this.#slots;
    const slot = head & this.#mask;
    const item = slots[slot];
    slots[slot] = undefined;
    this.#head = head + 1;
    if (size < this.#shrinkBelow) this.#shrink();
    return item;
  }

  /** Removes and returns the last item, or `undefined` if there is none. */
  popBack(): T | undefined {
    const tail = this.#tail;
    const size = tail - this.#head;
    if (size === 0) return undefined;
    const slots = this.#slots;
    const slot = tail - 1 & this.#mask;
    const item = slots[slot];
    slots[slot] = undefined;
    this.#tail = tail - 1;
    if (size < this.#shrinkBelow) this.#shrink();
    return item;
  }

  /** The first item, or `undefined` if there is none. */
  peekFront(): T | undefined {
    return this.#slots[this.#head & this.#mask];
  }

  /** The last item, or `undefined` if there is none. */
  peekBack(): T | undefined {
    return this.#slots[this.#tail - 1 & this.#mask];
  }

  /**
   * The item at an index, or `undefined` if that is out of range. A negative
   * index counts from the back.
   *
   * @throws {RangeError} If the index is not an integer.
   */
  at(index: number): T | undefined {
    if (!Number.isInteger(index)) checkInteger(index, "read", "the index");
    const place = index + (index < 0 ? this.#tail : this.#head);
    return place >= this.#head && place < this.#tail
      ? this.#slots[place & this.#mask]
      : undefined;
  }

  /**
   * Replaces the item at an index. A negative index counts from the back.
   *
   * @throws {RangeError} If there is no item at the index.
   */
  set(index: number, item: T): this {
    checkInteger(index, "set an item", "the index");
    const size = this.#tail - this.#head;
    if (index < -size || index >= size) {
      throw new RangeError(
        `Cannot set an item: the index must lie within a deque of size ${size}, got ${index}`,
      );
    }
    const place = index + (index < 0 ? this.#tail : this.#head);
    this.#slots[place & this.#mask] = item;
    return this;
  }

  /** Removes every item, and goes back to the starting capacity. */
  clear(): void {
    if (this.#slots.length > this.#leastCapacity) return this.#reset();
    // Emptying the slots in use costs no more for a large starting capacity.
    for (; this.#head < this.#tail; this.#head++) {
      this.#slots[this.#head & this.#mask] = undefined;
    }
  }

  /** A new deque of the same items, with the same options. */
  clone(): Deque<T> {
    const options = { capacity: this.#leastCapacity, maxSize: this.#maxSize };
    const items = viaOverride(this, base<T>(), "toArray", () => this.toArray());
    return new Deque(items ?? this.#first(Infinity), options);
  }

  /** Whether `other` is a deque of equal items in the same order, by `equals`. */
  equals(other: unknown): boolean {
    // The other may be from another copy of the package, with other private fields.
    const that = other as Deque<unknown>;
    return brandOf(other) === "Deque" && this.size === that.size &&
      equals(this.toArray(), that.toArray());
  }

  /** The hash of the items. Do not change a deque while it is a key. */
  hashCode(): number;
  hashCode(hashOf?: typeof hash): number {
    // Each copy of the package passes its own `hash`, which has its own seed.
    return (typeof hashOf === "function" ? hashOf : hash)(this.toArray());
  }

  /** The items in a new array, front to back. */
  toArray(): T[] {
    return this.#first(Infinity);
  }

  /**
   * The items, front to back, without removing them. Popping meanwhile skips
   * nothing that remains, and items pushed at the back are reached.
   */
  *[Symbol.iterator](): IterableIterator<T> {
    for (let place = this.#head;; place++) {
      if (place < this.#head) place = this.#head;
      if (place >= this.#tail) return;
      yield this.#slots[place & this.#mask] as T;
    }
  }

  /** The items, back to front, without removing them. */
  *reversed(): IterableIterator<T> {
    for (let place = this.#tail - 1;; place--) {
      if (place >= this.#tail) place = this.#tail - 1;
      if (place < this.#head) return;
      yield this.#slots[place & this.#mask] as T;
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

  /** How every copy of the package knows a deque. */
  private get [BRAND](): string {
    return "Deque";
  }

  /** How `console.log` prints the deque. */
  private [INSPECT](...args: InspectArguments): string {
    const first = (count: number) =>
      viaOverride(
        this,
        base<T>(),
        Symbol.iterator,
        () => firstOf(this, count),
      ) ??
        this.#first(count);
    return inspectList(this, first, args);
  }

  /** A new array of the first items, at most `count`. */
  #first(count: number): T[] {
    const slots = this.#slots as T[];
    const start = this.#head & this.#mask;
    const end = start + Math.min(count, this.#tail - this.#head);
    const front = slots.slice(start, end);
    return end > slots.length
      ? front.concat(slots.slice(0, end - slots.length))
      : front;
  }

  /** Starts through a subclass's `clear` and `pushBack`, if they can run so early. */
  #startSubclass(items: T[]): void {
    try {
      this.clear();
      this.#pushAll(items, "pushBack");
    } catch (error) {
      // They used a field of the subclass, which is made only after this constructor.
      if (!(error instanceof TypeError)) throw error;
      this.#reset();
      this.#append(items);
    }
  }

  /** Whether a subclass counts on its `push` to see each item of the `All` form. */
  #isWatched(push: Push): boolean {
    const pushAll = push === "pushBack" ? "pushBackAll" : "pushFrontAll";
    return this[push] !== base()[push] && this[pushAll] === base()[pushAll];
  }

  /** Reads all items before any is pushed, and keeps those that will count. */
  #read(items: Iterable<T>, push: Push, action: string): T[] {
    const count = this.#isWatched(push) ? Infinity : this.#maxSize;
    return readEnd(
      items,
      push === "pushBack" ? "last" : "first",
      count,
      action,
    );
  }

  #pushAll(items: T[], push: Push): number {
    const atBack = push === "pushBack";
    const size = this.#isWatched(push)
      ? viaOverride(this, base<T>(), push, () => {
        for (const item of atBack ? items : items.reverse()) this[push](item);
        return this.size;
      })
      : undefined;
    return size ?? (atBack ? this.#append(items) : this.#prepend(items));
  }

  #append(items: readonly T[]): number {
    const count = this.#makeRoom(items.length, "front");
    for (let i = items.length - count; i < items.length; i++) {
      this.#slots[this.#tail++ & this.#mask] = items[i];
    }
    return this.#tail - this.#head;
  }

  #prepend(items: readonly T[]): number {
    for (let i = this.#makeRoom(items.length, "back") - 1; i >= 0; i--) {
      this.#slots[--this.#head & this.#mask] = items[i];
    }
    return this.#tail - this.#head;
  }

  #reset(): void {
    // Holding `undefined` from the start gives all buffers one form in the engine.
    this.#slots = lengthened([undefined], this.#leastCapacity);
    this.#mask = this.#leastCapacity - 1;
    this.#fullAt = Math.min(this.#leastCapacity, this.#maxSize) | 0;
    this.#head = this.#tail;
    this.#shrinkBelow = 0;
  }

  /** Makes room for `wanted` items, or for `maxSize` if that is less. Returns which. */
  #makeRoom(wanted: number, dropFrom: "front" | "back"): number {
    const count = Math.min(wanted, this.#maxSize);
    const needed = Math.min(this.#tail - this.#head + count, this.#maxSize);
    if (needed > this.#slots.length) this.#resize(capacityFor(needed, "push"));
    while (this.#tail - this.#head + count > needed) {
      const place = dropFrom === "front" ? this.#head++ : --this.#tail;
      this.#slots[place & this.#mask] = undefined;
    }
    return count;
  }

  #shrink(): void {
    this.#resize(Math.max(this.#slots.length >> 2, this.#leastCapacity));
  }

  /** Resizes in place. No item moves to a slot that another still holds. */
  #resize(capacity: number): void {
    const slots = this.#slots = lengthened(this.#slots, capacity);
    const oldMask = this.#mask;
    const mask = capacity - 1;
    // Items move in whole runs, which end at multiples of the lesser capacity.
    for (let place = this.#head; place < this.#tail;) {
      const from = place & oldMask;
      const to = place & mask;
      const run = Math.min(this.#tail - place, (~place & mask & oldMask) + 1);
      if (from !== to) move(slots, from, to, run);
      place += run;
    }
    if (capacity < slots.length) slots.length = capacity;
    this.#mask = mask;
    this.#fullAt = Math.min(capacity, this.#maxSize) | 0;
    const canShrink = capacity > Math.max(SMALL, this.#leastCapacity);
    this.#shrinkBelow = canShrink ? capacity >> 4 : 0;
  }
}

/** The methods as they are here, to tell those of a subclass by. */
function base<T>(): Deque<T> {
  return Deque.prototype;
}
