// All of `zip` is here. It spells its errors out rather than import the shared
// checks, which would double the size of a bundle that needs nothing else.

type Columns = readonly (readonly unknown[])[];

/**
 * Reads inputs in step until the shortest ends, and closes the others. Returns
 * them as arrays, and how many items of each count.
 */
export function alignedColumns(
  inputs: readonly Iterable<unknown>[],
): [columns: Columns, length: number] {
  let length = inputs.length && Infinity;
  const open: [Iterator<unknown>, unknown[]][] = [];
  const columns = inputs.map((input, i) => {
    if (typeof input?.[Symbol.iterator] !== "function") {
      throw new TypeError(
        `Cannot zip: input ${i} must be iterable, got ${
          input === null ? input : typeof input
        }`,
      );
    }
    if (Array.isArray(input)) {
      length = Math.min(length, input.length);
      return input;
    }
    const column: unknown[] = [];
    open.push([input[Symbol.iterator](), column]);
    return column;
  });
  // One row too many is enough to tell that an endless source is endless.
  const most = 1e8 / inputs.length;
  let current;
  try {
    for (let row = 0; open.length && row < length && row <= most; row++) {
      for (const [iterator, column] of open) {
        const step = (current = iterator).next();
        if (step.done) return [columns, row];
        column.push(step.value);
      }
    }
    current = undefined;
  } finally {
    // As in `for...of`, one that ended or threw is not closed.
    for (const [iterator] of open) {
      if (iterator !== current) iterator.return?.();
    }
  }
  if (length > most) {
    throw new RangeError(
      "Cannot zip: the result would hold over 100 million items",
    );
  }
  return [columns, length];
}

/** The first `length` rows of the columns. */
export function rowsOf(columns: Columns, length: number): unknown[][] {
  const rows = new Array<unknown[]>(length);
  const [a, b, c, d] = columns;
  const width = columns.length;
  for (let i = 0; i < length; i++) {
    // A literal is allocated in one step, with no loop.
    if (width === 2) rows[i] = [a![i], b![i]];
    else if (width === 3) rows[i] = [a![i], b![i], c![i]];
    else if (width === 4) rows[i] = [a![i], b![i], c![i], d![i]];
    else {
      const row = rows[i] = new Array(width);
      for (let j = 0; j < width; j++) row[j] = columns[j]![i];
    }
  }
  return rows;
}
