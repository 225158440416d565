/**
 * A tuple type cut in two at index `I`, as `[before, after]`. A negative `I`
 * counts from the end, and one out of range is clamped. Where the place is not
 * known, both halves are plain arrays.
 *
 * @example
 * ```ts
 * import { sliceTuple, type SplitTuple } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * type Tail = SplitTuple<[string, number, boolean], 1>[1]; // [number, boolean]
 * const tail: Readonly<Tail> = sliceTuple(["a", 1, true], 1);
 * assertEquals(tail, [1, true]);
 * ```
 *
 * @typeParam T The tuple type.
 * @typeParam I The index.
 * @typeParam Moved For the recursion; leave it out.
 */
export type SplitTuple<
  T extends readonly unknown[],
  I extends number,
  Moved extends unknown[] = [],
> = number extends I ? [T[number][], T[number][]]
  : I extends unknown ? `${I}` extends `-${infer N extends number}` ? (
        Moved["length"] extends N ? [[...T], Moved]
          : T extends readonly [...infer Init, infer Last]
            ? SplitTuple<Init, I, [Last, ...Moved]>
          : T extends readonly [] ? [[], Moved]
          : [T[number][], (T[number] | Moved[number])[]]
      )
    : Moved["length"] extends I ? [Moved, [...T]]
    : T extends readonly [infer First, ...infer Rest]
      ? SplitTuple<Rest, I, [...Moved, First]>
    : T extends readonly [] ? [Moved, []]
    : [(T[number] | Moved[number])[], T[number][]]
  : never;

/**
 * A tuple type with the item at `I` replaced by the items of `New`.
 *
 * @example
 * ```ts
 * import { removeAt, type SplicedTuple } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * const rest: SplicedTuple<[string, number], 0, []> = removeAt(["a", 1], 0);
 * assertEquals(rest, [1]);
 * ```
 *
 * @typeParam T The tuple type.
 * @typeParam I The index.
 * @typeParam New What takes the item's place.
 */
export type SplicedTuple<
  T extends readonly unknown[],
  I extends number,
  New extends unknown[],
> = SplitTuple<T, I> extends infer Halves
  ? Halves extends [infer Before extends unknown[], [unknown, ...infer After]]
    ? readonly [...Before, ...New, ...After]
  : readonly (T[number] | New[number])[]
  : never;

/**
 * `I` if a tuple of type `T` may have an item there, else `never`. It makes an
 * index that is known to be out of range a compile error.
 *
 * @example
 * ```ts
 * import { itemAt, type TupleIndex } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * const last: TupleIndex<[string, number], -1> = -1;
 * assertEquals(itemAt(["a", 1], last), 1);
 * ```
 *
 * @typeParam T The tuple type.
 * @typeParam I The index.
 */
export type TupleIndex<T extends readonly unknown[], I extends number> =
  number extends I | T["length"] ? I
    : I extends unknown
      ? `${I}` extends
        keyof T | `-${Exclude<keyof [unknown, ...T] & `${number}`, "0">}` ? I
      : never
    : never;

/**
 * The type of several tuples joined end to end.
 *
 * @example
 * ```ts
 * import { concatTuples, type JoinedTuples } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * const row: JoinedTuples<[[string], [number]]> = concatTuples(["a"], [1]);
 * assertEquals(row, ["a", 1]);
 * ```
 *
 * @typeParam T The tuple types.
 */
export type JoinedTuples<T extends readonly (readonly unknown[])[]> = T extends
  readonly [
    infer First extends readonly unknown[],
    ...infer Rest extends (readonly unknown[])[],
  ] ? readonly [...First, ...JoinedTuples<Rest>]
  : T extends readonly [] ? readonly []
  : readonly T[number][number][];

/**
 * A tuple type in reverse order.
 *
 * @example
 * ```ts
 * import { type ReversedTuple, reverseTuple } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * const back: ReversedTuple<[string, number]> = reverseTuple(["a", 1]);
 * assertEquals(back, [1, "a"]);
 * ```
 *
 * @typeParam T The tuple type.
 * @typeParam Done For the recursion; leave it out.
 */
export type ReversedTuple<
  T extends readonly unknown[],
  Done extends unknown[] = [],
> = T extends readonly [infer First, ...infer Rest]
  ? ReversedTuple<Rest, [First, ...Done]>
  : T extends readonly [] ? Readonly<Done>
  : T extends readonly [...infer Init, infer Last]
    ? readonly [Last, ...ReversedTuple<Init, Done>]
  : readonly [...T[number][], ...Done];
