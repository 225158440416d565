import { BRAND } from "../internal/_brand.ts";
import { formatValue } from "../internal/_format.ts";
import { compare } from "./compare.ts";
import { equals } from "./equals.ts";
import { hash } from "./hash.ts";
import type { Descending as DescendingType } from "./types.ts";

/** The class behind the public type of this name. */
export class Descending<T> {
  declare readonly value: T;

  constructor(value: T) {
    this.value = value;
  }

  compareTo(other: Descending<T>): number {
    return compare(other.value, this.value);
  }

  equals(other: Descending<T>): boolean {
    return equals(this.value, other.value);
  }

  hashCode(hashOf: (value: unknown) => number = hash): number {
    return hashOf(this.value);
  }

  toString(): string {
    return formatValue(this);
  }

  get [BRAND](): string {
    return "desc";
  }

  // Loose assertions ignore the class, but look at the tag.
  get [Symbol.toStringTag](): "Descending" {
    return "Descending";
  }
}

/**
 * Reverses the order of one part of a sort key. The whole order turns round, so
 * `undefined` and `NaN` come first and `null` last. To have all missing values
 * last, write `nullsLast(desc(value))`.
 *
 * @example By name, and the highest score first
 * ```ts
 * import { compare, desc } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(compare(["ann", desc(9)], ["ann", desc(2)]), -1);
 * ```
 *
 * @example The highest score first, and no score last
 * ```ts
 * import { comparing, desc, nullsLast } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * const scores = [2, NaN, 9];
 * assertEquals(scores.sort(comparing(desc)), [NaN, 9, 2]);
 * assertEquals(scores.sort(comparing((n) => nullsLast(desc(n)))), [9, 2, NaN]);
 * ```
 *
 * @param value Any value that has an order.
 * @returns A wrapper, to be compared with others from `desc`.
 */
export function desc<T>(value: T): DescendingType<T> {
  return new Descending(value);
}
