import { stringWord } from "../compare/_mix.ts";

/** Stands for a long string in a table, where it is compared by identity. */
export class Pooled {
  declare readonly text: string;
  declare readonly word: number;
  declare uses: number;

  constructor(text: string, word: number) {
    this.text = text;
    this.word = word;
    this.uses = 0;
  }
}

/**
 * Numbers the long strings in one table's keys. Looking a string up in a native
 * Map reuses the hash that the engine keeps in it, where hashing it here would
 * read every character on every call.
 */
export class StringPool {
  readonly #strings = new Map<string, Pooled>();
  #lastWord = 0;
  #room: number;

  /** @param room How many strings to hold; a native Map fails at 16.7 million. */
  constructor(room = 1 << 22) {
    this.#room = room;
  }

  /** What stands for a string, if it is in the pool. */
  get(text: string): Pooled | undefined {
    return this.#strings.get(text);
  }

  /** The word for a string outside the pool. Until that fills, no key has one. */
  outsiderWord(text: string): number {
    return this.#room > 0 ? 0 : stringWord(text);
  }

  /** Counts one more use of a string, and returns what stands for it. Other parts pass through. */
  retain(text: unknown): unknown {
    if (!isLong(text)) return text;
    let pooled = this.#strings.get(text);
    if (!pooled) {
      if (this.#room === 0) return text;
      this.#strings.set(text, pooled = new Pooled(text, ++this.#lastWord | 0));
      this.#room--;
    }
    pooled.uses++;
    return pooled;
  }

  /** Counts one use less, and lets go of the string after its last. */
  release(pooled: unknown): void {
    if (!(pooled instanceof Pooled) || --pooled.uses > 0) return;
    this.#strings.delete(pooled.text);
    // A pool that was once full stays shut: strings outside it may be in keys.
    if (this.#room > 0) this.#room++;
  }
}

/** Short strings hash faster in place, and V8 hashes huge ones by length alone. */
export function isLong(part: unknown): part is string & { long: true } {
  return typeof part === "string" && part.length > 12 && part.length < 16_000;
}

/** The part that a cell holds or stands for. */
export function partOf(cell: unknown): unknown {
  return cell instanceof Pooled ? cell.text : cell;
}
