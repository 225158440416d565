import { stringWord } from "../../internal/_mix.ts";

/** Whether a string hashes faster in place than it is found in a pool. */
export function isShort(text: string): boolean {
  return text.length <= 40;
}

/** Whether a cell is a string for the pool. V8 hashes huge ones by length alone. */
export function isLong(cell: unknown): cell is string {
  return typeof cell === "string" && !isShort(cell) && cell.length < 16_000;
}

/**
 * Remembers the words of the long strings in one table's keys. A native Map finds
 * one by the hash that the engine keeps in it, where we would read every character
 * on every call.
 */
export class StringPool {
  readonly #strings = new Map<string, { uses: number; word: number }>();

  /** The same as `stringWord(text)`. */
  wordOf(text: string): number {
    const pooled = this.#strings.get(text);
    return pooled ? pooled.word ||= stringWord(text) : stringWord(text);
  }

  retain(text: string): void {
    const pooled = this.#strings.get(text);
    if (pooled) pooled.uses++;
    else this.#strings.set(text, { uses: 1, word: 0 });
  }

  release(text: string): void {
    if (--this.#strings.get(text)!.uses === 0) this.#strings.delete(text);
  }
}
