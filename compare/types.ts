/**
 * An object that says for itself what it equals.
 *
 * The method is called only with an object of the same family: one that shares
 * a class with it other than `Object`, or a plain object if it is one itself.
 * Two objects of different classes are equal only if both say so.
 *
 * @example
 * ```ts
 * import { type Equalable, equals } from "@tuplekit/std/compare";
 * import { assert } from "@std/assert";
 *
 * class Tag implements Equalable<Tag> {
 *   constructor(readonly name: string) {}
 *   equals(other: Tag) {
 *     return this.name === other.name;
 *   }
 * }
 * assert(equals([new Tag("a")], [new Tag("a")]));
 * ```
 *
 * @typeParam T What it can be compared with.
 */
export interface Equalable<T = unknown> {
  /** Whether `other` is the same value. */
  equals(other: T): boolean;
}

/**
 * An object that can be a key by value.
 *
 * @example
 * ```ts
 * import { hash, type Hashable } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * class Tag implements Hashable<Tag> {
 *   constructor(readonly name: string) {}
 *   equals(other: Tag) {
 *     return this.name === other.name;
 *   }
 *   hashCode() {
 *     return hash(this.name);
 *   }
 * }
 * assertEquals(hash(new Tag("a")), hash(new Tag("a")));
 * ```
 *
 * @typeParam T What it can be compared with.
 */
export interface Hashable<T = unknown> extends Equalable<T> {
  /** A number that equal objects share, and that does not change. */
  hashCode(): number;
}

/**
 * An object with an order of its own. If it has no `equals` method, it equals
 * what it ties with.
 *
 * @example
 * ```ts
 * import { type Comparable, compare } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * class Money implements Comparable<Money> {
 *   constructor(readonly cents: number) {}
 *   compareTo(other: Money) {
 *     return this.cents - other.cents;
 *   }
 * }
 * assertEquals(compare([new Money(5)], [new Money(20)]), -1);
 * ```
 *
 * @typeParam T What it can be compared with.
 */
export interface Comparable<T = unknown> {
  /** Negative if this comes before `other`, positive if after, else zero. */
  compareTo(other: T): number;
}

/**
 * A value that has an order. Use it to have the compiler refuse plain objects,
 * functions and symbols in your own sort keys.
 *
 * @example
 * ```ts
 * import { compare, desc, type Ordered } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * const rank = (score: number, name: string): Ordered => [desc(score), name];
 * assertEquals(compare(rank(9, "b"), rank(2, "a")), -1);
 * ```
 */
export type Ordered =
  | null
  | string
  | bigint
  | number
  | boolean
  | Date
  | undefined
  | (ArrayBufferView & ArrayLike<number | bigint>)
  | readonly Ordered[]
  | Comparable<never>
  | { readonly [Symbol.toStringTag]: `Temporal.${string}` };

/**
 * What {@linkcode desc} returns. Use it to name a key that has a descending part.
 *
 * @example
 * ```ts
 * import { compare, desc, type Descending } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * type PostKey = [user: string, time: Descending<number>];
 * const newer: PostKey = ["ann", desc(20)];
 * assertEquals(compare(newer, ["ann", desc(10)]), -1);
 * ```
 *
 * @typeParam T The type of the value inside.
 */
export interface Descending<T> extends Comparable, Hashable {
  /** The value, as it was given. */
  readonly value: T;
  /** Tells it from the other wrappers. */
  readonly [Symbol.toStringTag]?: "Descending";
}

/**
 * What {@linkcode collated} returns. Use it to name a key that has such a part.
 *
 * @example
 * ```ts
 * import { type Collated, collated, compare } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * const german = new Intl.Collator("de");
 * const key: [word: Collated, page: number] = [collated("Äpfel", german), 7];
 * assertEquals(compare(key, [collated("Zug", german), 1]), -1);
 * ```
 *
 * @typeParam T The type of the text, with `null` or `undefined` if it may be missing.
 */
export interface Collated<T extends string | null | undefined = string>
  extends Comparable, Equalable {
  /** The text, as it was given. */
  readonly value: T;
  /** Tells it from the other wrappers. */
  readonly [Symbol.toStringTag]?: "Collated";
}

/**
 * What {@linkcode nullsLast} returns. Use it to name a key that has such a part.
 *
 * @example
 * ```ts
 * import { compare, type NullsLast, nullsLast } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * type TaskKey = [due: NullsLast<number | null>, id: string];
 * const undated: TaskKey = [nullsLast(null), "a"];
 * assertEquals(compare(undated, [nullsLast(20), "b"]), 1);
 * ```
 *
 * @typeParam T The type of the value inside.
 */
export type NullsLast<T> = Comparable & Hashable & {
  /** The value, as it was given. */
  readonly value: T;
  /** Tells it from the other wrappers. */
  readonly [Symbol.toStringTag]: "NullsLast";
};

/**
 * What {@linkcode nullsFirst} returns. Use it to name a key that has such a part.
 *
 * @example
 * ```ts
 * import { compare, type NullsFirst, nullsFirst } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * type TaskKey = [due: NullsFirst<number | null>, id: string];
 * const undated: TaskKey = [nullsFirst(null), "a"];
 * assertEquals(compare(undated, [nullsFirst(20), "b"]), -1);
 * ```
 *
 * @typeParam T The type of the value inside.
 */
export type NullsFirst<T> = Comparable & Hashable & {
  /** The value, as it was given. */
  readonly value: T;
  /** Tells it from the other wrappers. */
  readonly [Symbol.toStringTag]: "NullsFirst";
};
