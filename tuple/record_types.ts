/**
 * The type of `record(fields)`: `T`, deeply readonly, with a brand that a plain
 * object lacks and that a spread loses.
 *
 * @example
 * ```ts
 * import { record, type RecordOf, TupleMap } from "@tuplekit/std";
 * import { assertEquals } from "@std/assert";
 *
 * interface Route {
 *   from: string;
 *   to: string;
 * }
 * const fares = new TupleMap<RecordOf<Route>, number>();
 * fares.set(record({ from: "SFO", to: "LAX" }), 89);
 * // @ts-expect-error: a plain object would never be found
 * assertEquals(fares.get({ from: "SFO", to: "LAX" }), undefined);
 * ```
 *
 * @typeParam T The type of the plain object.
 */
export type RecordOf<T> =
  & { readonly [K in keyof T as Exclude<K, symbol>]: RecordField<T[K]> }
  & RecordBrand;

/**
 * A private member is the one kind that `keyof` and a spread leave out.
 *
 * @internal
 */
declare class RecordBrand {
  #record: true;
}

/**
 * What `record` makes of a field. Types do not tell an interface from a class,
 * so one with a method or a private member is taken for a class, and stays.
 *
 * @internal
 */
type RecordField<T> = T extends readonly unknown[]
  ? number extends T["length"]
    ? T[number][] extends T ? readonly RecordField<T[number]>[]
    : { readonly [I in keyof T]: RecordField<T[I]> }
  : { readonly [I in keyof T]: RecordField<T[I]> }
  : T extends string | number | bigint | boolean | symbol | null | undefined ? T
  : T extends Record<string, unknown> ? RecordOf<T>
  : T extends object ? {
      [K in keyof T]: T[K] extends (...args: never) => unknown ? 0 : T[K];
    } extends T ? RecordOf<T>
    : T
  : T;
