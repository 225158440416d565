// Two ways to turn a run of texts into numbers. Texts that repeat are ranked, so
// that each is read once. Texts that do not are dealt one code unit at a time.
import { compareStrings } from "../../internal/_compare_primitives.ts";
import { isNativeKey } from "../_is_native_key.ts";
import type { Precision, Run, Workspace } from "./_workspace.ts";

/** Sets `numbers[i]` for the text of the row `order[i]`, for each `i` of the run. */
export function textNumbers(
  texts: string[],
  collator: Intl.Collator | undefined,
  work: Workspace,
  run: Run,
): Precision {
  if (collator) return byRank(texts, collator, work, run);
  // After the first pass, some code units are behind us, and ranking gains less.
  return run.pass === 0 && repeats(texts, work, run) &&
      byRank(texts, undefined, work, run) || byCodeUnit(texts, work, run);
}

/**
 * Whether a sample suggests at least four rows for each text. Of `m` rows with
 * `d` texts to choose from, about `m * m / 2d` repeat an earlier one.
 */
function repeats(texts: string[], { order }: Workspace, run: Run): boolean {
  const count = run.end - run.start;
  const size = Math.ceil(2 * Math.sqrt(count));
  const seen = new Set<string>();
  for (let i = 0; i < size; i++) {
    // Half as neighbours, for rows that come in groups, and half far apart.
    const at = i % 2 ? i : Math.floor(i * count / size) + size;
    const text = texts[order[run.start + at % count]!]!;
    if (!isNativeKey(text)) return false;
    seen.add(text);
  }
  return size - seen.size >= 6;
}

/** A native Map fails at 16.7 million entries. */
const MOST_DISTINCT = 8_000_000;

/** Goes by each text's place among the distinct ones. */
function byRank(
  texts: string[],
  collator: Intl.Collator | undefined,
  { order, numbers }: Workspace,
  { start, end }: Run,
): Precision {
  const ids = new Map<string, number>();
  for (let i = start; i < end; i++) {
    const text = texts[order[i]!]!;
    let id = ids.get(text);
    if (id === undefined) {
      if (!isNativeKey(text) || ids.size >= MOST_DISTINCT) return undefined;
      ids.set(text, id = ids.size);
    }
    numbers[i] = id;
  }

  // The engine's own sort is quick, and leaves the right order little to mend.
  const distinct = [...ids.keys()].sort();
  if (collator) distinct.sort((a, b) => collator.compare(a, b));
  else if (distinct.some(hasSurrogate)) distinct.sort(compareStrings);

  const ranks = new Array<number>(distinct.length);
  for (let i = 0, rank = 0; i < distinct.length; i++) {
    const ties = i === 0 ||
      collator?.compare(distinct[i - 1]!, distinct[i]!) === 0;
    ranks[ids.get(distinct[i]!)!] = ties ? rank : ++rank;
  }
  for (let i = start; i < end; i++) numbers[i] = ranks[numbers[i]! | 0]!;
  return "exact";
}

/** Without these, the order of code units, which `<` uses, is that of code points. */
export function hasSurrogate(text: unknown): boolean {
  return typeof text === "string" && /[\ud800-\udfff]/.test(text);
}

/** From here up, code units are not in the order of code points, so all get one number. */
const FIRST_SURROGATE = 0xd800;

/** Goes by the first code unit in which the texts are not all the same. */
function byCodeUnit(texts: string[], work: Workspace, run: Run): Precision {
  const { order, numbers } = work;
  const { start, end } = run;
  const first = texts[order[start]!]!;
  let shared = Infinity;
  for (let i = start + 1; i < end && shared > run.prefix; i++) {
    const text = texts[order[i]!]!;
    if (text === first) continue;
    const most = Math.min(shared, text.length, first.length);
    shared = run.prefix;
    while (
      shared < most && text.charCodeAt(shared) === first.charCodeAt(shared)
    ) {
      shared++;
    }
  }
  if (shared === Infinity) {
    numbers.fill(0, start, end);
    return "exact";
  }

  run.prefix = shared;
  for (let i = start; i < end; i++) {
    const text = texts[order[i]!]!;
    numbers[i] = shared < text.length
      ? Math.min(text.charCodeAt(shared), FIRST_SURROGATE)
      : -1;
  }
  return "rough";
}
