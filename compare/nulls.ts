import { BRAND, brandOf } from "../internal/_brand.ts";
import { DATE, kindOf } from "../internal/_kind.ts";
import { compare } from "./compare.ts";
import { equals } from "./equals.ts";
import { hash } from "./hash.ts";
import type { Comparable, Hashable } from "./types.ts";

/** Whether a value is missing, bare or inside `desc` and `collated`. */
export function isMissing(value: unknown): boolean {
  while (brandOf(value) === "desc" || brandOf(value) === "collated") {
    value = (value as { value: unknown }).value;
  }
  return value === null || value === undefined || value !== value ||
    (kindOf(value) === DATE && Number.isNaN((value as Date).getTime()));
}

abstract class Nulls<T> {
  declare readonly value: T;

  constructor(value: T) {
    this.value = value;
  }

  /** NaN, which means "no order", if the other puts them at the other end. */
  compareTo(other: Nulls<T>): number {
    if (brandOf(this) !== brandOf(other)) return NaN;
    const missing = isMissing(this.value);
    if (missing === isMissing(other.value)) {
      return missing ? 0 : compare(this.value, other.value);
    }
    return missing === (brandOf(this) === "nullsLast") ? 1 : -1;
  }

  equals(other: Nulls<T>): boolean {
    return brandOf(this) === brandOf(other) &&
      (isMissing(this.value)
        ? isMissing(other.value)
        : equals(this.value, other.value));
  }

  hashCode(hashOf: (value: unknown) => number = hash): number {
    return hashOf(isMissing(this.value) ? null : this.value);
  }
}

class NullsLast<T> extends Nulls<T> {
  get [BRAND](): string {
    return "nullsLast";
  }

  get [Symbol.toStringTag](): "NullsLast" {
    return "NullsLast";
  }
}

class NullsFirst<T> extends Nulls<T> {
  get [BRAND](): string {
    return "nullsFirst";
  }

  get [Symbol.toStringTag](): "NullsFirst" {
    return "NullsFirst";
  }
}

/**
 * Puts the missing values of one part of a sort key last, where they tie. Missing
 * is `null`, `undefined`, `NaN` or an invalid Date, bare or inside `desc` and
 * `collated`.
 *
 * Write it outermost. SQL's `x DESC NULLS LAST` is `nullsLast(desc(x))`, whereas
 * `desc(nullsLast(x))` turns the missing values round too.
 *
 * @example The highest score first, and no score last
 * ```ts
 * import { comparing, desc, nullsLast } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * const players = [{ name: "a" }, { name: "b", score: 2 }, { name: "c", score: 9 }];
 * players.sort(comparing((p) => nullsLast(desc(p.score))));
 * assertEquals(players.map((p) => p.name), ["c", "b", "a"]);
 * ```
 *
 * @param value Any value that has an order, or a missing one.
 * @returns A wrapper, to be compared with others from `nullsLast`.
 */
export function nullsLast<T>(value: T): Comparable & Hashable & {
  readonly value: T;
  readonly [Symbol.toStringTag]: "NullsLast";
} {
  return new NullsLast(value);
}

/**
 * Puts the missing values of one part of a sort key first, where they tie. It is
 * otherwise as {@linkcode nullsLast}.
 *
 * @example The greatest value that is not missing
 * ```ts
 * import { maxBy, nullsFirst } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(maxBy([3, undefined, NaN, 7], nullsFirst), 7);
 * ```
 *
 * @param value Any value that has an order, or a missing one.
 * @returns A wrapper, to be compared with others from `nullsFirst`.
 */
export function nullsFirst<T>(value: T): Comparable & Hashable & {
  readonly value: T;
  readonly [Symbol.toStringTag]: "NullsFirst";
} {
  return new NullsFirst(value);
}
