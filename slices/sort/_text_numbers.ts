// Two ways to turn a run of texts into numbers. Texts that repeat enough are ranked,
// so that each is read once. Others are dealt one code unit at a time.
import type { Column } from "./_column.ts";
import { rankTexts } from "./_rank_texts.ts";
import { LONG_TEXT } from "./_text_order.ts";
import type { Precision, Run, Workspace } from "./_workspace.ts";

/** Ranking this many distinct texts is quick, whether or not they repeat. */
const FEW_TEXTS = 500;

/** Sets `numbers[i]` for the text of the row `order[i]`, for each `i` of the run. */
export function textNumbers(
  column: Column,
  work: Workspace,
  run: Run,
): Precision {
  const { order, numbers } = work;
  const { start, end } = run;
  const texts = column.values as string[];
  const { collator } = column.wrapping;
  const isCostly = !!collator || texts[order[start]!]!.length >= LONG_TEXT;
  const ranks = isCostly && column.textOrder().ranks();
  if (ranks) {
    for (let i = start; i < end; i++) numbers[i] = ranks[order[i]!]!;
    return "exact";
  }

  // How often the texts must repeat for this run to be worth ranking.
  const enough = isCostly ? 1.5 : end - start > FEW_TEXTS ? 3 : Infinity;
  const mayRepeat = run.pass === 0 && column.textOrder().repeats() >= enough;
  if (!collator && !mayRepeat) return byCodeUnit(texts, work, run);

  const own = new Array<string>(end - start);
  for (let i = start; i < end; i++) own[i - start] = texts[order[i]!]!;
  const most = collator ? Infinity : FEW_TEXTS + own.length / enough;
  const ownRanks = rankTexts(own, collator, most);
  if (ownRanks) {
    for (let i = start; i < end; i++) numbers[i] = ownRanks[i - start]!;
    return "exact";
  }
  // A collator does not go by code units.
  return collator ? undefined : byCodeUnit(texts, work, run);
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
