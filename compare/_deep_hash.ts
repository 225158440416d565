// Words that entries share if `deepEquals` holds for them.
import { mix, SEED } from "../internal/_mix.ts";
import {
  type Container,
  containerOf,
  entriesOf,
  type Entry,
} from "../internal/_containers.ts";
import { MAX_DEPTH } from "../internal/_limits.ts";
import { has, hasEquality, startDepth } from "../internal/_opt_in.ts";
import { isTemporal } from "./_temporal.ts";
import { wordOf } from "./hash.ts";

/** How many containers deep the words look if some entry contains itself. */
const ROUGH_DEPTH = 5;

/**
 * Gives words for one call of `deepEquals`. It reads a container once, however
 * many Sets and Maps lie around it, which keeps that call linear.
 */
export class DeepHasher {
  /** The word of a container is `undefined` while it is read, and if it has no end. */
  readonly #exact = new Map<unknown, number | undefined>();
  /** The rough words, by how many levels they cover. */
  readonly #rough: Map<unknown, number>[] = [];

  /** A word for all of an entry, unless it holds a cycle or nests too deep. */
  exact(entry: Entry, depth: number): number | undefined {
    return entryWord(entry, (part) => this.#exactWord(part, depth));
  }

  /** A word for the first levels of an entry. */
  rough(entry: Entry, levels = ROUGH_DEPTH): number {
    return entryWord(entry, (part) => this.#roughWord(part, levels))!;
  }

  #exactWord(value: unknown, depth: number): number | undefined {
    const container = containerOf(value);
    if (container === undefined) return leafWord(value);
    const known = this.#exact;
    if (known.has(value) || depth >= MAX_DEPTH) return known.get(value);
    remember(known, value, undefined);
    const word = containerWord(
      value,
      container,
      (part) => this.#exactWord(part, depth + 1),
    );
    return remember(known, value, word);
  }

  #roughWord(value: unknown, levels: number): number {
    const container = containerOf(value);
    if (container === undefined) return leafWord(value);
    if (levels === 0) return 0;
    const known = this.#rough[levels] ??= new Map<unknown, number>();
    return known.get(value) ?? remember(
      known,
      value,
      containerWord(
        value,
        container,
        (part) => this.#roughWord(part, levels - 1),
      )!,
    );
  }
}

type PartWord = (part: unknown) => number | undefined;

/** A native Map holds only so many, and forgetting is harmless. */
function remember<W>(known: Map<unknown, W>, value: unknown, word: W): W {
  if (known.size < 1e7 || known.has(value)) known.set(value, word);
  return word;
}

function entryWord(entry: Entry, partWord: PartWord): number | undefined {
  const key = partWord(entry[0]);
  const value = key === undefined ? key : partWord(entry[1]);
  return value === undefined ? value : mix(mix(SEED, key!), value);
}

function containerWord(
  value: unknown,
  container: Container,
  partWord: PartWord,
): number | undefined {
  const isArray = container === "array";
  const parts = isArray
    ? value as ArrayLike<unknown>
    : entriesOf(value, container);
  let h = SEED;
  for (let i = 0; i < parts.length; i++) {
    const word = isArray
      ? partWord(parts[i])
      : entryWord(parts[i] as Entry, partWord);
    if (word === undefined) return undefined;
    // A sum, where the order does not count.
    h = isArray ? mix(h + 1, word) : h + word | 0;
  }
  return h;
}

/** What can be compared but not hashed, such as collated text, gets one word. */
function leafWord(value: unknown): number {
  if (typeof value !== "object" || value === null) return wordOf(value, 0);
  const lacksHash = hasEquality(value) &&
    !has(value, "hashCode") && !isTemporal(value);
  try {
    return lacksHash ? 0 : wordOf(value, startDepth);
  } catch {
    return 0;
  }
}
