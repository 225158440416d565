import { TupleSet } from "../keyed/hash/tuple_set.ts";

/** The set of the items' keys. */
export function keysOf<T>(
  items: Iterable<T>,
  keyOf: (item: T) => unknown,
): TupleSet<unknown> {
  const keys = new TupleSet<unknown>();
  for (const item of items) keys.add(keyOf(item));
  return keys;
}
