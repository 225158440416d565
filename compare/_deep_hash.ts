import { containerOf, entriesOf, type Entry } from "./_containers.ts";
import { kindOf, OTHER } from "../internal/_kind.ts";
import { checkDepth } from "../internal/_limits.ts";
import { mix, SEED } from "../internal/_mix.ts";
import { has } from "../internal/_opt_in.ts";
import { isTemporal } from "./_temporal.ts";
import { wordOf } from "./hash.ts";

/** How many containers deep a rough word looks. */
const ROUGH_DEPTH = 5;

/**
 * A word that values share if `deepEquals` holds, inside `depth` containers.
 *
 * A `rough` one never throws: it stops short of any cycle, and calls no `hashCode`.
 * Either way, an object may have `equals` and no `hashCode`, as Maybe has.
 */
export function deepWord(value: unknown, depth: number, rough = false): number {
  const container = containerOf(value);
  if (container === undefined) {
    const skipped = kindOf(value) === OTHER && !isTemporal(value as object) &&
      (has(value, "equals") || has(value, "compareTo")) &&
      (rough || !has(value, "hashCode"));
    return skipped ? 0 : wordOf(value, depth);
  }
  let h = SEED;
  if (rough && depth === ROUGH_DEPTH) return h;
  checkDepth(depth, "hash");
  if (container === "array") {
    const items = value as ArrayLike<unknown>;
    for (let i = 0; i < items.length; i++) {
      h = mix(h + 1, deepWord(items[i], depth + 1, rough));
    }
  } else {
    for (const entry of entriesOf(value, container)) {
      h = h + entryWord(entry, depth + 1, rough) | 0;
    }
  }
  return h;
}

/** The same for one entry of an object, map or set. */
export function entryWord(
  [key, value]: Entry,
  depth: number,
  rough: boolean,
): number {
  return mix(
    mix(SEED, deepWord(key, depth, rough)),
    deepWord(value, depth, rough),
  );
}
