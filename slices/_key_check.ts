// Whether two key types can be `equals`, for the joins. In doubt, they can.
import type { RecordOf } from "../tuple/record_types.ts";

/**
 * `unknown` if the keys can be equal, and else a type that no function has, and
 * that says why in the compiler's error.
 *
 * In generic code the verdict stays open, which must pass too. An empty object is
 * a `Partial` of an open type and of `unknown`, but not of `false`. That object
 * comes as `Empty`, a type parameter left at its default, or the test would pass
 * once and for all where the join is declared.
 * @internal
 */
export type KeyCheck<Left, Right, Empty> = { 0: Empty } extends
  { 0: Partial<true extends CanEqual<Left, Right> ? unknown : false> } ? unknown
  : {
    "These keys can never be equal. Convert one to the type of the other": [
      left: Left,
      right: Right,
    ];
  };

/** Includes `true` if some member of `A` can equal some member of `B`. Recursive types end at four levels. */
type CanEqual<A, B, Depth extends 0[] = []> = Depth["length"] extends 4 ? true
  : [A] extends [B] ? true
  : [B] extends [A] ? true
  : A extends unknown ? B extends unknown ? Members<A, B, [...Depth, 0]> : never
  : never;

type Members<A, B, Depth extends 0[]> = A extends B ? true
  : B extends A ? true
  : Kind<A> extends Kind<B> ? OfOneKind<A, B, Depth>
  // Such as an `Iterable`, which may be an array.
  : [Kind<A>, never[]] extends ["array", B] ? Kind<B> extends "object" ? true
    : false
  : [Kind<B>, never[]] extends ["array", A] ? Kind<A> extends "object" ? true
    : false
  : false;

type Kind<T> = T extends string ? "string"
  : T extends number ? "number"
  : T extends bigint ? "bigint"
  : T extends boolean | symbol | null | undefined | void ? "other primitive"
  : T extends Uint8Array ? "bytes"
  : T extends readonly unknown[] | TypedArray ? "array"
  : T extends Date ? "date"
  : "object";

type OfOneKind<A, B, Depth extends 0[]> = Kind<A> extends "other primitive"
  ? false
  : Kind<A> extends "array" ? Arrays<AsArray<A>, AsArray<B>, Depth>
  : [A, B] extends [infer X extends Scalar, infer Y extends Scalar]
    ? Texts<`${X}`, `${Y}`>
  : A | B extends RecordOf<unknown> ? Fields<A, B, keyof A & keyof B, Depth>
  : [A, B] extends [Wrapper<infer X>, Wrapper<infer Y>] ? CanEqual<X, Y, Depth>
  // An `equals` method may accept anything.
  : true;

type Scalar = string | number | bigint;

type TypedArray<T = unknown> = ArrayBufferView & ArrayLike<T>;

type AsArray<T> = T extends TypedArray<infer Item> ? Item[] : T;

interface Wrapper<T> {
  readonly value: T;
  readonly [Symbol.toStringTag]?: "Descending" | "NullsLast" | "NullsFirst";
  compareTo(other: never): number;
}

/** Only two literals can be told apart. Brands and enums are gone at run time. */
type Texts<A extends string, B extends string> = A extends B ? true
  : Record<never, 0> extends Record<A, 0> | Record<B, 0> ? true
  : false;

type Fields<A, B, Name extends keyof A & keyof B, Depth extends 0[]> =
  false extends (
    Name extends unknown
      ? true extends CanEqual<A[Name], B[Name], Depth> ? true : false
      : never
  ) ? false
    : true;

/** Two arrays of any length go by their items: that both may be empty is no reason to join them. */
type Arrays<A, B, Depth extends 0[]> = A extends
  readonly [infer First, ...infer Rest] ? Begins<First, Rest, B, Depth>
  : B extends readonly [infer First, ...infer Rest]
    ? Begins<First, Rest, A, Depth>
  : [A, B] extends [AnyLength<infer X>, AnyLength<infer Y>]
    ? number extends LengthOf<A> & LengthOf<B> ? CanEqual<X, Y, Depth> : true
  : true;

type AnyLength<T> = readonly T[];

type LengthOf<T> = T extends { length: infer N } ? N : never;

/** Whether `B` can be `[First, ...Rest]`. */
type Begins<First, Rest, B, Depth extends 0[]> = B extends readonly [] ? false
  : B extends readonly unknown[]
    ? true extends CanEqual<First, B[0], Depth>
      ? Arrays<Rest, B extends readonly [unknown?, ...infer R] ? R : B, Depth>
    : false
  : never;
