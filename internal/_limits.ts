/** The most levels that a value may nest. */
export const MAX_DEPTH = 1000;

/** The most items that an eager result may hold. */
export const MAX_ITEMS = 100_000_000;

/** Call before stepping into a container that lies inside `depth` others. */
export function checkDepth(depth: number, action: string): void {
  if (depth >= MAX_DEPTH) {
    throw new RangeError(
      `Cannot ${action}: the value nests deeper than 1,000 levels, or contains itself`,
    );
  }
}

/** Call before building a result of `count` items. */
export function checkCount(count: number, action: string): void {
  if (count > MAX_ITEMS) {
    throw new RangeError(
      `Cannot ${action}: the result would hold ${count} items, and the limit is 100 million`,
    );
  }
}
