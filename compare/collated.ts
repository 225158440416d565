import { wrongKind } from "../internal/_check.ts";
import type { Comparable, Equalable } from "./types.ts";

/** What {@linkcode collated} returns. */
export class Collated {
  readonly value: string;
  readonly #collator: Intl.Collator;

  constructor(value: string, collator: Intl.Collator) {
    this.value = value;
    this.#collator = collator;
  }

  /** NaN, which means "no order", if the collators' rules differ. */
  compareTo(other: Collated): number {
    const collator = this.#collator;
    return collator === other.#collator ||
        rulesOf(collator) === rulesOf(other.#collator)
      ? collator.compare(this.value, other.value)
      : NaN;
  }

  equals(other: Collated): boolean {
    return this.compareTo(other) === 0;
  }

  hashCode(): never {
    throw new TypeError(
      "Cannot hash collated text: a collator has no hash. Key by normalised text, or use a SortedMap",
    );
  }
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
 * @param text The text.
 * @param collator The rules. Make it once, outside the key function.
 * @returns A wrapper, to be compared with others that have the same rules.
 */
export function collated(
  text: string,
  collator: Intl.Collator,
): Comparable & Equalable & { readonly value: string } {
  if (typeof text !== "string") {
    throw wrongKind("collate", "the text", "a string", text);
  }
  if (typeof collator?.compare !== "function") {
    throw wrongKind("collate", "the collator", "an Intl.Collator", collator);
  }
  return new Collated(text, collator);
}
