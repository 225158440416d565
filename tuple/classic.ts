/**
 * A drop-in for the `Tuple` class of the tuple-w package: array-like, and here
 * also immutable, iterable and usable as a key of a `TupleMap`.
 *
 * ```ts
 * import { Tuple } from "@tuplekit/std/tuple/classic";
 * import { assertEquals } from "@std/assert";
 *
 * const size = new Tuple(4, 5);
 * assertEquals(size.unpack((width, height) => width * height), 20);
 * assertEquals("Size: " + size, "Size: (4, 5)");
 * ```
 *
 * @module
 */

import { BRAND } from "../internal/_brand.ts";
import { checkFunction } from "../internal/_check.ts";
import { calledDirectly, oneLevelDown } from "../internal/_items.ts";
import { mix } from "../internal/_mix.ts";
import { equals } from "../compare/equals.ts";
import { hash } from "../compare/hash.ts";
import { addItems, isPrimitive, joinItems } from "./_classic_coerce.ts";
import { unpack } from "./unpack.ts";

/**
 * What every classic tuple can do.
 *
 * @example
 * ```ts
 * import { Tuple, type TupleMethods } from "@tuplekit/std/tuple/classic";
 * import { assertEquals } from "@std/assert";
 *
 * const point: TupleMethods<[number, number]> = new Tuple(3, 4);
 * assertEquals(point.unpack(Math.hypot), 5);
 * ```
 *
 * @typeParam T The items.
 */
export interface TupleMethods<T extends unknown[]> {
  /** The item at an index. */
  readonly [index: number]: T[number];
  /** The number of items. */
  readonly length: T["length"];
  /** Calls `fn` with the items, at most 60,000, and returns what it returns. */
  unpack<R>(fn: (this: this, ...items: T) => R): R;
  /** Calls `fn` with each item, its index and the tuple. */
  forEach(fn: (item: T[number], index: number, tuple: this) => void): void;
  /** A new array of the items. */
  toArray(): T;
  /** Whether `other` is array-like, with items equal by the library's `equals`. */
  equals(other: unknown): boolean;
  /** A hash that equal tuples share. */
  hashCode(): number;
  /** The items in round brackets: `(foo, bar)`. */
  toString(): string;
  /** The items joined by `+`, which is what `<` and `>` compare. */
  valueOf(): T extends [] ? undefined
    : T extends [infer Only] ? Only
    : T extends [number, ...number[]] ? number
    : T extends [string, ...unknown[]] ? string
    : T extends [bigint, ...bigint[]] ? bigint
    : unknown;
  /** The sum where a number is wanted, and the text otherwise. */
  [Symbol.toPrimitive](hint: string): unknown;
  /** The items, in order. */
  [Symbol.iterator](): IterableIterator<T[number]>;
}

/**
 * A classic tuple, with the type of each item at its index.
 *
 * @example
 * ```ts
 * import { Tuple } from "@tuplekit/std/tuple/classic";
 * import { assertEquals } from "@std/assert";
 *
 * const person: Tuple<[string, number]> = new Tuple("Ada", 36);
 * assertEquals(person[1] + 1, 37);
 * ```
 *
 * @typeParam T The items.
 */
export type Tuple<T extends unknown[] = unknown[]> =
  & TupleMethods<T>
  & { readonly [I in keyof T & `${number}`]: T[I] };

/**
 * The type of the class {@linkcode Tuple}.
 *
 * @example
 * ```ts
 * import { Tuple, type TupleConstructor } from "@tuplekit/std/tuple/classic";
 * import { assert } from "@std/assert";
 *
 * const Point: TupleConstructor = Tuple;
 * assert(new Point(1, 2) instanceof Tuple);
 * ```
 */
export interface TupleConstructor {
  /** Makes a tuple of the arguments. */
  new <T extends unknown[]>(...items: T): Tuple<T>;
  /** What all tuples inherit from. */
  readonly prototype: Tuple;
}

/**
 * An immutable, array-like tuple of any length.
 *
 * @example
 * ```ts
 * import { Tuple } from "@tuplekit/std/tuple/classic";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const pair = new Tuple("foo", "bar");
 * assert(pair.equals(["foo", "bar"]));
 * assertEquals([...pair], ["foo", "bar"]);
 * ```
 */
export const Tuple: TupleConstructor = class Tuple {
  [index: number]: unknown;
  declare readonly length: number;

  constructor(...items: unknown[]) {
    for (let i = 0; i < items.length; i++) this[i] = items[i];
    this.length = items.length;
    if (new.target === Tuple) Object.freeze(this);
    else {
      // A subclass has yet to add its fields, so only the items are locked.
      for (const key of Object.keys(this)) {
        Object.defineProperty(this, key, {
          writable: false,
          configurable: false,
        });
      }
    }
  }

  get [BRAND](): string {
    return "classic Tuple";
  }

  unpack(fn: (...items: unknown[]) => unknown): unknown {
    checkFunction(fn, "unpack");
    return unpack(this.toArray(), fn.bind(this));
  }

  forEach(fn: (item: unknown, index: number, tuple: this) => void): void {
    checkFunction(fn, "visit the items");
    for (let i = 0; i < this.length; i++) fn(this[i], i, this);
  }

  toArray(): unknown[] {
    return Array.prototype.slice.call(this);
  }

  equals(other: ArrayLike<unknown> | undefined): boolean {
    if (other?.length !== this.length) return false;
    if (calledDirectly()) {
      return oneLevelDown("equals", Tuple.prototype.equals.bind(this, other));
    }
    for (let i = 0; i < this.length; i++) {
      if (!equals(this[i], other[i])) return false;
    }
    return true;
  }

  hashCode(given?: typeof hash): number {
    // The library passes its own `hash`. Any other argument is ignored.
    const hashOf = typeof given === "function" ? given : hash;
    if (calledDirectly()) {
      return oneLevelDown(
        "hashCode",
        Tuple.prototype.hashCode.bind(this, hashOf),
      );
    }
    // Hashing them as one array would count each level of nesting twice.
    let h = this.length;
    for (let i = 0; i < this.length; i++) h = mix(h, hashOf(this[i]));
    return h >>> 0;
  }

  toString(): string {
    return `(${joinItems(this, ", ")})`;
  }

  valueOf(): unknown {
    return addItems(this.toArray());
  }

  [Symbol.toPrimitive](hint: string): unknown {
    if (hint !== "number") return this.toString();
    const sum = this.valueOf();
    return isPrimitive(sum) ? sum : this.toString();
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return Array.prototype.values.call(this);
  }
} as unknown as TupleConstructor;

/**
 * The same class, for programs that import tuple-w's default export.
 *
 * @example
 * ```ts
 * import { Tuple } from "@tuplekit/std/tuple/classic";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(new Tuple(1, 2).length, 2);
 * ```
 */
export default Tuple;
