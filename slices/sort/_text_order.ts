import { compareStrings } from "../../internal/_compare_primitives.ts";
import { guessDistinct, hasSurrogate, rankTexts } from "./_rank_texts.ts";

/** From this length, `<` passes a common start faster than a loop does. */
export const LONG_TEXT = 32;

/** The order of the texts among a column's values. It learns of them only as needed. */
export class TextOrder {
  readonly #values: unknown[];
  readonly #collator: Intl.Collator | undefined;
  /** `undefined` until asked for, and `null` if there are none. */
  #ranks: number[] | null | undefined;
  #repeats: number | undefined;
  #longComparisons = 0;
  #hasSurrogates: boolean | undefined;

  constructor(values: unknown[], collator: Intl.Collator | undefined) {
    this.#values = values;
    this.#collator = collator;
  }

  /** About how many rows there are for each distinct text. */
  repeats(): number {
    return this.#repeats ??= this.#values.length / guessDistinct(this.#values);
  }

  /** The rank of each row's text, if they repeat enough to rank the whole column. */
  ranks(): number[] | null {
    if (this.#ranks !== undefined) return this.#ranks;
    const values = this.#values;
    // The guess is too high where a few texts are common, so ranking may give up.
    return this.#ranks = this.repeats() >= 16 &&
        rankTexts(values, this.#collator, values.length / 4) || null;
  }

  /** Orders the texts of two rows. */
  compare(a: number, b: number): number {
    if (this.#ranks) return this.#ranks[a]! - this.#ranks[b]!;
    const x = this.#values[a] as string;
    const y = this.#values[b] as string;
    return x.length < LONG_TEXT && this.#collator === undefined
      ? compareStrings(x, y)
      : this.#compareOthers(x, y);
  }

  /** For long texts, and any that go by a collator. */
  #compareOthers(x: string, y: string): number {
    if (x === y) return 0;
    if (this.#collator) return this.#collator.compare(x, y);
    // Learning whether `<` is right means reading every text, so it waits for a need.
    if (++this.#longComparisons < 100) return compareStrings(x, y);
    this.#hasSurrogates ??= this.#values.some(hasSurrogate);
    return this.#hasSurrogates ? compareStrings(x, y) : x < y ? -1 : 1;
  }
}
