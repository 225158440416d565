/** The longest array that V8 allocates in one piece. A longer one starts as a slow dictionary. */
const LONGEST = 2 ** 25;

const BLOCK = 2 ** 16;

/** An array of `length` holes, as fast to fill above 33 million items as below. */
export function newArray<T>(length: number): T[] {
  // With `new`, V8 would give every caller the widest kind of item that any has stored.
  if (length <= LONGEST) return Array(length);
  const blocks: T[][] = Array(Math.floor(length / BLOCK)).fill(Array(BLOCK));
  return Array<T>(length % BLOCK).concat(...blocks);
}
