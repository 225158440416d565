/**
 * The tuple that holds one item of each input.
 *
 * @example
 * ```ts
 * import { type ItemOfEach, zip } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const row: ItemOfEach<[number[], Set<string>]> = [1, "a"];
 * assertEquals(zip([1], new Set("a")), [row]);
 * ```
 *
 * @typeParam T The inputs.
 * @typeParam Extra What else each place may hold.
 */
export type ItemOfEach<T extends readonly unknown[], Extra = never> = {
  readonly [I in keyof T]: (T[I] extends Iterable<infer E> ? E : never) | Extra;
};

/**
 * A tuple of `N` items, or a read-only array if `N` is not a literal from 0 to 64.
 *
 * @example
 * ```ts
 * import { type RepeatedTuple, windows } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const row: RepeatedTuple<number, 2> = [1, 2];
 * assertEquals(windows([1, 2], 2), [row]);
 * ```
 *
 * @typeParam T The item.
 * @typeParam N The length.
 * @typeParam Built The items so far. Leave it out.
 */
export type RepeatedTuple<T, N extends number, Built extends T[] = []> =
  number extends N ? readonly T[]
    : N extends Built["length"] ? Readonly<Built>
    : Built["length"] extends 64 ? readonly T[]
    : RepeatedTuple<T, N, [...Built, T]>;

/**
 * What is left of an item after `flatten` has opened `Depth` levels of it.
 *
 * @example
 * ```ts
 * import { flatten, type Flattened } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const item: Flattened<number[][], 2> = 1;
 * assertEquals(flatten([[[1]]], 2), [item]);
 * ```
 *
 * @typeParam T The item.
 * @typeParam Depth The levels. For a `number`, the items of every level are included.
 * @typeParam Opened One entry for each level so far. Leave it out.
 */
export type Flattened<T, Depth extends number = 1, Opened extends 0[] = []> =
  Opened["length"] extends 16 ? unknown
    : [Depth] extends [Opened["length"]] ? T
    : T extends string ? T
    : T extends Iterable<infer E> ?
        | (Opened["length"] extends Depth ? T : never)
        | Flattened<E, Depth, [...Opened, 0]>
    : T;

/**
 * Which of the equal items to remove or replace.
 *
 * @example
 * ```ts
 * import { type MatchOptions, remove } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const last: MatchOptions = { limit: 1, fromEnd: true };
 * assertEquals(remove([1, 2, 1], 1, last), [1, 2]);
 * ```
 */
export interface MatchOptions {
  /** The most items to touch. By default, all. */
  limit?: number;
  /** Whether `limit` counts from the end. */
  fromEnd?: boolean;
}

/**
 * Where random numbers come from.
 *
 * @example
 * ```ts
 * import { choice, type RandomOptions } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const fixed: RandomOptions = { random: () => 0 };
 * assertEquals(choice(["a", "b"], fixed), "a");
 * ```
 */
export interface RandomOptions {
  /** Returns a number from 0 up to but not including 1. By default `Math.random`, which is not fit for secrets. */
  random?: () => number;
}
