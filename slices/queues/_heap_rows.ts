/** Arrays shorter than this are not worth trimming. */
const SMALL = 1024;

/**
 * The entries of a heap, as the rows of a table that is stored by column. So there
 * is no object to make for an entry, or to fetch when it is compared. Row 0 is
 * always there, and does not count.
 */
export class HeapRows<T> {
  items: (T | undefined)[] = [undefined];
  /** Absent where the items are their own keys. */
  keys: unknown[] | undefined;
  /** The two leads of each key. See _leads.ts. */
  firsts: number[] = [NaN];
  seconds: number[] = [NaN];
  /** When each entry got its key. Of two that tie, the earlier leaves first. */
  turns: number[] = [NaN];
  /** The most rows that these arrays have held. */
  #peak = 0;

  constructor(hasKeys: boolean) {
    if (hasKeys) this.keys = [undefined];
  }

  get size(): number {
    return this.items.length - 1;
  }

  keyAt(row: number): unknown {
    return (this.keys ?? this.items)[row];
  }

  /** Sets the cells of a row that can hold objects. */
  hold(row: number, item: T | undefined, key: unknown): void {
    this.items[row] = item;
    if (this.keys) this.keys[row] = key;
  }

  copyRow(from: number, to: number): void {
    this.items[to] = this.items[from];
    if (this.keys !== undefined) this.keys[to] = this.keys[from];
    this.firsts[to] = this.firsts[from]!;
    this.seconds[to] = this.seconds[from]!;
    this.turns[to] = this.turns[from]!;
  }

  addRow(): void {
    this.items.push(undefined);
    this.keys?.push(undefined);
    this.firsts.push(NaN);
    this.seconds.push(NaN);
    this.turns.push(NaN);
  }

  dropRow(): void {
    this.items.pop();
    this.keys?.pop();
    this.firsts.pop();
    this.seconds.pop();
    this.turns.pop();
    // An array may keep all its room after `pop`. A copy has none to spare.
    const size = this.size;
    if (size > this.#peak) this.#peak = size;
    else if (this.#peak > 8 * size + SMALL) this.copyFrom(this);
  }

  /** Replaces all rows by copies of the source's. */
  copyFrom(source: HeapRows<T>): void {
    this.items = source.items.slice();
    this.keys = source.keys?.slice();
    this.firsts = source.firsts.slice();
    this.seconds = source.seconds.slice();
    this.turns = source.turns.slice();
    this.#peak = this.size;
  }
}
