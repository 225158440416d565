// Words that entries share if `deepEquals` holds for them.
import { mix, SEED } from "../internal/_mix.ts";
import { containerOf, entriesOf, type Entry } from "../internal/_containers.ts";
import { MAX_DEPTH } from "../internal/_limits.ts";
import { has, startDepth } from "../internal/_opt_in.ts";
import { isTemporal } from "./_temporal.ts";
import { wordOf } from "./hash.ts";

/** How many containers deep the words look if some entry contains itself. */
const ROUGH_DEPTH = 5;

/** A word for each entry of two lists. */
export function entryWords(...lists: [Entry[], Entry[]]): number[][] {
  const exact = new DeepHasher(MAX_DEPTH);
  const words = lists.map((list) => list.map((e) => exact.entryWord(e, 0)));
  if (!exact.stoppedShort) return words;
  const rough = new DeepHasher(ROUGH_DEPTH);
  return lists.map((list) => list.map((e) => rough.entryWord(e, 0)));
}

class DeepHasher {
  /** Whether it met its limit. Exact words are then worthless. */
  stoppedShort = false;
  readonly #limit: number;
  /**
   * A container that many entries share is read once. Its rough word depends on
   * how deep it lies, so each depth has a map.
   */
  readonly #known: Map<unknown, number>[] = [];

  constructor(limit: number) {
    this.#limit = limit;
  }

  entryWord([key, value]: Entry, depth: number): number {
    return mix(mix(SEED, this.#word(key, depth)), this.#word(value, depth));
  }

  #word(value: unknown, depth: number): number {
    const container = containerOf(value);
    if (container === undefined) return leafWord(value);
    const isExact = this.#limit === MAX_DEPTH;
    if (depth === this.#limit || isExact && this.stoppedShort) {
      this.stoppedShort = true;
      return 0;
    }
    const known = this.#known[isExact ? 0 : depth] ??= new Map();
    let h = known.get(value);
    if (h !== undefined) return h;
    h = SEED;
    if (container === "array") {
      const items = value as ArrayLike<unknown>;
      for (let i = 0; i < items.length; i++) {
        h = mix(h + 1, this.#word(items[i], depth + 1));
      }
    } else {
      for (const entry of entriesOf(value, container)) {
        h = h + this.entryWord(entry, depth + 1) | 0;
      }
    }
    // A native Map holds only so many, and forgetting is harmless.
    if (known.size < 1e7) known.set(value, h);
    return h;
  }
}

/** What can be compared but not hashed, such as collated text, gets one word. */
function leafWord(value: unknown): number {
  if (typeof value !== "object" || value === null) return wordOf(value, 0);
  const lacksHash = (has(value, "equals") || has(value, "compareTo")) &&
    !has(value, "hashCode") && !isTemporal(value);
  try {
    return lacksHash ? 0 : wordOf(value, startDepth);
  } catch {
    return 0;
  }
}
