import { BRAND } from "../internal/_brand.ts";
import { compare } from "./compare.ts";
import { equals } from "./equals.ts";
import { hash } from "./hash.ts";
import type { Comparable, Hashable } from "./types.ts";

/** What {@linkcode desc} returns. */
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

  get [BRAND](): string {
    return "desc";
  }
}

/**
 * Reverses the order of one part of a sort key. The whole order turns round, so
 * `undefined` and `NaN` come first.
 *
 * @example By name, and the highest score first
 * ```ts
 * import { compare, desc } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(compare(["ann", desc(9)], ["ann", desc(2)]), -1);
 * ```
 *
 * @param value Any value that has an order.
 * @returns A wrapper, to be compared with others from `desc`.
 */
export function desc<T>(
  value: T,
): Comparable & Hashable & { readonly value: T } {
  return new Descending(value);
}
