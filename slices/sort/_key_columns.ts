import { Column } from "./_column.ts";

const MOST_COLUMNS = 16;

/**
 * Computes the key of each of one or more rows, and lays the keys out by column.
 * Keys that are not all arrays of one length make a single column.
 */
export function keyColumns<T>(rows: T[], keyOf: (row: T) => unknown): Column[] {
  let key = keyOf(rows[0]!);
  const width = Array.isArray(key) && key.length <= MOST_COLUMNS
    ? key.length
    : 0;
  const columns: Column[] = [];
  for (let i = 0; i < width; i++) {
    columns.push(new Column((key as unknown[])[i], rows.length, i));
  }

  let row = 0;
  while (width > 0 && Array.isArray(key) && key.length === width) {
    for (let i = 0; i < width; i++) columns[i]!.store(row, key[i]);
    if (++row === rows.length) return columns;
    key = keyOf(rows[row]!);
  }

  const whole = new Column(row === 0 ? key : undefined, rows.length, -1);
  for (let done = 0; done < row; done++) {
    whole.store(done, columns.map((column) => column.part(done)));
  }
  whole.store(row, key);
  while (++row < rows.length) whole.store(row, keyOf(rows[row]!));
  return [whole];
}
