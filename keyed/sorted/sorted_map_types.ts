import type { Descending, NullsFirst, NullsLast } from "../../compare/types.ts";
import type { KeyLike } from "../types.ts";

/**
 * The first items of a key of type `K`: none, some or all of them.
 *
 * @example
 * ```ts
 * import { type KeyPrefix, SortedMap } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new SortedMap<[string, number], string>([[["a", 1], "x"]]);
 * const start: KeyPrefix<[string, number]> = ["a"];
 * assertEquals([...map.prefix(start)], [[["a", 1], "x"]]);
 * ```
 *
 * @typeParam K The type of the keys.
 */
export type KeyPrefix<K> = unknown extends K ? readonly unknown[]
  : K extends readonly unknown[] ? { readonly [I in keyof K]?: KeyLike<K[I]> }
  : never;

/**
 * The start of a text, wrapped as the text is.
 *
 * @internal
 */
export type TextStart =
  | string
  | Descending<string>
  | NullsFirst<string | Descending<string>>
  | NullsLast<string | Descending<string>>;

/**
 * The start of a key of type `K`, where the keys are texts.
 *
 * @internal
 */
export type TextPrefix<K> = unknown extends K ? TextStart
  : K extends string ? string
  : K extends Descending<infer T> ? Descending<TextPrefix<T>>
  : K extends NullsFirst<infer T> ? NullsFirst<TextPrefix<T>>
  : K extends NullsLast<infer T> ? NullsLast<TextPrefix<T>>
  : never;

/**
 * How {@linkcode SortedMap.range} and {@linkcode SortedSet.range} treat their
 * bounds, and which way they go.
 *
 * @example
 * ```ts
 * import { type SortedMapRangeOptions, SortedMap } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new SortedMap([[1, "a"], [2, "b"], [3, "c"]]);
 * const options: SortedMapRangeOptions = { includeEnd: true, reverse: true };
 * assertEquals([...map.range(2, 3, options)], [[3, "c"], [2, "b"]]);
 * ```
 */
export interface SortedMapRangeOptions {
  /** Leaves out a key equal to `start`, as the next page of a listing does. */
  excludeStart?: boolean;
  /** Takes in a key equal to `end`, but not the longer keys that begin with it. */
  includeEnd?: boolean;
  /** Gives the same entries, greatest key first. */
  reverse?: boolean;
}
