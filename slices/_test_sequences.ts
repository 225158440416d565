// Inputs and plain models for the tests of the slice operations.
import fc from "fast-check";
import { twin, values } from "../internal/_test_values.ts";
import { equals } from "../compare/equals.ts";

/** Short lists of every kind of value, with many that are equal but not identical. */
export const lists: fc.Arbitrary<unknown[]> = fc.array(
  fc.oneof(
    values,
    fc.constantFrom<unknown>(0, NaN, "0", [0], [0, "a"], ["0,a"]).map(twin),
  ),
  { maxLength: 12 },
);

/** The plain, quadratic search. */
export function has(items: readonly unknown[], value: unknown): boolean {
  return items.some((item) => equals(item, value));
}

/** The plain, quadratic `unique`. */
export function plainUnique<T>(items: readonly T[]): T[] {
  return items.filter((item, i) => !has(items.slice(0, i), item));
}

/** An endless source that tells how far it was read, and whether it was closed. */
export function naturals(): Iterable<number> & {
  read: number;
  closed: boolean;
} {
  return {
    read: 0,
    closed: false,
    *[Symbol.iterator]() {
      try {
        while (true) yield this.read++;
      } finally {
        this.closed = true;
      }
    },
  };
}

/** A repeatable source of random numbers (Park and Miller's). */
export function seededRandom(seed = 20261221): () => number {
  return () => (seed = seed * 48271 % 2147483647) / 2147483647;
}
