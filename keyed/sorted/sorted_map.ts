import { checkFunction } from "../../internal/_check.ts";
import { contentsGetter } from "../../internal/_contents.ts";
import {
  INSPECT,
  type InspectArguments,
  inspectAs,
} from "../../internal/_inspect.ts";
import { checkCount } from "../../internal/_limits.ts";
import { checkSize } from "../../internal/_to_array.ts";
import { copyKey } from "../../internal/_copy_key.ts";
import { addEntries } from "../../internal/_entries.ts";
import type { KeyLike, ReadonlyTuples, TupleHint } from "../types.ts";
import { BTree, type TreeNode } from "./_b_tree.ts";
import { checkNesting } from "./_key_shape.ts";
import { firstOf, lastOf, nearest } from "./_nearest.ts";
import { orderOf } from "./_options.ts";
import { rankOf, readAt, walkSlice } from "./_positions.ts";
import { prefixWalk } from "./_prefix.ts";
import {
  betweenWalk,
  countBetween,
  deleteBetween,
  rangeWalk,
} from "./_ranges.ts";
import { find, seekToInsert } from "./_seek.ts";
import { readEntry, readKey, readValue, walkTree } from "./_tree_iterator.ts";
import type { Walk } from "./_walk.ts";
import type {
  KeyPrefix,
  SortedMapRangeOptions,
  TextPrefix,
  TextStart,
} from "./sorted_map_types.ts";

// The method of this class, since a subclass may list its entries otherwise.
const showContents = /* @__PURE__ */ contentsGetter(
  (map: object): unknown => [...SortedMap.prototype.entries.call(map)],
);

/**
 * A Map that keeps its keys in the order of `compare`, or of a comparator of
 * yours, and so can scan a range or a prefix, find the nearest key and tell a
 * key's position. It is a B+ tree: a look-up, a count or a change takes
 * logarithmic time.
 *
 * Keys are copied on the way in and out, as a {@linkcode TupleMap}'s are. The map
 * may be changed while it is iterated: each step gives the entry that then
 * follows the key given last, and an iterator that is done stays done.
 *
 * A plain object or a record has no order: key by a tuple of its fields, or give
 * a comparator.
 *
 * @example
 * ```ts
 * import { SortedMap } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const gates = new SortedMap<[airport: string, gate: number], string>();
 * gates.set(["SFO", 10], "UA").set(["LAX", 1], "AA").set(["SFO", 9], "DL");
 * assertEquals([...gates.values()], ["AA", "DL", "UA"]);
 * assertEquals([...gates.prefix(["SFO"])].length, 2);
 * assertEquals(gates.floor(["SFO", 50]), [["SFO", 10], "UA"]);
 * ```
 *
 * @typeParam K The type of the keys.
 * @typeParam V The type of the values.
 */
export class SortedMap<K, V> implements ReadonlyMap<K, V> {
  readonly #tree: BTree;

  /**
   * Makes a map.
   *
   * @param entries The first entries. Of equal keys, the last value wins.
   * @param options `compare` orders two keys as for `Array.prototype.sort`, and
   * must not change them. Keys that it ties are one key. It may give NaN for a
   * key and itself, as `a - b` does for `Infinity`, but not for different keys.
   */
  constructor(
    entries?: Iterable<readonly [K, V]> | null,
    options: { compare?: (a: K, b: K) => number } = {},
  ) {
    this.#tree = new BTree(orderOf(options, "make a map"));
    showContents(this);
    addEntries(this, entries);
  }

  /**
   * Makes a map as the constructor does, but infers tuples where that infers
   * arrays. So a key or a bound of the wrong shape does not compile.
   *
   * @example
   * ```ts
   * import { SortedMap } from "@tuplekit/std/keyed";
   * import { assertEquals } from "@std/assert";
   *
   * const seats = SortedMap.from([[[2, "c"], "bob"], [[1, "a"], "ann"]]);
   * const keys: (readonly [number, string])[] = [...seats.keys()];
   * assertEquals(keys, [[1, "a"], [2, "c"]]);
   * ```
   *
   * @param entries The first entries.
   * @param options As for the constructor.
   * @returns A new map.
   */
  static from<K extends TupleHint, V>(
    entries?: Iterable<readonly [K, V]> | null,
    options?: {
      compare?: (a: ReadonlyTuples<K>, b: ReadonlyTuples<K>) => number;
    },
  ): SortedMap<ReadonlyTuples<K>, V>;
  /** The same, for a comparator that does not take readonly keys. */
  static from<K, V>(
    entries?: Iterable<readonly [K, V]> | null,
    options?: { compare?: (a: K, b: K) => number },
  ): SortedMap<K, V>;
  static from<K, V>(
    entries?: Iterable<readonly [K, V]> | null,
    options?: { compare?: (a: K, b: K) => number },
  ): SortedMap<K, V> {
    return new SortedMap(entries, options);
  }

  /**
   * Groups items by key, as `Map.groupBy` does, with the groups in order of key.
   *
   * A plain object or a record has no order: key by a tuple of its fields, or give
   * a comparator.
   *
   * @example
   * ```ts
   * import { SortedMap } from "@tuplekit/std/keyed";
   * import { assertEquals } from "@std/assert";
   *
   * const words = SortedMap.groupBy(["tea", "milk", "ox", "jam"], (w) => w.length);
   * assertEquals([...words.values()], [["ox"], ["tea", "jam"], ["milk"]]);
   * ```
   *
   * @param items The items.
   * @param keyOf Called once for each item, with its index.
   * @param options As for the constructor.
   * @returns A new map. Each group is in the order of `items`.
   */
  static groupBy<const K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options: { compare?: (a: K, b: K) => number } = {},
  ): SortedMap<K, T[]> {
    checkSize(items, "group");
    checkFunction(keyOf, "group", "keyOf");
    const groups = new SortedMap<K, T[]>(null, options);
    let index = 0;
    for (const item of items) {
      checkCount(index + 1, "group");
      groups.update(keyOf(item, index++), (group = []) => group).push(item);
    }
    return groups;
  }

  /** The number of entries. */
  get size(): number {
    return this.#tree.size;
  }

  /** The options that make another map with the same order. */
  get options(): { compare(a: K, b: K): number } {
    return { compare: this.#tree.order as (a: K, b: K) => number };
  }

  /** The value for a key, or `undefined`. */
  get(key: KeyLike<K>): V | undefined {
    const tree = this.#tree;
    const leaf = find(tree, key);
    return tree.found ? leaf.items[tree.index] as V : undefined;
  }

  /** Whether the map has a key. */
  has(key: KeyLike<K>): boolean {
    find(this.#tree, key);
    return this.#tree.found;
  }

  /** Stores a value. A key that is there already stays as it was first given. */
  set(key: KeyLike<K>, value: V): this {
    this.#store(copyKey(key, false), value);
    return this;
  }

  #seekToInsert(key: unknown): TreeNode {
    checkNesting(key);
    return seekToInsert(this.#tree, key);
  }

  #store(copy: unknown, value: V): void {
    const tree = this.#tree;
    const leaf = seekToInsert(tree, copy);
    if (tree.found) leaf.items[tree.index] = value;
    else tree.insert(leaf, tree.index, copy, value);
  }

  /**
   * Stores what `fn` makes of the old value, with one look-up. If `fn` throws,
   * nothing is stored.
   *
   * @param key The key.
   * @param fn Gets the old value, or `undefined` if the key is new.
   * @returns The new value.
   */
  update(key: KeyLike<K>, fn: (old: V | undefined) => V): V {
    checkFunction(fn, "update");
    const tree = this.#tree;
    const leaf = this.#seekToInsert(key);
    const old = tree.found ? leaf.items[tree.index] as V : undefined;
    return this.#storeComputed(leaf, key, () => fn(old));
  }

  /** The value for a key, which is `value` from now on if the key is new. */
  getOrInsert(key: KeyLike<K>, value: V): V {
    const tree = this.#tree;
    const leaf = this.#seekToInsert(key);
    if (tree.found) return leaf.items[tree.index] as V;
    return this.#storeComputed(leaf, key, () => value);
  }

  /** The value for a key, which is `compute(key)` from now on if the key is new. */
  getOrInsertComputed(key: KeyLike<K>, compute: (key: K) => V): V {
    checkFunction(compute, "insert");
    const tree = this.#tree;
    const leaf = this.#seekToInsert(key);
    if (tree.found) return leaf.items[tree.index] as V;
    const run = () => compute(copyKey(key as K, true));
    return this.#storeComputed(leaf, key, run);
  }

  /** Stores in the place just sought. `compute` may change the map and the key. */
  #storeComputed(leaf: TreeNode, key: unknown, compute: () => V): V {
    const tree = this.#tree;
    const { index, found, version } = tree;
    const copy = found ? leaf.keys[index] : copyKey(key, false);
    const value = compute();
    if (version !== tree.version) this.#store(copy, value);
    else if (found) leaf.items[index] = value;
    else tree.insert(leaf, index, copy, value);
    return value;
  }

  /** Removes an entry, and tells whether it was there. */
  delete(key: KeyLike<K>): boolean {
    const tree = this.#tree;
    const leaf = find(tree, key);
    if (!tree.found) return false;
    tree.remove(leaf, tree.index, 1);
    return true;
  }

  /** Removes every entry. */
  clear(): void {
    this.#tree.clear();
  }

  /** The entry with the least key, or `undefined` if the map is empty. */
  first(): [K, V] | undefined {
    return firstOf(this.#tree, readEntry<K, V>, arguments[0]);
  }

  /** The entry with the greatest key, or `undefined` if the map is empty. */
  last(): [K, V] | undefined {
    return lastOf(this.#tree, readEntry<K, V>, arguments[0]);
  }

  /** The entry at `key`, or else the nearest before it, or `undefined`. */
  floor(key: KeyLike<K> | KeyPrefix<K>): [K, V] | undefined {
    return nearest(this.#tree, readEntry<K, V>, key, "floor");
  }

  /** The entry at `key`, or else the nearest after it, or `undefined`. */
  ceiling(key: KeyLike<K> | KeyPrefix<K>): [K, V] | undefined {
    return nearest(this.#tree, readEntry<K, V>, key, "ceiling");
  }

  /** The nearest entry before `key`, or `undefined`. */
  lower(key: KeyLike<K> | KeyPrefix<K>): [K, V] | undefined {
    return nearest(this.#tree, readEntry<K, V>, key, "lower");
  }

  /** The nearest entry after `key`, or `undefined`. */
  higher(key: KeyLike<K> | KeyPrefix<K>): [K, V] | undefined {
    return nearest(this.#tree, readEntry<K, V>, key, "higher");
  }

  /**
   * The entry at a position in the order, found in logarithmic time.
   *
   * @example The median
   * ```ts
   * import { SortedMap } from "@tuplekit/std/keyed";
   * import { assertEquals } from "@std/assert";
   *
   * const times = new SortedMap([[31, "ann"], [12, "bob"], [20, "cy"]]);
   * assertEquals(times.at(Math.floor(times.size / 2)), [20, "cy"]);
   * assertEquals(times.at(-1), [31, "ann"]);
   * ```
   *
   * @param index An integer. A negative one counts from the end.
   * @returns The entry, or `undefined` if there is no such position.
   */
  at(index: number): [K, V] | undefined {
    return readAt(this.#tree, readEntry<K, V>, index);
  }

  /**
   * How many keys come before a key, counted in logarithmic time. For a key of the
   * map, that is its position.
   *
   * @example
   * ```ts
   * import { SortedMap } from "@tuplekit/std/keyed";
   * import { assertEquals } from "@std/assert";
   *
   * const times = new SortedMap([[31, "ann"], [12, "bob"], [20, "cy"]]);
   * assertEquals([times.rank(20), times.rank(25)], [1, 2]);
   * ```
   *
   * @param key It need not be in the map, and may be shorter than its keys.
   * @returns A number from zero to the size.
   */
  rank(key: KeyLike<K> | KeyPrefix<K>): number {
    return rankOf(this.#tree, key);
  }

  /**
   * Iterates over the entries at some positions, which are read as an array's
   * `slice` reads them. The call finds the first and the last key, and the scan
   * keeps between those two if the map changes.
   *
   * @example
   * ```ts
   * import { SortedMap } from "@tuplekit/std/keyed";
   * import { assertEquals } from "@std/assert";
   *
   * const map = new SortedMap([[1, "a"], [2, "b"], [3, "c"]]);
   * assertEquals([...map.slice(1, 2)], [[2, "b"]]);
   * assertEquals([...map.slice(-2)], [[2, "b"], [3, "c"]]);
   * ```
   *
   * @param start The first position. A negative one counts from the end.
   * @param end The position to stop before, or `undefined` for the size.
   * @returns An iterator of `[key, value]` pairs.
   */
  slice(start?: number, end?: number): MapIterator<[K, V]> {
    return walkSlice(this.#tree, readEntry, start, end);
  }

  /**
   * Iterates over the entries from `start` up to, but not including, `end`.
   * The bounds need not be in the map. If `start` is after `end` there are no
   * entries.
   *
   * A bound that is shorter than the keys comes before every key that begins with
   * it. So an `end` of `["a", 3]` leaves out `["a", 3, "x"]`, with `includeEnd` too.
   * {@linkcode SortedMap.between} takes such keys in.
   *
   * @example
   * ```ts
   * import { SortedMap } from "@tuplekit/std/keyed";
   * import { assertEquals } from "@std/assert";
   *
   * const map = new SortedMap([[1, "a"], [2, "b"], [3, "c"]]);
   * assertEquals([...map.range(1, 3)], [[1, "a"], [2, "b"]]);
   * assertEquals([...map.range(undefined, 2)], [[1, "a"]]);
   * ```
   *
   * @param start The lower bound, or `undefined` for none.
   * @param end The upper bound, or `undefined` for none.
   * @param options Which bounds count, and which way to go.
   * @returns An iterator of `[key, value]` pairs.
   */
  range(
    start?: KeyLike<K> | KeyPrefix<K>,
    end?: KeyLike<K> | KeyPrefix<K>,
    options: SortedMapRangeOptions = {},
  ): MapIterator<[K, V]> {
    return this.#walk(rangeWalk(start, end, options));
  }

  /**
   * Iterates over the entries from `low` to `high`, both included. An array bound
   * that is shorter than a key covers the key if it begins with it. A comparator of
   * yours gets the bounds as they are, and a bound covers the keys that it ties with.
   *
   * @example
   * ```ts
   * import { SortedMap } from "@tuplekit/std/keyed";
   * import { assertEquals } from "@std/assert";
   *
   * const sales = new SortedMap<[day: number, item: string], number>();
   * sales.set([1, "tea"], 5).set([3, "jam"], 2).set([4, "tea"], 1);
   * assertEquals([...sales.between([1], [3])], [[[1, "tea"], 5], [[3, "jam"], 2]]);
   * ```
   *
   * @param low The bound that comes first in the order, or `undefined` for none.
   * @param high The other, or `undefined` for none. If it is before `low`, there
   * are no entries.
   * @param options `reverse` and `after`, as for {@linkcode SortedMap.prefix}.
   * @returns An iterator of `[key, value]` pairs.
   */
  between(
    low?: KeyLike<K> | KeyPrefix<K>,
    high?: KeyLike<K> | KeyPrefix<K>,
    options: { reverse?: boolean; after?: KeyLike<K> | undefined } = {},
  ): MapIterator<[K, V]> {
    return this.#walk(betweenWalk(this.#tree.order, low, high, options));
  }

  /**
   * Counts the entries of {@linkcode SortedMap.between}, in logarithmic time.
   *
   * @example The size of a prefix
   * ```ts
   * import { SortedMap } from "@tuplekit/std/keyed";
   * import { assertEquals } from "@std/assert";
   *
   * const sales = new SortedMap<[day: number, item: string], number>();
   * sales.set([1, "tea"], 5).set([1, "jam"], 2).set([4, "tea"], 1);
   * assertEquals(sales.countBetween([1], [1]), 2);
   * ```
   *
   * @param low The bound that comes first in the order, or `undefined` for none.
   * @param high The other, or `undefined` for none.
   * @returns How many entries there are.
   */
  countBetween(
    low?: KeyLike<K> | KeyPrefix<K>,
    high?: KeyLike<K> | KeyPrefix<K>,
  ): number {
    return countBetween(this.#tree, low, high, arguments[2]);
  }

  /**
   * Removes the entries of {@linkcode SortedMap.between}, in time that grows with
   * their number. Like `clear`, it does not go through `delete`.
   *
   * @example Drop everything up to day 3
   * ```ts
   * import { SortedMap } from "@tuplekit/std/keyed";
   * import { assertEquals } from "@std/assert";
   *
   * const sales = new SortedMap<[day: number, item: string], number>();
   * sales.set([1, "tea"], 5).set([3, "jam"], 2).set([4, "tea"], 1);
   * assertEquals(sales.deleteBetween(undefined, [3]), 2);
   * assertEquals([...sales], [[[4, "tea"], 1]]);
   * ```
   *
   * @param low The bound that comes first in the order, or `undefined` for none.
   * @param high The other, or `undefined` for none.
   * @returns How many entries went.
   */
  deleteBetween(
    low: KeyLike<K> | KeyPrefix<K> | undefined,
    high: KeyLike<K> | KeyPrefix<K> | undefined,
  ): number {
    return deleteBetween(this.#tree, low, high, arguments[2]);
  }

  /**
   * Iterates over the entries whose keys begin with the items of `prefix`, the
   * prefix itself included. Items match whole: `["a"]` is no prefix of `["ab"]`.
   * For the start of a text there is `startsWith`, or `prefix("a")` where the keys
   * are strings.
   *
   * A comparator of yours may scatter such keys, so with one this looks at every
   * key. Use {@linkcode SortedMap.between} to scan only a part of that order.
   *
   * @example The next page
   * ```ts
   * import { SortedMap } from "@tuplekit/std/keyed";
   * import { assertEquals } from "@std/assert";
   *
   * const posts = new SortedMap<[user: string, id: number], string>();
   * posts.set(["ann", 1], "hi").set(["ann", 2], "bye").set(["bob", 3], "yo");
   * const rest = posts.prefix(["ann"], { after: ["ann", 1] });
   * assertEquals([...rest], [[["ann", 2], "bye"]]);
   * ```
   *
   * @example Names that start with "al"
   * ```ts
   * import { SortedMap } from "@tuplekit/std/keyed";
   * import { assertEquals } from "@std/assert";
   *
   * const users = new SortedMap<[team: number, name: string], string>();
   * users.set([1, "alice"], "admin").set([1, "bob"], "guest").set([2, "al"], "guest");
   * assertEquals([...users.prefix([1], { startsWith: "al" })], [[[1, "alice"], "admin"]]);
   * ```
   *
   * @param prefix The first items, matched with `equals`; or the start of a text.
   * @param options `reverse` gives the greatest key first. `after` is a whole key,
   * prefix included: the scan goes on strictly after it, in its own direction,
   * whether or not that key is still there, and never leaves its bounds. Finding it
   * takes logarithmic time. `startsWith` keeps the keys whose next part is text that
   * starts so; wrap it as that part is wrapped, as in `desc("al")`.
   * @returns An iterator of `[key, value]` pairs.
   * @throws {TypeError} If the text is collated, or holds half of a surrogate pair.
   */
  prefix(
    prefix: KeyPrefix<K> | TextPrefix<K>,
    options: {
      reverse?: boolean;
      after?: KeyLike<K> | undefined;
      startsWith?: TextStart | undefined;
    } = {},
  ): MapIterator<[K, V]> {
    return this.#walk(prefixWalk(this.#tree, prefix, options));
  }

  /** Iterates over `[key, value]` pairs, greatest key first. */
  reversed(): MapIterator<[K, V]> {
    return this.#walk({ reverse: true });
  }

  #walk(walk?: Walk): MapIterator<[K, V]> {
    return walkTree(this.#tree, readEntry, walk);
  }

  /** Calls `fn` for each entry, in order of key. */
  forEach(fn: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction(fn, "iterate");
    for (const [key, value] of this) fn.call(thisArg, value, key, this);
  }

  /** Iterates over the keys, in order. */
  keys(): MapIterator<K> {
    return walkTree(this.#tree, readKey);
  }

  /** Iterates over the values, in order of key. */
  values(): MapIterator<V> {
    return walkTree(this.#tree, readValue);
  }

  /** Iterates over `[key, value]` pairs, in order of key. */
  entries(): MapIterator<[K, V]> {
    return this.#walk();
  }

  /** Iterates over `[key, value]` pairs, in order of key. */
  [Symbol.iterator](): MapIterator<[K, V]> {
    return this.#walk();
  }

  /**
   * The entries, in order. JSON keeps strings, finite numbers, booleans, `null`
   * and arrays of them, and the constructor takes those back. It turns
   * `undefined`, NaN and infinities into `null`, which can merge keys, Dates into
   * text and `desc` into a plain object; throws on a bigint; and leaves out the
   * comparator. [docs/tools.md](../../docs/tools.md) has ways that lose nothing.
   */
  toJSON(): [K, V][] {
    return [...this];
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return "SortedMap";
  }

  /** How `console.log` prints the map. */
  private [INSPECT](...args: InspectArguments): string {
    return inspectAs<[K, V]>(this, Map, args);
  }
}
