// Reads all of a heap's entries, and leaves the heap as it is.
import type { Heap } from "./_heap.ts";

/** Makes what is listed for the entry at a place. */
type Read<T, R> = (heap: Heap<T>, place: number) => R;

/** The entries as they are at the first step, in the order in which they would leave. */
export function* inOrder<T, R>(heap: Heap<T>, read: Read<T, R>): Generator<R> {
  const copy = heap.clone();
  while (copy.size > 0) {
    const entry = read(copy, 1);
    copy.removeAt(1);
    yield entry;
  }
}

/** The first `count` entries, for printing and assertions, which must never fail. */
export function listed<T, R>(
  heap: Heap<T>,
  read: Read<T, R>,
  count: number,
): R[] {
  try {
    return firstOf(inOrder(heap, read), count);
  } catch {
    // A comparator threw, so the only order there is is that of arrival.
    return heap.placesByTurn().slice(0, count).map((at) => read(heap, at));
  }
}

/** A new array of the first items, at most `count`. */
export function firstOf<T>(items: Iterable<T>, count: number): T[] {
  const first: T[] = [];
  for (const item of items) {
    if (first.length >= count) break;
    first.push(item);
  }
  return first;
}
