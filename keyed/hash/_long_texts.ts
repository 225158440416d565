import { stringWord } from "../../internal/_mix.ts";

/** Whether a text is found in a Map sooner than it is hashed. V8 hashes a huge one by its length alone. */
export function isLong(ref: unknown): ref is string {
  return typeof ref === "string" && ref.length > 40 && ref.length < 16_000;
}

/** A native Map fails at 16.7 million entries. */
const MOST_TEXTS = 1 << 22;

/**
 * The hashes of some of the long texts in one table's keys. A native Map finds a
 * text by the hash that the engine keeps in it, where we would read every character
 * on every call. It is only a cache, and holds no text that the table does not.
 */
export class LongTexts extends Map<string, { text: string; word: number }> {
  /** Learns the long texts among the first `count` refs. */
  learn(refs: unknown[], count: number): void {
    for (let i = 0; i < count; i++) {
      const text = refs[i];
      if (isLong(text) && this.size < MOST_TEXTS) {
        this.set(text, { text, word: stringWord(text) });
      }
    }
  }

  /** Forgets the long texts among the first `count` refs. */
  forget(refs: unknown[], count: number): void {
    for (let i = 0; i < count; i++) {
      const text = refs[i];
      if (isLong(text)) this.delete(text);
    }
  }
}
