// The types by which `from` infers tuples.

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
