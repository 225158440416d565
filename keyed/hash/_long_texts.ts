import { stringWord } from "../../internal/_mix.ts";

const enum Limit {
  /** A text of up to this length is hashed sooner than it is found in a Map. */
  SHORT = 40,
  /** V8 hashes a text that is a little longer by its length alone. */
  HUGE = 16_000,
  /** A native Map fails at 16.7 million entries. */
  TEXTS = 4_000_000,
}

/** Whether a text is found in a Map sooner than it is hashed. */
export function isLong(ref: unknown): ref is string {
  return typeof ref === "string" && ref.length > Limit.SHORT &&
    ref.length < Limit.HUGE;
}

interface Known {
  readonly text: string;
  readonly word: number;
  /** At least this many refs in the table are this text. Older ones are not counted. */
  uses: number;
}

/**
 * The hashes of some of the long texts in one table's keys. A native Map finds a
 * text by the hash that the engine keeps in it, where we would read every character
 * on every call. It is only a cache, and holds no text that the table does not.
 */
export class LongTexts extends Map<string, Known> {
  /** Notes that a key has been added (1), found (0) or deleted (-1). */
  update(
    { refs, refCount }: { refs: unknown[]; refCount: number },
    change: 1 | 0 | -1,
  ): void {
    for (let i = 0; i < refCount; i++) {
      const text = refs[i];
      if (!isLong(text)) continue;
      const known = this.get(text);
      if (known) {
        known.uses += change;
        if (known.uses === 0) this.delete(text);
      } else if (change >= 0 && this.size < Limit.TEXTS) {
        this.set(text, { text, word: stringWord(text), uses: 1 });
      }
    }
  }
}
