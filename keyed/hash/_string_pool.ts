/** Whether a string hashes faster in place than it is found in a pool. */
export function isShort(text: string): boolean {
  return text.length <= 40;
}

/** Whether a cell is a string for the pool. V8 hashes huge ones by length alone. */
export function isLong(cell: unknown): cell is string {
  return typeof cell === "string" && !isShort(cell) && cell.length < 16_000;
}

interface Pooled {
  /** The one copy that the cells hold, which is quick to compare with itself. */
  readonly text: string;
  /** How many cells hold it. */
  uses: number;
  /** What it hashes to, once that was needed. */
  word: number;
}

/**
 * The long strings in the keys of one table. A native Map finds one by the hash
 * that the engine keeps in it, where we would read every character on every call.
 */
export class StringPool extends Map<string, Pooled> {
  retain(text: string): void {
    const pooled = this.get(text);
    if (pooled) pooled.uses++;
    else this.set(text, { text, uses: 1, word: 0 });
  }

  release(text: string): void {
    if (--this.get(text)!.uses === 0) this.delete(text);
  }
}
