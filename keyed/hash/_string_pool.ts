import { mix } from "../../internal/_mix.ts";

/** Whether a string hashes faster in place than it is found in a pool. */
export function isShort(text: string): boolean {
  return text.length <= 40;
}

/** Whether a cell is a string for the pool. V8 hashes huge ones by length alone. */
export function isLong(cell: unknown): boolean {
  return typeof cell === "string" && !isShort(cell) && cell.length < 16_000;
}

/** Stands for a long string in a table's cells, and is compared by identity. */
export class Pooled {
  declare readonly text: string;
  /** What is hashed in the string's place. */
  word: number = Math.random() * 1e9 | 0;
  /** How many stored cells hold it. */
  uses = 0;

  constructor(text: string) {
    this.text = text;
  }
}

/**
 * The long strings in the keys of one table. A native Map finds one by the hash
 * that the engine keeps in it, where we would read every character on every call.
 */
export class StringPool {
  readonly #strings = new Map<string, Pooled>();

  /**
   * Puts in place of each long string what stands for it now, and returns what
   * these add to the key's hash. One that is not pooled is in no stored key, and
   * stays, unless the key is about to be stored.
   */
  substitute(cells: unknown[], length: number, storing: boolean): number {
    let hash = 0;
    for (let i = 0; i < length; i++) {
      const cell = cells[i];
      const text = (cell instanceof Pooled ? cell.text : cell) as string;
      if (!isLong(text)) continue;
      let pooled = this.#strings.get(text);
      if (storing) {
        if (!pooled) this.#strings.set(text, pooled = new Pooled(text));
        pooled.uses++;
      }
      cells[i] = pooled ?? text;
      if (pooled) hash = hash + mix(i, pooled.word) | 0;
    }
    return hash;
  }

  /** Lets go of each string of a deleted key after its last use. */
  release(cells: unknown[], length: number): void {
    for (let i = 0; i < length; i++) {
      const cell = cells[i];
      if (cell instanceof Pooled && --cell.uses === 0) {
        this.#strings.delete(cell.text);
      }
    }
  }
}
