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
   * stays.
   */
  substitute(cells: unknown[], length: number): number {
    let hash = 0;
    for (let i = 0; i < length; i++) {
      let cell = cells[i];
      if (cell instanceof Pooled) cell = cells[i] = cell.text;
      const pooled = isLong(cell) && this.#strings.get(cell as string);
      if (!pooled) continue;
      cells[i] = pooled;
      hash = hash + mix(i, pooled.word) | 0;
    }
    return hash;
  }

  /** Follows {@linkcode substitute} for a key to be stored, and pools the rest. */
  retain(cells: unknown[], length: number): number {
    let hash = 0;
    for (let i = 0; i < length; i++) {
      let cell = cells[i];
      if (isLong(cell)) cell = cells[i] = this.#pooled(cell as string);
      if (!(cell instanceof Pooled)) continue;
      cell.uses++;
      hash = hash + mix(i, cell.word) | 0;
    }
    return hash;
  }

  /** Undoes {@linkcode retain}, and lets go of each string after its last use. */
  release(cells: unknown[], length: number): void {
    for (let i = 0; i < length; i++) {
      const cell = cells[i];
      if (cell instanceof Pooled && --cell.uses === 0) {
        this.#strings.delete(cell.text);
      }
    }
  }

  clear(): void {
    this.#strings.clear();
  }

  #pooled(text: string): Pooled {
    let pooled = this.#strings.get(text);
    if (!pooled) this.#strings.set(text, pooled = new Pooled(text));
    return pooled;
  }
}
