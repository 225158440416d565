import { checkFunction, checkIterable } from "../../internal/_check.ts";
import { contentsGetter } from "../../internal/_contents.ts";
import {
  INSPECT,
  type InspectArguments,
  inspectAs,
} from "../../internal/_inspect.ts";
import { checkSetLike, membersOf } from "../_set_like.ts";
import type { KeyLike, ReadonlyTuples, SetLike, TupleHint } from "../types.ts";
import { BTree } from "./_b_tree.ts";
import {
  addMember,
  commonMembers,
  hasMember,
  isSubset,
  isSuperset,
} from "./_members.ts";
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
import { find } from "./_seek.ts";
import { readKey, readKeyTwice, walkTree } from "./_tree_iterator.ts";
import type { Walk } from "./_walk.ts";
import type {
  KeyPrefix,
  SortedMapRangeOptions,
  TextPrefix,
  TextStart,
} from "./sorted_map_types.ts";

// The method of this class, since a subclass may list its members otherwise.
const showContents = /* @__PURE__ */ contentsGetter(
  (set: object): unknown => [...SortedSet.prototype.values.call(set)],
);

/**
 * A Set that keeps its members in the order of `compare`, or of a comparator of
 * yours. It is a {@linkcode SortedMap} of keys alone: it has the same queries, and
 * where those give an entry it gives the key. It copies its members, and may be
 * changed while it is iterated, in the same way.
 *
 * The set algebra takes any set or map. Two members are the same there if this
 * set's order ties them, and a new set has this set's order.
 *
 * @example
 * ```ts
 * import { SortedSet } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const names = new SortedSet(["bob", "alice", "cy", "al"]);
 * assertEquals([...names.prefix("al")], ["al", "alice"]);
 * assertEquals([names.rank("bob"), names.at(-1)], [2, "cy"]);
 * assertEquals([...names.intersection(new Set(["cy", "al"]))], ["al", "cy"]);
 * ```
 *
 * @typeParam T The type of the members.
 */
export class SortedSet<T> implements ReadonlySet<T> {
  readonly #tree: BTree;

  /**
   * Makes a set.
   *
   * @param members The first members. Of equal ones, the first stays.
   * @param options `compare` orders two members, as for a {@linkcode SortedMap}.
   */
  constructor(
    members?: Iterable<T> | null,
    options: { compare?: (a: T, b: T) => number } = {},
  ) {
    this.#tree = new BTree(orderOf(options, "make a set"));
    showContents(this);
    checkIterable(members ??= [], "make a set", "the members");
    for (const member of members) this.add(member);
  }

  /**
   * Makes a set as the constructor does, but infers tuples where that infers
   * arrays. So a member or a bound of the wrong shape does not compile.
   *
   * @example
   * ```ts
   * import { SortedSet } from "@tuplekit/std/keyed";
   * import { assertEquals } from "@std/assert";
   *
   * const seats = SortedSet.from([[2, "c"], [1, "a"]]);
   * const first: readonly [number, string] | undefined = seats.first();
   * assertEquals(first, [1, "a"]);
   * ```
   *
   * @param members The first members.
   * @param options As for the constructor.
   * @returns A new set.
   */
  static from<T extends TupleHint>(
    members?: Iterable<T> | null,
    options?: {
      compare?: (a: ReadonlyTuples<T>, b: ReadonlyTuples<T>) => number;
    },
  ): SortedSet<ReadonlyTuples<T>>;
  /** The same, for a comparator that does not take readonly members. */
  static from<T>(
    members?: Iterable<T> | null,
    options?: { compare?: (a: T, b: T) => number },
  ): SortedSet<T>;
  static from<T>(
    members?: Iterable<T> | null,
    options?: { compare?: (a: T, b: T) => number },
  ): SortedSet<T> {
    return new SortedSet(members, options);
  }

  /** The number of members. */
  get size(): number {
    return this.#tree.size;
  }

  /** The options that make another set with the same order. */
  get options(): { compare(a: T, b: T): number } {
    return { compare: this.#tree.order as (a: T, b: T) => number };
  }

  // Without the overloads on `T` alone, the set would not assign to a wider ReadonlySet.

  /** Whether a value is a member. */
  has(value: T): boolean;
  /** The same, for a value whose arrays are readonly. */
  has(value: KeyLike<T>): boolean;
  has(value: unknown): boolean {
    return hasMember(this.#tree, value);
  }

  /** Adds a member. One that is there already stays as it was first given. */
  add(value: T): this;
  /** The same, for a value whose arrays are readonly. */
  add(value: KeyLike<T>): this;
  add(value: unknown): this {
    addMember(this.#tree, value);
    return this;
  }

  /** Removes a member, and tells whether it was there. */
  delete(value: T): boolean;
  /** The same, for a value whose arrays are readonly. */
  delete(value: KeyLike<T>): boolean;
  delete(value: unknown): boolean {
    const tree = this.#tree;
    const leaf = find(tree, value);
    if (!tree.found) return false;
    tree.remove(leaf, tree.index, 1);
    return true;
  }

  /** Removes every member. */
  clear(): void {
    this.#tree.clear();
  }

  /** The least member, or `undefined` if the set is empty. */
  first(): T | undefined {
    return firstOf(this.#tree, readKey<T>, arguments[0]);
  }

  /** The greatest member, or `undefined` if the set is empty. */
  last(): T | undefined {
    return lastOf(this.#tree, readKey<T>, arguments[0]);
  }

  /** The member equal to `key`, or else the nearest before it, or `undefined`. */
  floor(key: KeyLike<T> | KeyPrefix<T>): T | undefined {
    return nearest(this.#tree, readKey<T>, key, "floor");
  }

  /** The member equal to `key`, or else the nearest after it, or `undefined`. */
  ceiling(key: KeyLike<T> | KeyPrefix<T>): T | undefined {
    return nearest(this.#tree, readKey<T>, key, "ceiling");
  }

  /** The nearest member before `key`, or `undefined`. */
  lower(key: KeyLike<T> | KeyPrefix<T>): T | undefined {
    return nearest(this.#tree, readKey<T>, key, "lower");
  }

  /** The nearest member after `key`, or `undefined`. */
  higher(key: KeyLike<T> | KeyPrefix<T>): T | undefined {
    return nearest(this.#tree, readKey<T>, key, "higher");
  }

  /** The member at a position, or `undefined`. A negative one counts from the end. */
  at(index: number): T | undefined {
    return readAt(this.#tree, readKey<T>, index);
  }

  /** How many members come before `key`, whether or not it is one. */
  rank(key: KeyLike<T> | KeyPrefix<T>): number {
    return rankOf(this.#tree, key);
  }

  /** Iterates over the members at some positions, as {@linkcode SortedMap.slice} does. */
  slice(start?: number, end?: number): SetIterator<T> {
    return walkSlice(this.#tree, readKey, start, end);
  }

  /**
   * Iterates over the members from `start` up to, but not including, `end`, as
   * {@linkcode SortedMap.range} does.
   */
  range(
    start?: KeyLike<T> | KeyPrefix<T>,
    end?: KeyLike<T> | KeyPrefix<T>,
    options: SortedMapRangeOptions = {},
  ): SetIterator<T> {
    return this.#walk(rangeWalk(start, end, options));
  }

  /**
   * Iterates over the members from `low` to `high`, both included, as
   * {@linkcode SortedMap.between} does.
   */
  between(
    low?: KeyLike<T> | KeyPrefix<T>,
    high?: KeyLike<T> | KeyPrefix<T>,
    options: { reverse?: boolean; after?: KeyLike<T> | undefined } = {},
  ): SetIterator<T> {
    return this.#walk(betweenWalk(this.#tree.order, low, high, options));
  }

  /** Counts the members of {@linkcode SortedSet.between}, in logarithmic time. */
  countBetween(
    low?: KeyLike<T> | KeyPrefix<T>,
    high?: KeyLike<T> | KeyPrefix<T>,
  ): number {
    return countBetween(this.#tree, low, high, arguments[2]);
  }

  /** Removes the members of {@linkcode SortedSet.between}, and tells how many went. */
  deleteBetween(
    low: KeyLike<T> | KeyPrefix<T> | undefined,
    high: KeyLike<T> | KeyPrefix<T> | undefined,
  ): number {
    return deleteBetween(this.#tree, low, high, arguments[2]);
  }

  /**
   * Iterates over the members that begin with some items, or with the start of a
   * text, as {@linkcode SortedMap.prefix} does.
   */
  prefix(
    prefix: KeyPrefix<T> | TextPrefix<T>,
    options: {
      reverse?: boolean;
      after?: KeyLike<T> | undefined;
      startsWith?: TextStart | undefined;
    } = {},
  ): SetIterator<T> {
    return this.#walk(prefixWalk(this.#tree, prefix, options));
  }

  /** Iterates over the members, greatest first. */
  reversed(): SetIterator<T> {
    return this.#walk({ reverse: true });
  }

  #walk(walk?: Walk): SetIterator<T> {
    return walkTree(this.#tree, readKey, walk);
  }

  /** A new set of the members of either set. */
  union<U>(other: SetLike<U>): SortedSet<T | U> {
    checkSetLike(other, "form the union");
    return this.#with(other);
  }

  /** A new set of this set's members that `other` has too. */
  intersection<U>(other: SetLike<U>): SortedSet<T & U> {
    checkSetLike(other, "form the intersection");
    return this.#alike(commonMembers<T & U>(this.#tree, other));
  }

  /** A new set of the members that `other` lacks. */
  difference<U>(other: SetLike<U>): SortedSet<T> {
    checkSetLike(other, "form the difference");
    return this.#dropCommon(this.#alike(this.#walk()), other);
  }

  /** A new set of the members of exactly one of the two sets. */
  symmetricDifference<U>(other: SetLike<U>): SortedSet<T | U> {
    checkSetLike(other, "form the symmetric difference");
    return this.#dropCommon(this.#with(other), other);
  }

  #alike<U>(members: Iterable<U>): SortedSet<U> {
    const compare = this.#tree.order as (a: U, b: U) => number;
    return new SortedSet(members, { compare });
  }

  #with<U>(other: SetLike<U>): SortedSet<T | U> {
    const result = this.#alike<T | U>(this.#walk());
    for (const member of membersOf(other)) result.add(member as U);
    return result;
  }

  #dropCommon<U>(result: SortedSet<U>, other: SetLike<unknown>): SortedSet<U> {
    for (const member of commonMembers<U>(this.#tree, other)) {
      result.delete(member);
    }
    return result;
  }

  /** Whether `other` has every member of this set. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    checkSetLike(other, "test for a subset");
    return isSubset(this.#tree, other);
  }

  /** Whether this set has every member of `other`. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    checkSetLike(other, "test for a superset");
    return isSuperset(this.#tree, other);
  }

  /** Whether the two sets have no member in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    checkSetLike(other, "test for common members");
    for (const _ of commonMembers(this.#tree, other)) return false;
    return true;
  }

  /** Calls `fn` for each member, in order. */
  forEach(fn: (value: T, key: T, set: this) => void, thisArg?: unknown): void {
    checkFunction(fn, "iterate");
    for (const member of this) fn.call(thisArg, member, member, this);
  }

  /** Iterates over the members, in order. */
  values(): SetIterator<T> {
    return this.#walk();
  }

  /** Iterates over the members, in order. */
  keys(): SetIterator<T> {
    return this.#walk();
  }

  /** Iterates over `[member, member]` pairs, as Set does. */
  entries(): SetIterator<[T, T]> {
    return walkTree(this.#tree, readKeyTwice);
  }

  /** Iterates over the members, in order. */
  [Symbol.iterator](): SetIterator<T> {
    return this.#walk();
  }

  /** The members, in order. JSON loses what it does of a {@linkcode SortedMap}. */
  toJSON(): T[] {
    return [...this];
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return "SortedSet";
  }

  /** How `console.log` prints the set. */
  private [INSPECT](...args: InspectArguments): string {
    return inspectAs<T>(this, Set, args);
  }
}
