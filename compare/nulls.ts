import { BRAND, brandOf } from "../internal/_brand.ts";
import { formatValue } from "../internal/_format.ts";
import { isMissing } from "../internal/_missing.ts";
import { compare } from "./compare.ts";
import { equals } from "./equals.ts";
import { hash } from "./hash.ts";
import type {
  NullsFirst as NullsFirstType,
  NullsLast as NullsLastType,
} from "./types.ts";

abstract class Nulls<T> {
  declare readonly value: T;

  constructor(value: T) {
    this.value = value;
  }

  /** The order is in `compare`. NaN means that there is none. */
  compareTo(other: Nulls<T>): number {
    return brandOf(this) === brandOf(other) ? compare(this, other) : NaN;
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

  toString(): string {
    return formatValue(this);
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
export function nullsLast<T>(value: T): NullsLastType<T> {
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
export function nullsFirst<T>(value: T): NullsFirstType<T> {
  return new NullsFirst(value);
}
