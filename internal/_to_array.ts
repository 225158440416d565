import { checkIterable } from "./_check.ts";
import { checkCount } from "./_limits.ts";

const BLOCK = 65_536;

/**
 * Copies an iterable into a new plain array, within the limit on items. Holes
 * become `undefined`.
 */
export function toArray<T>(
  items: Iterable<T>,
  action: string,
  what?: string,
): T[] {
  checkSize(items, action, what);
  if (Array.isArray(items)) return [...items];

  // One growing array would need twice the memory before an endless source
  // reached the limit.
  const blocks: T[][] = [];
  let block: T[] = [];
  for (const item of items) {
    if (block.length === BLOCK) {
      blocks.push(block.slice());
      block = [];
    }
    checkCount(blocks.length * BLOCK + block.push(item), action);
  }
  return blocks.length === 0 ? block : ([] as T[]).concat(...blocks, block);
}

/** Refuses what is not iterable, or is known to be over the limit on items. */
export function checkSize(
  items: Iterable<unknown>,
  action: string,
  what?: string,
): void {
  checkIterable(items, action, what);
  const { length, size } = items as { length?: unknown; size?: unknown };
  const count = length ?? size;
  if (typeof count === "number") checkCount(count, action);
}
