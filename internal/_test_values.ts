// Generators and helpers for the property tests of every folder.
import fc from "fast-check";

/** Runs a property with a fixed seed, so that a failure can be repeated. */
export function check<T>(property: fc.IProperty<T>, numRuns = 300): void {
  fc.assert(property, { seed: 20261221, numRuns });
}

// Most values come from small pools, so that equal and nearly equal ones meet.
const numbers = fc.oneof(
  fc.constantFrom(
    0,
    -0,
    1,
    -1,
    1.5,
    NaN,
    Infinity,
    -Infinity,
    2 ** 31,
    2 ** 53,
  ),
  fc.integer({ min: -2, max: 2 }),
  fc.double(),
);
const letters = fc.constantFrom(
  "a",
  "b",
  ",",
  "\0",
  "é",
  "\ufeff",
  "\uffff",
  "😀",
  "𐀀",
);
const strings = fc.oneof(
  fc.string({ unit: letters, maxLength: 3 }),
  fc.string({ unit: letters, maxLength: 1 }).map((end) =>
    "long".repeat(10) + end
  ),
);
const bigints = fc.oneof(
  fc.bigInt({ min: -2n, max: 2n }),
  fc.constantFrom(
    255n,
    256n,
    -255n,
    -256n,
    2n ** 64n - 1n,
    2n ** 64n,
    -(2n ** 64n),
  ),
  fc.bigInt(),
);

/** A value of any kind in the table but array. Strings are well formed. */
export const scalars: fc.Arbitrary<unknown> = fc.oneof(
  fc.constantFrom(null, undefined, true, false),
  numbers,
  strings,
  bigints,
  fc.array(fc.constantFrom(0, 1, 255), { maxLength: 3 }).map((bytes) =>
    Uint8Array.from(bytes)
  ),
  fc.constantFrom(0, 1, -1, 1.7e12, NaN).map((time) => new Date(time)),
);

/** A value of any kind in the table, nested. */
export const values: fc.Arbitrary<unknown> = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { weight: 6, arbitrary: scalars },
    { weight: 3, arbitrary: fc.array(tie("value"), { maxLength: 3 }) },
    {
      weight: 1,
      arbitrary: fc.array(numbers, { maxLength: 3 }).map((n) =>
        Float64Array.from(n)
      ),
    },
  ),
})).value;

/** An equal value that shares no object with the original, in another form. */
export function twin(value: unknown): unknown {
  if (value === 0) return Object.is(value, 0) ? -0 : 0;
  if (value instanceof Date) return new Date(value.getTime());
  if (value instanceof Uint8Array) return value.slice();
  if (value instanceof Float64Array) return Array.from(value, twin);
  if (!Array.isArray(value)) return value;
  return value.every((item) => typeof item === "number")
    ? Float64Array.from(value)
    : Object.freeze(value.map(twin));
}

/** `leaf` inside `levels` arrays. */
export function nested(levels: number, leaf: unknown = 0): unknown[] {
  let value = [leaf];
  for (let i = 1; i < levels; i++) value = [value];
  return value;
}

/** An array that contains itself. */
export function cyclic(): unknown[] {
  const array: unknown[] = [];
  array.push(array);
  return array;
}

/** A class that opts in to all three methods. Its hash collides on purpose. */
export class Money {
  readonly #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  equals(other: Money): boolean {
    return this.#cents === other.#cents;
  }
  compareTo(other: Money): number {
    return this.#cents - other.#cents;
  }
  hashCode(): number {
    return this.#cents % 2;
  }
}

/** An array whose iterator gives nothing, so that only reading by index works. */
export class Mute<T> extends Array<T> {
  override [Symbol.iterator](): ArrayIterator<T> {
    return ([] as T[]).values();
  }
}
