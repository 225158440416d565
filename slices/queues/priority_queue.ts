import { checkFunction, checkOptions } from "../../internal/_check.ts";
import { contentsGetter } from "../../internal/_contents.ts";
import { checkCount } from "../../internal/_limits.ts";
import { toArray } from "../../internal/_to_array.ts";
import { equals } from "../../compare/equals.ts";
import { INSPECT, type InspectArguments } from "../../internal/_inspect.ts";
import { Heap, rulesFor } from "./_heap.ts";
import { inspectList } from "./_inspect_list.ts";
import { keptKey } from "./_kept_key.ts";
import { firstOf, inOrder, listed } from "./_listing.ts";
import { viaOverride } from "./_overrides.ts";
import type { ReadonlyTuples, TupleHint } from "../../keyed/types.ts";

/** Where `push` insists on an order. Later parts may tie, as in `[priority, job]`. */
const STRICT = "in the first part";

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

/**
 * A queue that gives its least item first, by `compare`. Ties leave in the order
 * they came. Array keys also tie if they first differ at a later part that has no
 * order, so `[priority, job]` works with any object as the job.
 *
 * `push` and `pop` take logarithmic time. A call that throws leaves the queue as
 * it was.
 *
 * @example
 * ```ts
 * import { PriorityQueue } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const jobs = new PriorityQueue<[day: number, job: { name: string }]>();
 * jobs.push([10, { name: "ship" }], [9, { name: "test" }], [9, { name: "fix" }]);
 * assertEquals(jobs.pop(), [9, { name: "test" }]);
 * assertEquals(jobs.size, 2);
 * ```
 *
 * @typeParam T The type of the items.
 */
export class PriorityQueue<T> implements Iterable<T> {
  static readonly #showContents = /* @__PURE__ */ contentsGetter((
    queue: PriorityQueue<unknown>,
  ) => listed(queue.#heap, itemAt, Infinity));

  #heap: Heap<T>;
  readonly #keyOf: PriorityQueueOptions<T>["keyOf"];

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
    this.#heap = new Heap(rulesFor(compare, keyOf !== undefined));
    PriorityQueue.#showContents(this as PriorityQueue<unknown>);
    if (items !== undefined && items !== null) {
      this.#addAll(toArray(items, action));
    }
  }

  /**
   * Makes a priority queue as the constructor does, but infers tuples where that
   * infers arrays.
   *
   * @example
   * ```ts
   * import { PriorityQueue } from "@tuplekit/std/slices";
   * import { assertEquals } from "@std/assert";
   *
   * const jobs = PriorityQueue.from([[2, "ship"], [1, "test"]]);
   * const [day, name] = jobs.pop()!; // a number and a string
   * assertEquals([day + 1, name.toUpperCase()], [2, "TEST"]);
   * ```
   *
   * @param items The first items, in any order.
   * @param options Another order than that of the items themselves.
   */
  static from<T extends readonly [] | readonly TupleHint[]>(
    items: Iterable<T>,
    options?: PriorityQueueOptions<ReadonlyTuples<T>>,
  ): PriorityQueue<ReadonlyTuples<T>>;
  /** Makes a priority queue of items that are no arrays, as the constructor does. */
  static from<T>(
    items?: Iterable<T> | null,
    options?: PriorityQueueOptions<T>,
  ): PriorityQueue<T>;
  static from<T>(
    items?: Iterable<T> | null,
    options?: PriorityQueueOptions<T>,
  ): PriorityQueue<T> {
    return new PriorityQueue(items, options);
  }

  /** The number of items. */
  get size(): number {
    return this.#heap.size;
  }

  /** Whether there are no items. */
  isEmpty(): boolean {
    return this.#heap.size === 0;
  }

  /**
   * Adds items, and returns the new size. Do not change an item's priority while
   * it is in the queue.
   *
   * @throws {TypeError} If it meets two priorities whose first parts have no order.
   */
  push(...items: T[]): number {
    if (items.length !== 1) return this.#addAll(items);
    checkCount(this.#heap.size + 1, "push");
    const key = this.#key(items[0]!);
    this.#heap.add(items[0]!, key, STRICT);
    return this.#heap.size;
  }

  /** `push` for an iterable of any length. */
  pushAll(items: Iterable<T>): number {
    return this.#addAll(toArray(items, "push"));
  }

  /** The least item, or `undefined` if there is none. */
  peek(): T | undefined {
    return this.#heap.itemAt(1);
  }

  /** Removes and returns the least item, or `undefined` if there is none. */
  pop(): T | undefined {
    const heap = this.#heap;
    if (heap.size === 0) return undefined;
    const least = heap.itemAt(1);
    heap.removeAt(1);
    return least;
  }

  /**
   * Removes the item that `equals` this one, and of several the one that would
   * leave first. It looks at every item.
   *
   * @returns Whether there was one.
   * @throws {TypeError} If it gets a test, which is for `removeWhere`.
   */
  remove(item: T): boolean {
    const heap = this.#heap;
    let found = 0;
    for (let place = 1; place <= heap.size; place++) {
      if (!equals(heap.itemAt(place), item)) continue;
      if (!found || heap.before(place, found, "never")) found = place;
    }
    if (found) heap.removeAt(found);
    else if (looksLikeTest(item, heap)) {
      throw new TypeError(
        "Cannot remove an item: it is a function, and the queue holds none. Write removeWhere(test)",
      );
    }
    return found > 0;
  }

  /**
   * Removes every item that passes a test.
   *
   * @param test Called once for each item, in no particular order.
   * @returns How many were removed.
   * @throws {TypeError} If the test changes the queue.
   */
  removeWhere(test: (item: T) => unknown): number {
    checkFunction(test, "remove items", "the test");
    const heap = this.#heap;
    const { size, turns } = heap;
    const rest = heap.clone();
    rest.removeWhere(test);
    if (heap !== this.#heap || size !== heap.size || turns !== heap.turns) {
      throw new TypeError("Cannot remove items: the test changed the queue");
    }
    this.#heap = rest;
    return size - rest.size;
  }

  /** Removes every item. */
  clear(): void {
    this.#heap = new Heap(this.#heap.rules);
  }

  /** A new queue with the same items and order. */
  clone(): PriorityQueue<T> {
    const copy = new PriorityQueue<T>(null, { keyOf: this.#keyOf });
    copy.#heap = this.#heap.clone();
    return copy;
  }

  /** The items in a new array, least first. */
  toArray(): T[] {
    return this.#viaIterator(() => [...this]) ??
      [...inOrder(this.#heap, itemAt)];
  }

  /**
   * The items, least first, without removing them. Changes made once the
   * iteration has begun do not show in it.
   */
  *[Symbol.iterator](): IterableIterator<T> {
    const base: PriorityQueue<T> = PriorityQueue.prototype;
    const copy = viaOverride(this, base, "clone", () => this.clone());
    if (!copy) return yield* inOrder(this.#heap, itemAt);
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
    const first = (count: number) =>
      this.#viaIterator(() => firstOf(this, count)) ??
        listed(this.#heap, itemAt, count);
    return inspectList(this, first, args);
  }

  /** What `read` makes of the iterator of a subclass that has its own. */
  #viaIterator(read: () => T[]): T[] | undefined {
    const base: PriorityQueue<T> = PriorityQueue.prototype;
    return viaOverride(this, base, Symbol.iterator, read);
  }

  #key(item: T): unknown {
    const keyOf = this.#keyOf;
    return keyOf ? keptKey(keyOf(item), item) : item;
  }

  #addAll(items: readonly T[]): number {
    checkCount(this.#heap.size + items.length, "push");
    const keys = items.map((item) => this.#key(item));
    const places: number[] = [];
    try {
      items.forEach((item, i) => {
        places.push(this.#heap.add(item, keys[i], STRICT));
      });
    } catch (error) {
      while (places.length > 0) this.#heap.undoAdd(places.pop()!);
      throw error;
    }
    return this.#heap.size;
  }
}

/** Whether a value is a function of an item, and not of a kind with the items. */
function looksLikeTest<T>(value: T, heap: Heap<T>): boolean {
  if (typeof value !== "function" || value.length === 0) return false;
  for (let place = 1; place <= heap.size; place++) {
    if (typeof heap.itemAt(place) === "function") return false;
  }
  return heap.size > 0;
}

function itemAt<T>(heap: Heap<T>, place: number): T {
  return heap.itemAt(place);
}
