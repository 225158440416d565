// The array under a Deque.

/** The greatest power of two that V8 can hold in a flat array. */
const MAX_CAPACITY = 67_108_864;

/** The same slots, and more up to a capacity. */
export function lengthened<T>(slots: T[], capacity: number): T[] {
  if (capacity <= slots.length) return slots;
  // Setting a length above 2^25 would make V8 turn the array into a hash table.
  slots.length = Math.min(capacity, MAX_CAPACITY / 2);
  return capacity > slots.length
    ? slots.concat(new Array(slots.length))
    : slots;
}

/** Moves a run of items, and empties the slots that they leave. */
export function move(
  slots: unknown[],
  from: number,
  to: number,
  count: number,
): void {
  for (let i = 0; i < count; i++) {
    slots[to + i] = slots[from + i];
    slots[from + i] = undefined;
  }
}

/** The least power of two that holds `count` items. */
export function capacityFor(count: number, action: string): number {
  if (count > MAX_CAPACITY) {
    throw new RangeError(
      `Cannot ${action}: a deque holds at most ${MAX_CAPACITY} items, got ${count}`,
    );
  }
  return count <= 1 ? 1 : 1 << 32 - Math.clz32(count - 1);
}
