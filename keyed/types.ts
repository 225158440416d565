/**
 * What may be passed for a key of type `K`: `K` itself, or `K` with its arrays
 * readonly. So a `TupleMap<[number, number], V>` takes `tuple(3, 4)`.
 *
 * @example
 * ```ts
 * import { type KeyLike, TupleSet } from "@tuplekit/std/keyed";
 * import { assert } from "@std/assert";
 *
 * const corner: KeyLike<[number, number]> = [0, 0] as const;
 * assert(new TupleSet<[number, number]>([[0, 0]]).has(corner));
 * ```
 *
 * @typeParam K The type of the keys.
 */
export type KeyLike<K> =
  | K
  | (K extends readonly unknown[]
    ? number extends K["length"] ? readonly KeyLike<K[number]>[]
    : { readonly [I in keyof K]: KeyLike<K[I]> }
    : never);

/**
 * What the set operations of {@linkcode TupleSet} and {@linkcode SortedSet} take:
 * any set or map.
 *
 * @example
 * ```ts
 * import { type SetLike, TupleSet } from "@tuplekit/std/keyed";
 * import { assert } from "@std/assert";
 *
 * const prices: SetLike<string> = new Map([["tea", 2]]);
 * assert(new TupleSet(["tea"]).isSubsetOf(prices));
 * ```
 *
 * @typeParam T The type of the members.
 */
export interface SetLike<T> {
  /** The number of members. */
  readonly size: number;
  /** Whether a value is a member. */
  has(value: T): boolean;
  /** Iterates over the members. */
  keys(): Iterator<T>;
}

/**
 * Any value. As a constraint, it has array literals inferred as tuples, at any
 * depth, while `1` still widens to `number`.
 *
 * @internal
 */
export type TupleHint =
  | readonly []
  | readonly TupleHint[]
  | NonNullable<unknown>
  | null
  | undefined;

/**
 * `T` with its tuples readonly, at any depth.
 *
 * @internal
 */
export type ReadonlyTuples<T> = T extends readonly unknown[]
  ? number extends T["length"] ? T
  : { readonly [I in keyof T]: ReadonlyTuples<T[I]> }
  : T;
