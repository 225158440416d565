import { checkIterable } from "../../internal/_check.ts";
import { checkCount } from "../../internal/_limits.ts";
import { toArray } from "../../internal/_to_array.ts";

/**
 * Reads an iterable to its end, and gives its first or last `count` items in a new
 * array. Memory follows `count`, however many items there are.
 */
export function readEnd<T>(
  items: Iterable<T>,
  end: "first" | "last",
  count: number,
  action: string,
): T[] {
  if (count === Infinity) return toArray(items, action);
  checkIterable(items, action);
  const kept: T[] = [];
  let oldest = 0;
  for (const item of items) {
    if (kept.length < count) checkCount(kept.push(item), action);
    else if (end === "last" && count > 0) {
      kept[oldest] = item;
      oldest = (oldest + 1) % count;
    }
  }
  return kept.slice(oldest).concat(kept.slice(0, oldest));
}
