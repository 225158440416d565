// Ranking: the distinct texts are sorted once, and each row gets its text's place.
import { compareStrings } from "../../internal/_compare_primitives.ts";
import { isNativeKey } from "../_is_native_key.ts";

/** A native Map fails at 16.7 million entries. */
const MOST_DISTINCT = 8_000_000;

/**
 * For each value that is a text, a number that is ordered as the texts are, and the
 * same for those that tie. Nothing, if more than `most` are distinct, or a native Map
 * cannot take them.
 */
export function rankTexts(
  values: unknown[],
  collator: Intl.Collator | undefined,
  most: number,
): number[] | undefined {
  const ids = new Map<string, number>();
  const ranks = new Array<number>(values.length);
  for (let i = 0; i < values.length; i++) {
    const text = values[i];
    let id = typeof text === "string" ? ids.get(text) : 0;
    if (id === undefined) {
      if (!isNativeKey(text) || ids.size >= Math.min(most, MOST_DISTINCT)) {
        return undefined;
      }
      ids.set(text as string, id = ids.size);
    }
    ranks[i] = id;
  }

  // The engine's own sort is quick, and leaves the right order little to mend.
  const distinct = [...ids.keys()].sort();
  if (collator) distinct.sort((a, b) => collator.compare(a, b));
  else if (distinct.some(hasSurrogate)) distinct.sort(compareStrings);

  const rankOfId = new Array<number>(distinct.length);
  for (let i = 0, rank = 0; i < distinct.length; i++) {
    const ties = i === 0 ||
      collator?.compare(distinct[i - 1]!, distinct[i]!) === 0;
    rankOfId[ids.get(distinct[i]!)!] = ties ? rank : ++rank;
  }
  for (let i = 0; i < ranks.length; i++) ranks[i] = rankOfId[ranks[i]!]!;
  return ranks;
}

/**
 * Guesses from a sample how many distinct texts there are, by Chao's rule: the more
 * that it meets just once, and the fewer just twice, the more it has not met.
 */
export function guessDistinct(values: unknown[]): number {
  const counts = new Map<unknown, number>();
  for (let i = 0; i < 3 * Math.sqrt(values.length); i++) {
    // A stride of the golden ratio spreads out evenly, and keeps to no period of the rows.
    const text = values[Math.floor(i * 0.6180339887 % 1 * values.length)];
    if (typeof text !== "string") continue;
    if (!isNativeKey(text)) return Infinity;
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  let once = 0;
  let twice = 0;
  for (const count of counts.values()) {
    if (count === 1) once++;
    if (count === 2) twice++;
  }
  return counts.size + once * once / (2 * twice + 1);
}

/** Without these, the order of code units, which `<` uses, is that of code points. */
export function hasSurrogate(text: unknown): boolean {
  return typeof text === "string" && /[\ud800-\udfff]/.test(text);
}
