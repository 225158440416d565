import {
  checkFunction,
  checkInteger,
  checkIterable,
  checkNoCallback,
} from "../../internal/_check.ts";
import { MAX_DEPTH } from "../../internal/_limits.ts";
import { toArray } from "../../internal/_to_array.ts";
import { equals } from "../../compare/equals.ts";
import type { TupleMap } from "../../keyed/hash/tuple_map.ts";
import type { KeyLike } from "../../keyed/types.ts";
import { asArrays, checkLastInput, identity, ONE_KEY } from "../_inputs.ts";
import { checkJoin, joinKind, joinRows, keysToMatch } from "../_join.ts";
import type { KeyCheck } from "../_key_check.ts";
import * as lazy from "./_lazy_steps.ts";
import { checkIndex, windowStep } from "../_row_options.ts";
import { countBy } from "../count_by.ts";
import { groupBy } from "../group_by.ts";
import type { ItemOfEach, RepeatedTuple } from "../slice_types.ts";
import { meanBy, sumBy } from "../sum_by.ts";

/**
 * Starts a lazy chain. Nothing is read until an item is asked for, so the source
 * may be endless. An early exit or an error closes it.
 *
 * @example
 * ```ts
 * import { seq } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * function* squares() {
 *   for (let n = 1;; n++) yield n * n;
 * }
 * const gaps = seq(squares()).windows(2).map(([a, b]) => b - a);
 * assertEquals(gaps.take(3).toArray(), [3, 5, 7]);
 * ```
 *
 * @param items The source.
 * @returns A chain, which can be run again if `items` can be read again.
 */
export function seq<T>(items: Iterable<T>): Seq<T> {
  checkNoCallback(arguments[1], "start a chain", "seq(items).map(fn)");
  checkIterable(items, "start a chain");
  return items instanceof Seq ? items : new Seq(() => items, 0);
}

export type { Seq };

/**
 * A lazy chain of up to 1,000 steps, made by {@linkcode seq}. A step gives a new
 * chain and leaves this one as it is. One that shares its name with an eager
 * function gives the same rows.
 *
 * @example
 * ```ts
 * import { type Seq, seq } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const lines: Seq<readonly [number, string]> = seq(["a", "b"]).enumerate(1);
 * assertEquals(lines.find(([, text]) => text === "b"), [2, "b"]);
 * ```
 *
 * @typeParam T The type of the items.
 */
class Seq<T> implements Iterable<T> {
  readonly #open: () => Iterable<T>;
  readonly #depth: number;

  /** Use {@linkcode seq}. */
  constructor(open: () => Iterable<T>, depth: number) {
    // Each step is a level of the stack while the chain runs.
    if (depth > MAX_DEPTH) {
      throw new RangeError(
        `Cannot add a step: a chain has at most 1,000, got ${depth}`,
      );
    }
    this.#open = open;
    this.#depth = depth;
  }

  /** Runs the chain. */
  [Symbol.iterator](): Iterator<T> {
    return this.#open()[Symbol.iterator]();
  }

  /** What `fn` makes of each item. */
  map<R>(fn: (item: T, index: number) => R): Seq<R> {
    checkFunction(fn, "map");
    return this.#step(() => lazy.map(this, fn));
  }

  /** The items that a type guard accepts. */
  filter<S extends T>(test: (item: T, index: number) => item is S): Seq<S>;
  /** The items that pass a test. */
  filter(test: (item: T, index: number) => unknown): Seq<T>;
  filter(test: (item: T, index: number) => unknown): Seq<T> {
    checkFunction(test, "filter");
    return this.#step(() => lazy.filter(this, test));
  }

  /** The items of each iterable that `fn` gives. A string is refused. */
  flatMap<R>(fn: (item: T, index: number) => Iterable<R> & object): Seq<R> {
    checkNoCallback(arguments[1], "flatten", ".flatMap(f).map(g)");
    checkFunction(fn, "flatten");
    return this.#step(() =>
      lazy.flatten(lazy.map(this, (item, i) => lazy.flattenable(fn(item, i))))
    );
  }

  /** The running total after each item. */
  scan<R>(fn: (total: R, item: T, index: number) => R, initial: R): Seq<R> {
    checkFunction(fn, "scan");
    checkInitial(arguments.length, "scan");
    return this.#step(() => {
      let total = initial;
      return lazy.map(this, (item, i) => total = fn(total, item, i));
    });
  }

  /** The first `count` items. No more are read, and `take(0)` opens nothing. */
  take(count: number): Seq<T> {
    if (count !== Infinity) checkInteger(count, "take", "the count", 0);
    return this.#step(() => lazy.take(this, count));
  }

  /** All but the first `count` items. */
  drop(count: number): Seq<T> {
    if (count !== Infinity) checkInteger(count, "drop", "the count", 0);
    return this.filter((_, i) => i >= count);
  }

  /** The items before the first that fails a test. */
  takeWhile(test: (item: T, index: number) => unknown): Seq<T> {
    checkFunction(test, "take");
    return this.#step(() => lazy.takeWhile(this, test));
  }

  /** The items from the first that fails a test. */
  dropWhile(test: (item: T, index: number) => unknown): Seq<T> {
    checkFunction(test, "drop");
    return this.#step(() => {
      let started = false;
      return lazy.filter(this, (item, i) => started ||= !test(item, i));
    });
  }

  /** These items, then those of the others. */
  concat<U extends readonly Iterable<unknown>[]>(
    ...others: U
  ): Seq<T | ItemOfEach<U>[number]> {
    checkInputs(others, "concatenate");
    return this.#step(() => lazy.flatten([this, ...others]), others) as never;
  }

  /** Each item after its index, counted from `start`. */
  enumerate(start = 0): Seq<readonly [index: number, item: T]> {
    checkNoCallback(arguments[1] ?? start, "enumerate", ".enumerate().map(fn)");
    checkInteger(start, "enumerate", "the start");
    return this.map((item, i) => {
      checkIndex(start, i);
      return [start + i, item];
    });
  }

  /** Rows of one item from each input, until the shortest ends. All are closed. */
  zip<U extends readonly Iterable<unknown>[]>(
    ...others: U
  ): Seq<ItemOfEach<[Iterable<T>, ...U]>> {
    checkLastInput(others, "zip", ".zip(other).map(fn)");
    checkInputs(others, "zip");
    return this.#step(() => lazy.zip([this, ...others]), others) as never;
  }

  /** Every run of `size` neighbours, each `step` items after the last. */
  windows<N extends number>(
    size: N,
    options: { step?: number } = {},
  ): Seq<RepeatedTuple<T, N>> {
    checkNoCallback(
      arguments[2] ?? options,
      "make windows",
      ".windows(size).map(fn)",
    );
    const step = windowStep(size, options);
    return this.#step(() => lazy.windows(this, size, step)) as never;
  }

  /** Arrays of `size` items. The last may be shorter. */
  chunk(size: number): Seq<T[]> {
    checkNoCallback(arguments[1], "chunk", ".chunk(size).map(fn)");
    checkInteger(size, "chunk", "the size", 1);
    return this.#step(() => lazy.chunk(this, size));
  }

  /** Every row of one item from each input. The others must be finite. */
  cartesian<U extends readonly Iterable<unknown>[]>(
    ...others: U
  ): Seq<ItemOfEach<[Iterable<T>, ...U]>> {
    checkLastInput(others, "make the product", ".cartesian(other).map(fn)");
    checkInputs(others, "make the product");
    const names = others.map((_, i) => `input ${i + 1}`);
    return this.#step(() => {
      const sources = others.map(Seq.#sourceOf);
      const pools = asArrays(sources, "make the product", names);
      const own = pools[sources.indexOf(Seq.#sourceOf(this))];
      return lazy.cartesian(own ?? this, pools);
    }, others) as never;
  }

  /**
   * Pairs each item with those of `right`, which must be finite, that have an
   * equal key. A `"left"` join pairs an item that has none with `undefined`.
   * With `matchMissing: false`, a key with a missing part matches nothing.
   * A plain object counts by identity; use `record` for a key by value.
   */
  hashJoin<
    R,
    Kind extends "inner" | "left" = "inner",
    const LeftKey = unknown,
    const RightKey = unknown,
    Empty = object,
  >(
    right: Iterable<R>,
    leftKeyOf: (item: T) => LeftKey,
    rightKeyOf: ((item: R) => RightKey) & KeyCheck<LeftKey, RightKey, Empty>,
    options?: { kind?: Kind; matchMissing?: boolean },
  ): Seq<readonly [left: T, right: "left" extends Kind ? R | undefined : R]>;
  /** A `"full"` join: a left join, and after its end the right items that had no match. */
  hashJoin<
    R,
    Kind extends "inner" | "left" | "full" = "full",
    const LeftKey = unknown,
    const RightKey = unknown,
    Empty = object,
  >(
    right: Iterable<R>,
    leftKeyOf: (item: T) => LeftKey,
    rightKeyOf: ((item: R) => RightKey) & KeyCheck<LeftKey, RightKey, Empty>,
    options: { kind?: Kind; matchMissing?: boolean },
  ): Seq<readonly [left: T | undefined, right: R | undefined]>;
  /**
   * A join whose keys have types that can never be equal.
   *
   * @deprecated These keys can never be equal, so nothing will match. Convert one to the type of the other.
   */
  hashJoin<R, Kind extends "inner" | "left" = "inner">(
    right: Iterable<R>,
    leftKeyOf: (item: T) => unknown,
    rightKeyOf: (item: R) => unknown,
    options?: { kind?: Kind; matchMissing?: boolean },
  ): Seq<readonly [left: T, right: "left" extends Kind ? R | undefined : R]>;
  hashJoin<R>(
    right: Iterable<R>,
    leftKeyOf: (item: T) => unknown,
    rightKeyOf: (item: R) => unknown,
    options: { kind?: string; matchMissing?: boolean } = {},
  ): Seq<readonly [T | undefined, R | undefined]> {
    const matchMissing = checkJoin(
      leftKeyOf,
      rightKeyOf,
      options,
      arguments[4],
    );
    const kind = joinKind(options);
    return this.#join(
      right,
      (lefts, rights) =>
        joinRows(
          rights,
          leftKeyOf,
          rightKeyOf,
          { kind, matchMissing },
          (partnersOf) => lazy.join(lefts, partnersOf),
        ),
    );
  }

  /**
   * The items whose key some item of `right`, which must be finite, has.
   * A plain object counts by identity; use `record` for a key by value.
   */
  semiJoin<
    R,
    const LeftKey = unknown,
    const RightKey = unknown,
    Empty = object,
  >(
    right: Iterable<R>,
    leftKeyOf: (item: T) => LeftKey,
    rightKeyOf: ((item: R) => RightKey) & KeyCheck<LeftKey, RightKey, Empty>,
    options: { matchMissing?: boolean } = {},
  ): Seq<T> {
    const matchMissing = checkJoin(
      leftKeyOf,
      rightKeyOf,
      options,
      arguments[4],
    );
    return this.#join(right, (lefts, rights) => {
      const keys = keysToMatch(rights, rightKeyOf, matchMissing);
      return lazy.filter(lefts, (item) => keys.has(leftKeyOf(item)));
    });
  }

  /**
   * The items whose key no item of `right`, which must be finite, has.
   * A plain object counts by identity; use `record` for a key by value.
   */
  antiJoin<
    R,
    const LeftKey = unknown,
    const RightKey = unknown,
    Empty = object,
  >(
    right: Iterable<R>,
    leftKeyOf: (item: T) => LeftKey,
    rightKeyOf: ((item: R) => RightKey) & KeyCheck<LeftKey, RightKey, Empty>,
    options: { matchMissing?: boolean } = {},
  ): Seq<T> {
    const matchMissing = checkJoin(
      leftKeyOf,
      rightKeyOf,
      options,
      arguments[4],
    );
    return this.#join(right, (lefts, rights) => {
      const keys = keysToMatch(rights, rightKeyOf, matchMissing);
      return lazy.filter(lefts, (item) => !keys.has(leftKeyOf(item)));
    });
  }

  /**
   * The first of each distinct item, by `equals`.
   * A plain object counts by identity; use `record` for a key by value.
   */
  unique(): Seq<T> {
    checkNoCallback(arguments[0], "remove duplicates", ".uniqueBy(keyOf)");
    return this.uniqueBy(identity);
  }

  /**
   * The first item for each key, by `equals`.
   * A plain object counts by identity; use `record` for a key by value.
   */
  uniqueBy(keyOf: (item: T) => unknown): Seq<T> {
    checkNoCallback(arguments[1], "remove duplicates", ONE_KEY);
    checkFunction(keyOf, "remove duplicates", "keyOf");
    return this.#step(() => lazy.uniqueBy(this, keyOf));
  }

  /** Hands the chain to any function of an iterable, such as `unzip` or `max`. */
  pipe<R>(fn: (items: Seq<T>) => R): R {
    checkNoCallback(arguments[1], "pipe", "g(chain.pipe(f))");
    checkFunction(fn, "pipe");
    return fn(this);
  }

  /** The first item, or `undefined` if there is none. */
  first(): T | undefined {
    checkNoCallback(arguments[0], "take the first", ".find(test)");
    for (const item of this) return item;
  }

  /** The first item that a type guard accepts, or `undefined`. */
  find<S extends T>(test: (item: T, index: number) => item is S): S | undefined;
  /** The first item that passes a test, or `undefined`. */
  find(test: (item: T, index: number) => unknown): T | undefined;
  find(test: (item: T, index: number) => unknown): T | undefined {
    checkFunction(test, "search");
    for (const item of lazy.filter(this, test)) return item;
  }

  /** Whether any item passes a test. */
  some(test: (item: T, index: number) => unknown): boolean {
    checkFunction(test, "search");
    for (const _ of lazy.filter(this, test)) return true;
    return false;
  }

  /** Whether all items pass a test. */
  every(test: (item: T, index: number) => unknown): boolean {
    checkFunction(test, "search");
    return !this.some((item, i) => !test(item, i));
  }

  /**
   * Whether any item equals a value, by `equals`.
   * A plain object counts by identity; use `record` for a key by value.
   */
  includes(value: KeyLike<T>): boolean {
    checkNoCallback(arguments[1], "search", ".some(test)");
    return this.some((item) => equals(item, value));
  }

  /** Calls `fn` with each item. */
  forEach(fn: (item: T, index: number) => void): void {
    checkFunction(fn, "iterate");
    let index = 0;
    for (const item of this) fn(item, index++);
  }

  /** Folds the items into one value. */
  reduce<R>(fn: (total: R, item: T, index: number) => R, initial: R): R {
    checkNoCallback(arguments[2], "reduce", "g(chain.reduce(f, initial))");
    checkFunction(fn, "reduce");
    checkInitial(arguments.length, "reduce");
    let total = initial;
    this.forEach((item, i) => total = fn(total, item, i));
    return total;
  }

  /** The number of items. */
  count(): number {
    checkNoCallback(arguments[0], "count", ".filter(test).count()");
    return this.reduce((count) => count + 1, 0);
  }

  /** The sum of the values that are not missing, or 0 if there are none. */
  sumBy(valueOf: (item: T) => number | null | undefined): number;
  /** The exact sum of the bigints that are not missing, or the number 0. */
  sumBy(valueOf: (item: T) => bigint | null | undefined): bigint | 0;
  sumBy(valueOf: (item: T) => unknown): number | bigint {
    checkNoCallback(arguments[1], "sum", "one sumBy for each value");
    return sumBy(this, valueOf as (item: T) => number);
  }

  /** The mean of the values that are not missing, or `undefined` if there are none. */
  meanBy(
    valueOf:
      | ((item: T) => number | null | undefined)
      | ((item: T) => bigint | null | undefined),
  ): number | undefined {
    checkNoCallback(arguments[1], "take the mean", "one meanBy for each value");
    return meanBy(this, valueOf);
  }

  /**
   * The items for each key.
   * A plain object counts by identity; use `record` for a key by value.
   */
  groupBy<const K>(keyOf: (item: T) => K): TupleMap<K, T[]> {
    checkNoCallback(arguments[1], "group", ONE_KEY);
    return groupBy(this, keyOf);
  }

  /**
   * The number of items for each key.
   * A plain object counts by identity; use `record` for a key by value.
   */
  countBy<const K>(keyOf: (item: T) => K): TupleMap<K, number> {
    checkNoCallback(arguments[1], "count", ONE_KEY);
    return countBy(this, keyOf);
  }

  /**
   * The items in a new array.
   *
   * @throws {RangeError} After 100 million items.
   */
  toArray(): T[] {
    checkNoCallback(arguments[0], "collect a chain", ".map(fn).toArray()");
    return toArray(this, "collect a chain");
  }

  /** Sees through `seq(items)`, so that an iterator on both sides of a step is noticed and read once. */
  static #sourceOf(items: Iterable<unknown>): Iterable<unknown> {
    return items instanceof Seq && items.#depth === 0 ? items.#open() : items;
  }

  /** A step that reads `right` anew each time the chain runs. */
  #join<R, Row>(
    right: Iterable<R>,
    open: (lefts: Iterable<T>, rights: Iterable<R>) => Iterable<Row>,
  ): Seq<Row> {
    checkIterable(right, "join", "the right items");
    return this.#step(() => {
      if (Seq.#sourceOf(right) !== Seq.#sourceOf(this)) {
        return open(this, right);
      }
      const own = toArray<unknown>(this, "join");
      return open(own as T[], own as R[]);
    }, [right]);
  }

  #step<R>(open: () => Iterable<R>, others: readonly object[] = []): Seq<R> {
    let depth = this.#depth;
    for (const other of others) {
      if (other instanceof Seq) depth = Math.max(depth, other.#depth);
    }
    return new Seq(open, depth + 1);
  }
}

function checkInputs(others: readonly unknown[], action: string): void {
  others.forEach((other, i) => checkIterable(other, action, `input ${i + 1}`));
}

function checkInitial(argumentCount: number, action: string): void {
  if (argumentCount < 2) {
    throw new TypeError(
      `Cannot ${action}: an initial value is needed, got none`,
    );
  }
}
