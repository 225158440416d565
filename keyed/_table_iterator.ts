import { type Era, renumber } from "./_era.ts";
import type { HashTable } from "./_hash_table.ts";
import { NativeIterator } from "./_iterator.ts";

/**
 * Walks a table as a Map's iterator does: it skips entries deleted before it
 * reaches them, visits those added meanwhile, and stays done once it is done.
 */
class TableIterator<T> extends NativeIterator {
  #table: HashTable<unknown, unknown> | undefined;
  #era: Era;
  #position = 0;
  readonly #read: (entry: number) => T;

  constructor(table: HashTable<unknown, unknown>, read: (entry: number) => T) {
    super();
    this.#table = table;
    this.#era = table.era;
    this.#read = read;
  }

  next(): IteratorResult<T, undefined> {
    const table = this.#table;
    if (table) {
      let entry = this.#position;
      for (; this.#era.next; this.#era = this.#era.next) {
        entry = renumber(entry, this.#era);
      }
      for (entry = Math.max(entry, table.start); entry < table.end; entry++) {
        if (!table.isLive(entry)) continue;
        this.#position = entry + 1;
        return { value: this.#read(entry), done: false };
      }
      this.#table = undefined;
    }
    return { value: undefined, done: true };
  }
}

/** Iterates over what `read` gives for each entry of a table. */
export function iterate<T>(
  table: HashTable<unknown, unknown>,
  read: (entry: number) => T,
): MapIterator<T> {
  return new TableIterator(table, read) as unknown as MapIterator<T>;
}
