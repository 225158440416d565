import { stringWord } from "../compare/_mix.ts";

/**
 * Numbers the long strings in one table's keys. Looking a string up in a native
 * Map reuses the hash that the engine keeps in it, where hashing it here would
 * read every character on every call.
 */
export class StringPool {
  readonly #strings = new Map<string, { word: number; uses: number }>();
  #lastWord = 0;
  #room: number;

  /** @param room How many strings to hold; a native Map fails at 16.7 million. */
  constructor(room = 1 << 22) {
    this.#room = room;
  }

  /** The word for a string. One outside the pool is in no key, so any will do. */
  word(text: string): number {
    return this.#strings.get(text)?.word ??
      (this.#room > 0 ? 0 : stringWord(text));
  }

  /** Counts one more use of a string. Its word may change if it is the first. */
  retain(text: string): void {
    const known = this.#strings.get(text);
    if (known) known.uses++;
    else if (this.#room > 0) {
      this.#strings.set(text, { word: ++this.#lastWord | 0, uses: 1 });
      this.#room--;
    }
  }

  /** Counts one use less, and lets go of the string after its last. */
  release(text: string): void {
    const known = this.#strings.get(text);
    if (known && --known.uses === 0) {
      this.#strings.delete(text);
      // A pool that was once full stays shut: strings outside it may be in keys.
      if (this.#room > 0) this.#room++;
    }
  }
}

/** Short strings hash faster in place, and V8 hashes huge ones by length alone. */
export function isPooled(part: unknown): part is string {
  return typeof part === "string" && part.length > 12 && part.length < 16_000;
}
