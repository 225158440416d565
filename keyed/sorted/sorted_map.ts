import {
  checkFunction,
  checkOptions,
  wrongKind,
} from "../../internal/_check.ts";
import { contentsGetter } from "../../internal/_contents.ts";
import { ARRAY, kindOf } from "../../internal/_kind.ts";
import { checkCount } from "../../internal/_limits.ts";
import { checkSize } from "../../internal/_to_array.ts";
import { compare } from "../../compare/compare.ts";
import { BTree, type TreeNode } from "./_b_tree.ts";
import { copyKey } from "../_copy_key.ts";
import { addEntries } from "../_entries.ts";
import {
  INSPECT,
  type InspectArguments,
  inspectAs,
} from "../../internal/_inspect.ts";
import { checkNesting } from "./_key_shape.ts";
import { flag } from "./_options.ts";
import { prefixWalk } from "./_prefix.ts";
import {
  readEntry,
  readKey,
  readValue,
  type Walk,
  walkTree,
} from "./_tree_iterator.ts";
import type { KeyPrefix, SortedMapRangeOptions } from "./sorted_map_types.ts";
import type { KeyLike } from "../types.ts";

// The method of this class, since a subclass may list its entries otherwise.
const showContents = /* @__PURE__ */ contentsGetter(
  (map: object): unknown => [...SortedMap.prototype.entries.call(map)],
);

/**
 * A Map that keeps its keys in the order of `compare`, or of a comparator of
 * yours, and so can scan a range or a prefix and find the nearest key. It is a
 * B+ tree: a look-up or a change takes logarithmic time.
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
  readonly #tree = new BTree();
  readonly #order: (a: never, b: never) => number;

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
    checkOptions(options, "make a map");
    const { compare: order = compare } = options;
    checkFunction(order, "make a map", "compare");
    this.#order = order;
    showContents(this);
    addEntries(this, entries);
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
    return { compare: this.#order as (a: K, b: K) => number };
  }

  /** The value for a key, or `undefined`. */
  get(key: KeyLike<K>): V | undefined {
    const tree = this.#tree;
    const leaf = this.#seek(key);
    return tree.found ? leaf.items[tree.index] as V : undefined;
  }

  /** Whether the map has a key. */
  has(key: KeyLike<K>): boolean {
    this.#seek(key);
    return this.#tree.found;
  }

  /** Stores a value. A key that is there already stays as it was first given. */
  set(key: KeyLike<K>, value: V): this {
    this.#store(copyKey(key, false), value);
    return this;
  }

  #seek(key: unknown): TreeNode {
    checkNesting(key);
    return this.#tree.seek(key, this.#order);
  }

  #seekToInsert(key: unknown): TreeNode {
    checkNesting(key);
    return this.#tree.seekToInsert(key, this.#order);
  }

  #store(copy: unknown, value: V): void {
    const tree = this.#tree;
    const leaf = this.#seekToInsert(copy);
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
    const leaf = this.#seek(key);
    if (!tree.found) return false;
    tree.remove(leaf, tree.index);
    return true;
  }

  /** Removes every entry. */
  clear(): void {
    this.#tree.clear();
  }

  /** The entry with the least key, or `undefined` if the map is empty. */
  first(): [K, V] | undefined {
    return this.#entryNear(this.#tree.first, 0);
  }

  /** The entry with the greatest key, or `undefined` if the map is empty. */
  last(): [K, V] | undefined {
    const { last } = this.#tree;
    return this.#entryNear(last, last.keys.length - 1);
  }

  /** The entry at `key`, or else the nearest before it, or `undefined`. */
  floor(key: KeyLike<K> | KeyPrefix<K>): [K, V] | undefined {
    return this.#nearest(key, 0, -1);
  }

  /** The entry at `key`, or else the nearest after it, or `undefined`. */
  ceiling(key: KeyLike<K> | KeyPrefix<K>): [K, V] | undefined {
    return this.#nearest(key, 0, 0);
  }

  /** The nearest entry before `key`, or `undefined`. */
  lower(key: KeyLike<K> | KeyPrefix<K>): [K, V] | undefined {
    return this.#nearest(key, -1, -1);
  }

  /** The nearest entry after `key`, or `undefined`. */
  higher(key: KeyLike<K> | KeyPrefix<K>): [K, V] | undefined {
    return this.#nearest(key, 1, 0);
  }

  #nearest(key: unknown, ifFound: number, ifNot: number): [K, V] | undefined {
    const tree = this.#tree;
    const leaf = this.#seek(key);
    return this.#entryNear(leaf, tree.index + (tree.found ? ifFound : ifNot));
  }

  /** The entry in a place that may lie one step outside its leaf. */
  #entryNear(leaf: TreeNode, index: number): [K, V] | undefined {
    const { previous, next, keys } = leaf;
    const entry = index < 0
      ? previous && readEntry(previous, previous.keys.length - 1)
      : index < keys.length
      ? readEntry(leaf, index)
      : next && readEntry(next, 0);
    return entry as [K, V] | undefined;
  }

  /**
   * Iterates over the entries from `start` up to, but not including, `end`.
   * The bounds need not be in the map, and may be shorter than its keys. If
   * `start` is after `end` there are no entries.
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
    const action = "scan a range";
    checkOptions(options, action);
    const bound = (key: unknown, after: boolean) =>
      key === undefined ? undefined : { key: copyBound(key), after };
    return this.#walk({
      low: bound(start, flag(options, "excludeStart", action)),
      high: bound(end, flag(options, "includeEnd", action)),
      reverse: flag(options, "reverse", action),
    });
  }

  /**
   * Iterates over the entries whose keys begin with the items of `prefix`, the
   * prefix itself included. Items match whole: `["a"]` is no prefix of `["ab"]`.
   *
   * A comparator of yours may scatter such keys, so with one this looks at every
   * key. Use {@linkcode SortedMap.range} to scan only a part of that order.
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
   * @param prefix The first items, matched with `equals`.
   * @param options `reverse` gives the greatest key first. `after` is a whole key,
   * prefix included: the scan goes on strictly after it, in its own direction,
   * whether or not that key is still there. Finding it takes logarithmic time.
   * @returns An iterator of `[key, value]` pairs.
   */
  prefix(
    prefix: KeyPrefix<K>,
    options: { reverse?: boolean; after?: KeyLike<K> | undefined } = {},
  ): MapIterator<[K, V]> {
    const action = "scan a prefix";
    if (kindOf(prefix) !== ARRAY) {
      throw wrongKind(action, "the prefix", "an array", prefix);
    }
    checkOptions(options, action);
    const reverse = flag(options, "reverse", action);
    const { after } = options;
    if (after !== undefined && kindOf(after) !== ARRAY) {
      const wanted = "a whole key, or undefined for the first page";
      throw wrongKind(action, "after", wanted, after);
    }
    return this.#walk(prefixWalk(
      this.#order,
      copyBound(prefix as readonly unknown[]),
      reverse,
      copyBound(after as readonly unknown[] | undefined),
    ));
  }

  /** Iterates over `[key, value]` pairs, greatest key first. */
  reversed(): MapIterator<[K, V]> {
    return this.#walk({ reverse: true });
  }

  #walk(walk?: Walk): MapIterator<[K, V]> {
    return walkTree(this.#tree, this.#order, readEntry, walk);
  }

  /** Calls `fn` for each entry, in order of key. */
  forEach(fn: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction(fn, "iterate");
    for (const [key, value] of this) fn.call(thisArg, value, key, this);
  }

  /** Iterates over the keys, in order. */
  keys(): MapIterator<K> {
    return walkTree(this.#tree, this.#order, readKey);
  }

  /** Iterates over the values, in order of key. */
  values(): MapIterator<V> {
    return walkTree(this.#tree, this.#order, readValue);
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

function copyBound<T>(key: T): T {
  checkNesting(key);
  return copyKey(key, false);
}
