import {
  checkFunction,
  checkOptions,
  wrongKind,
} from "../../internal/_check.ts";
import { checkCount } from "../../internal/_limits.ts";
import { toArray } from "../../internal/_to_array.ts";
import { compare } from "../../compare/compare.ts";
import { INSPECT, type InspectArguments } from "../../internal/_inspect.ts";
import { inspectList } from "./_inspect_list.ts";

/**
 * How a {@linkcode PriorityQueue} orders its items: by a key or by a comparator.
 *
 * @example The greatest first
 * ```ts
 * import { desc } from "@tuplekit/std/compare";
 * import { PriorityQueue, type PriorityQueueOptions } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const options: PriorityQueueOptions<number> = { keyOf: desc };
 * assertEquals(new PriorityQueue([1, 3, 2], options).pop(), 3);
 * ```
 *
 * @typeParam T The type of the items.
 */
export interface PriorityQueueOptions<T> {
  /** Gives an item's priority. Called once, when the item is pushed. */
  keyOf?: (item: T) => unknown;
  /** Orders two items, as for `Array.prototype.sort`. Not with `keyOf`. */
  compare?: (a: T, b: T) => number;
}

interface Entry<T> {
  readonly item: T;
  readonly key: unknown;
  /** Counts pushes, to break ties. */
  readonly turn: number;
}

/**
 * A queue that gives its least item first, by `compare`. Ties leave in the order
 * they came. `push` and `pop` take logarithmic time, and if a comparison throws
 * they leave the queue as it was.
 *
 * @example
 * ```ts
 * import { PriorityQueue } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const jobs = new PriorityQueue<[day: number, name: string]>();
 * jobs.push([10, "ship"], [9, "test"]);
 * assertEquals(jobs.pop(), [9, "test"]);
 * assertEquals(jobs.size, 1);
 * ```
 *
 * @typeParam T The type of the items.
 */
export class PriorityQueue<T> implements Iterable<T> {
  /** A binary heap: the children of `i` are `2i + 1` and `2i + 2`. */
  #heap: Entry<T>[] = [];
  #turns = 0;
  readonly #keyOf: PriorityQueueOptions<T>["keyOf"];
  readonly #compare: PriorityQueueOptions<T>["compare"];

  /**
   * Makes a priority queue.
   *
   * @param items The first items, in any order.
   * @param options Another order than that of the items themselves.
   */
  constructor(
    items?: Iterable<T> | null,
    options: PriorityQueueOptions<T> = {},
  ) {
    const action = "make a priority queue";
    checkOptions(options, action);
    const { keyOf, compare } = options;
    if (keyOf !== undefined) checkFunction(keyOf, action, "keyOf");
    if (compare !== undefined) checkFunction(compare, action, "compare");
    if (keyOf && compare) {
      throw new TypeError(
        `Cannot ${action}: the options may hold keyOf or compare, got both`,
      );
    }
    this.#keyOf = keyOf;
    this.#compare = compare;
    if (items !== undefined && items !== null) {
      this.#addAll(toArray(items, action));
    }
  }

  /** The number of items. */
  get size(): number {
    return this.#heap.length;
  }

  /** Whether there are no items. */
  isEmpty(): boolean {
    return this.#heap.length === 0;
  }

  /**
   * Adds items, and returns the new size. Do not change an item's priority while
   * it is in the queue.
   *
   * @throws {TypeError} If two priorities have no order.
   */
  push(...items: T[]): number {
    if (items.length !== 1) return this.#addAll(items);
    checkCount(this.#heap.length + 1, "push");
    this.#add(this.#entryFor(items[0]!));
    return this.#heap.length;
  }

  /** `push` for an iterable of any length. */
  pushAll(items: Iterable<T>): number {
    return this.#addAll(toArray(items, "push"));
  }

  /** The least item, or `undefined` if there is none. */
  peek(): T | undefined {
    return this.#heap[0]?.item;
  }

  /** Removes and returns the least item, or `undefined` if there is none. */
  pop(): T | undefined {
    const heap = this.#heap;
    const size = heap.length - 1;
    if (size <= 0) return heap.pop()?.item;

    // Find the last entry's place before moving any, as a comparison may throw.
    let moving = heap[size]!;
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      place = child + 1 < size && this.#before(heap[child + 1]!, heap[child]!)
        ? child + 1
        : child;
    }
    while (place > 0 && this.#before(moving, heap[place]!)) {
      place = place - 1 >> 1;
    }
    for (; place >= 0; place = place - 1 >> 1) {
      const displaced = heap[place]!;
      heap[place] = moving;
      moving = displaced;
    }
    heap.pop();
    return moving.item;
  }

  /** Removes every item. */
  clear(): void {
    this.#heap = [];
  }

  /** A new queue with the same items and order. */
  clone(): PriorityQueue<T> {
    const copy = new PriorityQueue<T>(null, {
      keyOf: this.#keyOf,
      compare: this.#compare,
    });
    copy.#heap = this.#heap.slice();
    copy.#turns = this.#turns;
    return copy;
  }

  /** The items in a new array, least first. */
  toArray(): T[] {
    return [...this];
  }

  /**
   * The items, least first, without removing them. Changes made once the
   * iteration has begun do not show in it.
   */
  *[Symbol.iterator](): IterableIterator<T> {
    const copy = this.clone();
    while (copy.size > 0) yield copy.pop() as T;
  }

  /** The items, which the constructor takes back after `JSON.parse`. */
  toJSON(): T[] {
    return this.toArray();
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return "PriorityQueue";
  }

  /** How `console.log` prints the queue. */
  private [INSPECT](...args: InspectArguments): string {
    return inspectList(this, args);
  }

  #entryFor(item: T): Entry<T> {
    const keyOf = this.#keyOf;
    return { item, key: keyOf ? keyOf(item) : item, turn: this.#turns++ };
  }

  #before(a: Entry<T>, b: Entry<T>): boolean {
    const custom = this.#compare;
    const order = custom ? custom(a.item, b.item) : compare(a.key, b.key);
    if (typeof order !== "number") {
      throw wrongKind("compare", "the comparator's result", "a number", order);
    }
    // NaN, as from `Infinity - Infinity`, is a tie, as it is for `sort`.
    return order ? order < 0 : a.turn < b.turn;
  }

  /** Returns the place that the entry took. */
  #add(entry: Entry<T>): number {
    const heap = this.#heap;
    let place = heap.length;
    while (place > 0 && this.#before(entry, heap[place - 1 >> 1]!)) {
      place = place - 1 >> 1;
    }
    for (let i = heap.length; i > place; i = i - 1 >> 1) {
      heap[i] = heap[i - 1 >> 1]!;
    }
    heap[place] = entry;
    return place;
  }

  /** Takes back the latest `#add`, with no comparison. */
  #undoAdd(place: number): void {
    const heap = this.#heap;
    let moving = heap.pop()!;
    for (let i = heap.length; i > place;) {
      i = i - 1 >> 1;
      [heap[i], moving] = [moving, heap[i]!];
    }
  }

  #addAll(items: readonly T[]): number {
    checkCount(this.#heap.length + items.length, "push");
    const entries = items.map((item) => this.#entryFor(item));
    const places: number[] = [];
    try {
      for (const entry of entries) places.push(this.#add(entry));
    } catch (error) {
      while (places.length > 0) this.#undoAdd(places.pop()!);
      throw error;
    }
    return this.#heap.length;
  }
}
