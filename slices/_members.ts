import { TupleSet } from "../keyed/hash/tuple_set.ts";

/** Whether values are a set of ours or a native one. A subclass may have a `has` that means something else. */
export function isSet(
  values: Iterable<unknown>,
): values is Set<unknown> | TupleSet<unknown> {
  const prototype = Object.getPrototypeOf(values);
  return prototype === TupleSet.prototype || prototype === Set.prototype;
}

/**
 * A test of whether a value equals one of `values`. A set is asked rather than
 * copied, so that a few questions to a large one cost little.
 */
export function memberTest(
  values: Iterable<unknown>,
): (value: unknown) => boolean {
  if (!isSet(values)) return memberTest(new TupleSet(values));
  if (values instanceof TupleSet) return (value) => values.has(value);
  // A native Set agrees with `equals` on primitives only.
  let copy: TupleSet<unknown> | undefined;
  return (value) =>
    values.has(value) ||
    Object(value) === value && (copy ??= new TupleSet(values)).has(value);
}
