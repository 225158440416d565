import type { Dtype, DtypeArray } from "../dtype/dtype.ts";

/**
 * A real typed array whose items can also be read and written by field name.
 *
 * @example
 * ```ts
 * import { type NamedTypedTuple, namedTypedTuple } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * const p: NamedTypedTuple<"x" | "y"> = namedTypedTuple(["x", "y"]).of(3, 4);
 * assertEquals(Math.hypot(p.x, p.y), 5);
 * ```
 */
export type NamedTypedTuple<F extends string, D extends Dtype = "float64"> =
  & NamedTypedTupleMethods<F, D>
  & DtypeArray<D>
  & Record<F, number>;

/**
 * A part of a named typed tuple. Which fields it has is known only at run time.
 *
 * @example
 * ```ts
 * import { namedTypedTuple, type PartialTypedTuple } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * const rest: PartialTypedTuple<"x" | "y"> | null = namedTypedTuple(["x", "y"]).of(3, 4).slice(1);
 * assertEquals([rest?.x, rest?.y], [undefined, 4]);
 * ```
 */
export type PartialTypedTuple<F extends string, D extends Dtype = "float64"> =
  & NamedTypedTupleMethods<F, D>
  & DtypeArray<D>
  & Partial<Record<F, number>>;

/**
 * What `map`, `filter`, `find` and the like call for each item of a named typed tuple.
 *
 * @example
 * ```ts
 * import { namedTypedTuple, type TypedFieldCallback } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * const isY: TypedFieldCallback<string, unknown> = (_value, _index, field) => field === "y";
 * assertEquals(namedTypedTuple(["x", "y"]).of(3, 4).find(isY), 4);
 * ```
 */
export type TypedFieldCallback<F extends string, Tuple, Result = unknown> = (
  value: number,
  index: number,
  field: F,
  tuple: Tuple,
) => Result;

/**
 * What a named typed tuple adds to its typed array, or does in its own way.
 * A negative index counts from the end.
 *
 * @example
 * ```ts
 * import { namedTypedTuple, type NamedTypedTupleMethods } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * const p: NamedTypedTupleMethods<"x" | "y"> = namedTypedTuple(["x", "y"]).of(4, 3);
 * assertEquals(p.sort().orderedFields, ["y", "x"]);
 * ```
 */
export interface NamedTypedTupleMethods<
  F extends string,
  D extends Dtype = "float64",
> {
  /** The name given to the factory. */
  readonly name: string;
  /** The kind of number held. */
  readonly dtype: D;
  /** The fields as they were declared, in a new array. */
  readonly fields: F[];
  /** The fields in the order of their items, in a new array. */
  readonly orderedFields: F[];
  /** Iterates over each index, field and value. */
  entries(): IterableIterator<[index: number, field: F, value: number]>;
  /** Iterates over each index and field. */
  keys(): IterableIterator<[index: number, field: F]>;
  /** The field at an index. */
  ind2key(index: number): F | undefined;
  /** The index of a field, or -1. */
  key2ind(field: string): number;
  /** The field of the first item that is `===` the value. */
  fieldOf(value: number, fromIndex?: number): F | undefined;
  /** The field of the last item that is `===` the value. */
  lastFieldOf(value: number, fromIndex?: number): F | undefined;
  /** Whether all items pass. */
  every(test: TypedFieldCallback<F, this>, thisArg?: unknown): boolean;
  /** Whether any item passes. */
  some(test: TypedFieldCallback<F, this>, thisArg?: unknown): boolean;
  /** The first item that passes. */
  find(
    test: TypedFieldCallback<F, this>,
    thisArg?: unknown,
  ): number | undefined;
  /** The index of the first item that passes, or -1. */
  findIndex(test: TypedFieldCallback<F, this>, thisArg?: unknown): number;
  /** The field of the first item that passes. */
  findField(
    test: TypedFieldCallback<F, this>,
    thisArg?: unknown,
  ): F | undefined;
  /** The last item that passes. */
  findLast(
    test: TypedFieldCallback<F, this>,
    thisArg?: unknown,
  ): number | undefined;
  /** The index of the last item that passes, or -1. */
  findLastIndex(test: TypedFieldCallback<F, this>, thisArg?: unknown): number;
  /** Calls a function for each item. */
  forEach(visit: TypedFieldCallback<F, this>, thisArg?: unknown): void;
  /** A new tuple of the results, with the same fields in the same places. */
  map(transform: TypedFieldCallback<F, this, number>, thisArg?: unknown): this;
  /** A new tuple of the fields that pass, or `null` if none does. */
  filter(
    test: TypedFieldCallback<F, this>,
    thisArg?: unknown,
  ): PartialTypedTuple<F, D> | null;
  /** Folds the items from the left, starting from the first. */
  reduce(
    step: (
      total: number,
      value: number,
      index: number,
      field: F,
      tuple: this,
    ) => number,
  ): number;
  /** Folds the items from the left, starting from `initial`. */
  reduce<T>(
    step: (total: T, value: number, index: number, field: F, tuple: this) => T,
    initial: T,
  ): T;
  /** Folds the items from the right, starting from the last. */
  reduceRight(
    step: (
      total: number,
      value: number,
      index: number,
      field: F,
      tuple: this,
    ) => number,
  ): number;
  /** Folds the items from the right, starting from `initial`. */
  reduceRight<T>(
    step: (total: T, value: number, index: number, field: F, tuple: this) => T,
    initial: T,
  ): T;
  /** Sorts the items in place, stably. Each field moves with its value. */
  sort(compare?: (a: number, b: number) => number): this;
  /** Reverses the items in place. Each field moves with its value. */
  reverse(): this;
  /** A sorted copy. */
  toSorted(compare?: (a: number, b: number) => number): this;
  /** A reversed copy. */
  toReversed(): this;
  /** A copy with the item at an index, or of a field, replaced. */
  with(at: number | F, value: number): this;
  /** A copy, with the same fields in the same places. */
  slice(): this;
  /** A copy of a range of items with their fields, or `null` if it is empty. */
  slice(begin?: number, end?: number): PartialTypedTuple<F, D> | null;
  /** A tuple over the same memory. */
  subtuple(): this;
  /** A tuple over a range of the same memory, or `null` if it is empty. */
  subtuple(begin?: number, end?: number): PartialTypedTuple<F, D> | null;
  /** A plain object of the fields. */
  toJSON(): Record<F, number>;
  /** The name and fields, as in `Point(x=1, y=2)`. */
  toString(): string;
}

/**
 * Makes the tuples that {@linkcode namedTypedTuple} describes, with or without
 * `new`. Numbers are cast as a typed array casts them.
 *
 * @example
 * ```ts
 * import { namedTypedTuple, type NamedTypedTupleFactory } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * const Point: NamedTypedTupleFactory<"x" | "y"> = namedTypedTuple(["x", "y"]);
 * assertEquals(new Point([1.5, 2], "int8").x, 1);
 * ```
 */
export interface NamedTypedTupleFactory<
  F extends string,
  D extends Dtype = "float64",
> {
  /** A tuple of zeros. */
  <T extends Dtype = D>(dtype?: T): NamedTypedTuple<F, NoInfer<T>>;
  /** A view of a buffer from an offset. */
  <T extends Dtype = D>(
    buffer: ArrayBufferLike,
    byteOffset?: number,
    dtype?: T,
  ): NamedTypedTuple<F, NoInfer<T>>;
  /** A copy of one number for each field, or a view of the start of a buffer. */
  <T extends Dtype = D>(
    source: ArrayLike<number> | Iterable<number> | ArrayBufferLike,
    dtype?: T,
  ): NamedTypedTuple<F, NoInfer<T>>;
  /** A tuple of zeros. */
  new <T extends Dtype = D>(dtype?: T): NamedTypedTuple<F, NoInfer<T>>;
  /** A view of a buffer from an offset. */
  new <T extends Dtype = D>(
    buffer: ArrayBufferLike,
    byteOffset?: number,
    dtype?: T,
  ): NamedTypedTuple<F, NoInfer<T>>;
  /** A copy of one number for each field, or a view of the start of a buffer. */
  new <T extends Dtype = D>(
    source: ArrayLike<number> | Iterable<number> | ArrayBufferLike,
    dtype?: T,
  ): NamedTypedTuple<F, NoInfer<T>>;
  /** The name of the tuples. */
  readonly name: string;
  /** The fields. */
  readonly fields: readonly F[];
  /** The default dtype. */
  readonly dtype: D;
  /** A copy of one number for each field. */
  from(source: ArrayLike<number> | Iterable<number>): NamedTypedTuple<F, D>;
  /** A tuple of what `map` gives for one item for each field. */
  from<T>(
    source: ArrayLike<T> | Iterable<T>,
    map: (value: T, index: number, field: F) => number,
    thisArg?: unknown,
  ): NamedTypedTuple<F, D>;
  /**
   * A tuple of an object's properties. A missing field is 0. A spread tuple has lost
   * its names, and gets a TypeError: spread its `toJSON()`.
   */
  fromObject(object: Partial<Record<F, number>>): NamedTypedTuple<F, D>;
  /** A tuple of what `map` gives for an object's properties. A missing field is 0. */
  fromObject<T>(
    object: Partial<Record<F, T>>,
    map: (value: T, field: F) => number,
    thisArg?: unknown,
  ): NamedTypedTuple<F, D>;
  /** A tuple of the arguments, one for each field. */
  of(...values: number[]): NamedTypedTuple<F, D>;
  /** Whether a value came from this factory, in any dtype, and has all its fields. */
  [Symbol.hasInstance](value: unknown): value is NamedTypedTuple<F, Dtype>;
}

/**
 * A row for a table or a queue: one number for each field, in order, or an
 * object or named typed tuple with all the fields.
 *
 * @example
 * ```ts
 * import { namedTypedTuple, type RowInput, TypedTable } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * const rows: RowInput<"x" | "y">[] = [[1, 2], { y: 4, x: 3 }];
 * assertEquals(TypedTable.from(namedTypedTuple(["x", "y"]), rows).at(1)?.x, 3);
 * ```
 */
export type RowInput<F extends string> =
  | ArrayLike<number>
  | Readonly<Record<F, number>>;
