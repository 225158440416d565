import { BRAND } from "../internal/_brand.ts";
import { wrongKind } from "../internal/_check.ts";
import { formatValue } from "../internal/_format.ts";
import { compare } from "./compare.ts";
import type {
  Collated as CollatedType,
  Comparable,
  Equalable,
} from "./types.ts";

/** The class behind the public type of this name. */
export class Collated {
  readonly value: string | null | undefined;
  readonly #collator: Intl.Collator;

  constructor(value: string | null | undefined, collator: Intl.Collator) {
    this.value = value;
    this.#collator = collator;
  }

  /** A method, since some assertions read getters and go by identity here. */
  collator(): Intl.Collator {
    return this.#collator;
  }

  /** NaN, which means "no order", if the collators' rules differ. */
  compareTo(other: Collated): number {
    if (!sameRules(this.#collator, other.collator())) return NaN;
    return typeof this.value === "string" && typeof other.value === "string"
      ? this.#collator.compare(this.value, other.value)
      : compare(this.value, other.value);
  }

  equals(other: Collated): boolean {
    return this.compareTo(other) === 0;
  }

  hashCode(): never {
    throw new TypeError(
      "Cannot hash collated text: a collator has no hash. Key by normalised text, or use a SortedMap",
    );
  }

  toString(): string {
    return formatValue(this);
  }

  get [BRAND](): string {
    return "collated";
  }

  get [Symbol.toStringTag](): string {
    return "Collated";
  }
}

function sameRules(a: Intl.Collator, b: Intl.Collator): boolean {
  return a === b || rulesOf(a) === rulesOf(b);
}

const rules = /* @__PURE__ */ new WeakMap<Intl.Collator, string>();

function rulesOf(collator: Intl.Collator): string {
  if (!rules.has(collator)) {
    rules.set(collator, JSON.stringify(collator.resolvedOptions()));
  }
  return rules.get(collator)!;
}

/**
 * Orders one part of a sort key by the rules of a language. Texts that the
 * collator ties are equal. A collator gives no hash, so the result can be
 * sorted but cannot be a hash key.
 *
 * The text may be missing: `null` comes before all text and `undefined` after.
 * `nullsLast(collated(text, collator))` puts both last.
 *
 * @example
 * ```ts
 * import { collated, comparing } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * const german = new Intl.Collator("de");
 * const words = ["Zug", "Äpfel"].sort(comparing((w) => collated(w, german)));
 * assertEquals(words, ["Äpfel", "Zug"]);
 * ```
 *
 * @param text The text, or `null` or `undefined`.
 * @param collator The rules. Make it once, outside the key function.
 * @returns A wrapper, to be compared with others that have the same rules.
 */
export function collated<T extends string | null | undefined>(
  text: T,
  collator: Intl.Collator,
): CollatedType<string | (T & (null | undefined))>;
/**
 * Orders a text that is never missing by the rules of a language.
 *
 * @param text The text.
 * @param collator The rules.
 * @returns A wrapper, to be compared with others that have the same rules.
 */
export function collated(
  text: string,
  collator: Intl.Collator,
): Comparable & Equalable & { readonly value: string };
export function collated(
  text: string | null | undefined,
  collator: Intl.Collator,
): Comparable & Equalable & { readonly value: unknown } {
  if (typeof text !== "string" && text !== null && text !== undefined) {
    throw wrongKind("collate", "the text", "a string, null or undefined", text);
  }
  if (typeof collator?.compare !== "function") {
    throw wrongKind("collate", "the collator", "an Intl.Collator", collator);
  }
  return new Collated(text, collator);
}
