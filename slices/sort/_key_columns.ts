import { brandOf } from "../../internal/_brand.ts";
import { desc, type Descending } from "../../compare/desc.ts";

/** One part of every row's sort key. */
export interface Column {
  /** The part for each row, without its `desc` wrapper if `sign` is -1. */
  values: unknown[];
  sign: 1 | -1;
  /** The part's index in the key, or -1 if it is the whole key. */
  index: number;
}

const MOST_COLUMNS = 16;

/**
 * Computes each row's key and lays the keys out by column, so that the arrays
 * and `desc` wrappers that `keyOf` makes die young. Keys that are not all arrays
 * of one length make a single column.
 */
export function keyColumns<T>(rows: T[], keyOf: (row: T) => unknown): Column[] {
  let key = keyOf(rows[0]!);
  const width = Array.isArray(key) && key.length <= MOST_COLUMNS
    ? key.length
    : 0;
  const columns: Column[] = [];
  for (let i = 0; i < width; i++) {
    columns.push(newColumn((key as unknown[])[i], rows.length, i));
  }

  let row = 0;
  while (width > 0 && Array.isArray(key) && key.length === width) {
    for (let i = 0; i < width; i++) store(columns[i]!, row, key[i]);
    if (++row === rows.length) return columns;
    key = keyOf(rows[row]!);
  }

  const whole = newColumn(row === 0 ? key : undefined, rows.length, -1);
  for (let done = 0; done < row; done++) {
    whole.values[done] = columns.map((column) => original(column, done));
  }
  store(whole, row, key);
  while (++row < rows.length) store(whole, row, keyOf(rows[row]!));
  return [whole];
}

function newColumn(first: unknown, length: number, index: number): Column {
  const values = new Array(length);
  // Holding a non-number from the start gives all columns one representation in V8.
  values[0] = undefined;
  return { values, sign: brandOf(first) === "desc" ? -1 : 1, index };
}

function store(column: Column, row: number, part: unknown): void {
  if (column.sign < 0) {
    if (brandOf(part) === "desc") {
      column.values[row] = (part as Descending<unknown>).value;
      return;
    }
    for (let done = 0; done < row; done++) {
      column.values[done] = original(column, done);
    }
    column.sign = 1;
  }
  column.values[row] = part;
}

function original({ values, sign }: Column, row: number): unknown {
  return sign < 0 ? desc(values[row]) : values[row];
}
