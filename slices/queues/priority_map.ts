import { checkFunction, checkOptions } from "../../internal/_check.ts";
import { contentsGetter } from "../../internal/_contents.ts";
import { describe } from "../../internal/_describe.ts";
import {
  INSPECT,
  type InspectArguments,
  inspectAs,
} from "../../internal/_inspect.ts";
import { checkCount } from "../../internal/_limits.ts";
import { isUnordered } from "../../compare/compare.ts";
import { copyKey } from "../../internal/_copy_key.ts";
import { addEntries } from "../../internal/_entries.ts";
import { partsOf } from "../../internal/_key_parts.ts";
import type { KeyLike, ReadonlyTuples, TupleHint } from "../../keyed/types.ts";
import { Heap, rulesFor } from "./_heap.ts";
import { inspectList } from "./_inspect_list.ts";
import { type Handle, KeyIndex, NOWHERE } from "./_key_index.ts";
import { inOrder, listed } from "./_listing.ts";

/**
 * A queue in which each key stands once, with a priority that can change: the
 * frontier of Dijkstra's algorithm or A*, or the tasks of a scheduler.
 *
 * The key of least priority leaves first, by `compare`. Ties leave in the order in
 * which they were last set. Keys are compared as TupleMap's are. Arrays, typed
 * arrays and Dates in a key or a priority are copied on the way in and out, and
 * arrays come back as frozen tuples.
 *
 * A change takes logarithmic time, amortized. A call that throws leaves the map as
 * it was.
 *
 * @example
 * ```ts
 * import { PriorityMap } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const frontier = new PriorityMap<readonly [x: number, y: number]>();
 * frontier.set([0, 1], 5).set([1, 0], 7);
 * frontier.set([1, 0], 2);
 * assertEquals(frontier.pop(), [[1, 0], 2]);
 * assertEquals(frontier.size, 1);
 * ```
 *
 * @typeParam K The type of the keys.
 * @typeParam P The type of the priorities.
 */
export class PriorityMap<K, P = number> implements Iterable<[K, P]> {
  static readonly #showContents = /* @__PURE__ */ contentsGetter((
    map: PriorityMap<unknown, unknown>,
  ) => new Map(listed(map.#heap, entryAt, Infinity)));

  // The heap's items are the handles of the keys, and its keys are the priorities.
  #heap: Heap<Handle>;
  #index = new KeyIndex();
  readonly #hasComparator: boolean;
  /** Whether a change is under way, which a callback must not interrupt by another. */
  #isChanging = false;

  /**
   * Makes a priority map.
   *
   * @param entries The first `[key, priority]` pairs. Of equal keys, the last wins.
   * @param options `compare` orders two priorities, as for `Array.prototype.sort`.
   */
  constructor(
    entries?: Iterable<readonly [K, P]> | null,
    options: { compare?: (a: P, b: P) => number } = {},
  ) {
    const action = "make a priority map";
    checkOptions(options, action);
    const compare = options.compare ?? undefined;
    if (compare !== undefined) checkFunction(compare, action, "compare");
    if ((options as { keyOf?: unknown }).keyOf) {
      throw new TypeError(
        `Cannot ${action}: keyOf would be ignored. Write map.set(key, keyOf(key))`,
      );
    }
    this.#hasComparator = compare !== undefined;
    this.#heap = new Heap(rulesFor(compare, true), notePlace);
    PriorityMap.#showContents(this as PriorityMap<unknown, unknown>);
    if (entries !== undefined) addEntries<K, P>(this, entries);
  }

  /**
   * Makes a priority map as the constructor does, but infers tuples where that
   * infers arrays, for keys and priorities alike.
   *
   * @example
   * ```ts
   * import { PriorityMap } from "@tuplekit/std/slices";
   * import { assertEquals } from "@std/assert";
   *
   * const frontier = PriorityMap.from([[["SFO", 0], 0]]);
   * const [[airport, legs]] = frontier.pop()!; // a string and a number
   * assertEquals([airport.toLowerCase(), legs + 1], ["sfo", 1]);
   * ```
   *
   * @param entries The first `[key, priority]` pairs. Of equal keys, the last wins.
   * @param options `compare` orders two priorities, as for `Array.prototype.sort`.
   */
  static from<K extends TupleHint, P extends TupleHint = number>(
    entries?: Iterable<readonly [K, P]> | null,
    options?: {
      compare?: (a: ReadonlyTuples<P>, b: ReadonlyTuples<P>) => number;
    },
  ): PriorityMap<ReadonlyTuples<K>, ReadonlyTuples<P>> {
    return new PriorityMap(entries as never, options);
  }

  /** The number of keys. */
  get size(): number {
    return this.#heap.size;
  }

  /** The priority of a key, or `undefined`. */
  get(key: KeyLike<K>): P | undefined {
    const place = this.#placeOf(key);
    return place === NOWHERE ? undefined : priorityAt(this.#heap, place) as P;
  }

  /** Whether the map has a key. */
  has(key: KeyLike<K>): boolean {
    return this.#placeOf(key) !== NOWHERE;
  }

  /**
   * Adds a key, or changes its priority. It goes behind the keys that it ties with.
   *
   * @throws {TypeError} If the priority has no order, or none with another that it meets.
   */
  set(key: KeyLike<K>, priority: KeyLike<P>): this {
    const own = typeof priority === "number" ? priority : this.#admit(priority);
    this.#beginChange("set a priority");
    try {
      const handle = this.#index.findOrAdd(key);
      if (handle.place === NOWHERE) this.#add(handle, own);
      else this.#heap.changeKey(handle.place, own, "always");
      return this;
    } finally {
      this.#isChanging = false;
    }
  }

  /** The `[key, priority]` of least priority, or `undefined` if there is none. */
  peek(): [K, P] | undefined {
    return this.#heap.size === 0 ? undefined : entryAt<K, P>(this.#heap, 1);
  }

  /** Removes and returns the `[key, priority]` of least priority, or `undefined`. */
  pop(): [K, P] | undefined {
    if (this.#heap.size === 0) return undefined;
    const least = entryAt<K, P>(this.#heap, 1);
    this.#removeAt(1, "pop");
    return least;
  }

  /** Removes a key, and tells whether it was there. */
  delete(key: KeyLike<K>): boolean {
    const place = this.#placeOf(key);
    if (place !== NOWHERE) this.#removeAt(place, "delete");
    return place !== NOWHERE;
  }

  /** Removes every key. */
  clear(): void {
    this.#beginChange("clear");
    this.#heap = new Heap(this.#heap.rules, notePlace);
    this.#index = new KeyIndex();
    this.#isChanging = false;
  }

  /**
   * The `[key, priority]` pairs, least first, without removing them. Changes made
   * once the iteration has begun do not show in it.
   */
  *[Symbol.iterator](): IterableIterator<[K, P]> {
    yield* inOrder(this.#heap, entryAt<K, P>);
  }

  /** The entries, least first, which the constructor takes back after `JSON.parse`. */
  toJSON(): [K, P][] {
    return [...this];
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return "PriorityMap";
  }

  /** How `console.log` prints the map. */
  private [INSPECT](...args: InspectArguments): string {
    try {
      return inspectAs<[K, P]>(this, Map, args);
    } catch {
      // The comparator threw, and a listing can do without it.
      const first = (count: number) => listed(this.#heap, entryAt, count);
      return inspectList(this, first, args);
    }
  }

  #placeOf(key: KeyLike<K>): number {
    return this.#index.find(key)?.place ?? NOWHERE;
  }

  /** A priority to keep, which the caller cannot change. */
  #admit(priority: unknown): unknown {
    const copy = copyKey(priority, false);
    if (!this.#hasComparator) checkOrdered(copy);
    return copy;
  }

  #add(handle: Handle, priority: unknown): void {
    try {
      checkCount(this.#heap.size + 1, "set a priority");
      this.#heap.add(handle, priority, "always");
    } catch (error) {
      this.#index.release(handle, this.#heap.size);
      throw error;
    }
  }

  #removeAt(place: number, action: string): void {
    this.#beginChange(action);
    try {
      const handle = this.#heap.itemAt(place);
      this.#heap.removeAt(place);
      this.#index.release(handle, this.#heap.size);
    } finally {
      this.#isChanging = false;
    }
  }

  #beginChange(action: string): void {
    if (this.#isChanging) {
      throw new TypeError(
        `Cannot ${action}: the map is in the middle of another change. A comparator or a key's method may only read it`,
      );
    }
    this.#isChanging = true;
  }
}

function notePlace(handle: Handle, place: number): void {
  handle.place = place;
}

function entryAt<K, P>(heap: Heap<Handle>, place: number): [K, P] {
  return [heap.itemAt(place).keyToHandOut() as K, priorityAt(heap, place) as P];
}

function priorityAt(heap: Heap<Handle>, place: number): unknown {
  const priority = heap.keyAt(place);
  return typeof priority === "object" ? copyKey(priority, true) : priority;
}

/** Refuses a priority with any part that `compare` cannot order. */
function checkOrdered(part: unknown): void {
  if (isUnordered(part)) {
    throw new TypeError(
      `Cannot set a priority: ${
        describe(part)
      } has no order. Use a number or a tuple of the fields, or give the map a compare function`,
    );
  }
  if (typeof part === "object" && part) partsOf(part)?.forEach(checkOrdered);
}
