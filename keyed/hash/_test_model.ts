// The naive model that TupleMap and TupleSet are held to.
import fc from "fast-check";
import { Money, twin, values } from "../../internal/_test_values.ts";
import { equals } from "../../compare/equals.ts";
import { record } from "../../tuple/record.ts";

/** A map as the language specifies one: a list in which deleting leaves a gap. */
export class ListMap {
  #list: ([unknown, unknown] | undefined)[] = [];

  #find(key: unknown) {
    return this.#list.findIndex((entry) => entry && equals(entry[0], key));
  }
  get size(): number {
    return this.#list.filter(Boolean).length;
  }
  has(key: unknown): boolean {
    return this.#find(key) >= 0;
  }
  get(key: unknown): unknown {
    return this.#list[this.#find(key)]?.[1];
  }
  set(key: unknown, value: unknown): void {
    const entry = this.#list[this.#find(key)];
    if (entry) entry[1] = value;
    else this.#list.push([key, value]);
  }
  update(key: unknown, fn: (old: unknown) => unknown): unknown {
    const value = fn(this.get(key));
    this.set(key, value);
    return value;
  }
  getOrInsert(key: unknown, value: unknown): unknown {
    return this.getOrInsertComputed(key, () => value);
  }
  getOrInsertComputed(
    key: unknown,
    compute: (key: unknown) => unknown,
  ): unknown {
    return this.has(key) ? this.get(key) : this.update(key, () => compute(key));
  }
  delete(key: unknown): boolean {
    const index = this.#find(key);
    if (index >= 0) this.#list[index] = undefined;
    return index >= 0;
  }
  clear(): void {
    this.#list.fill(undefined);
  }
  *entries(): IterableIterator<[unknown, unknown]> {
    for (const entry of this.#list) if (entry) yield [...entry];
  }
  forEach(fn: (value: unknown, key: unknown) => void): void {
    for (const [key, value] of this.entries()) fn(value, key);
  }
}

const part = fc.oneof(
  fc.nat(3),
  fc.constantFrom(
    "a",
    "a rather long string".repeat(3),
    "another long string".repeat(3),
    NaN,
    0.5,
    undefined,
    Math.abs,
  ),
  fc.nat(3).map((n) => new Money(n)),
  fc.tuple(fc.nat(1), fc.boolean()).map(([n, turned]) =>
    record(turned ? { n, at: [new Date(n)] } : { at: [new Date(n)], n })
  ),
);

/** A list of keys, most of one length, so that many are nearly equal. */
export const keyLists: fc.Arbitrary<unknown[]> = fc.integer({ min: 1, max: 5 })
  .chain((length) =>
    fc.array(
      fc.oneof(
        {
          weight: 4,
          arbitrary: fc.array(part, { minLength: length, maxLength: length }),
        },
        {
          weight: 1,
          arbitrary: fc.array(fc.nat(1), {
            minLength: length,
            maxLength: length,
          }),
        },
        { weight: 1, arbitrary: values },
        { weight: 1, arbitrary: part },
      ),
      { minLength: 1, maxLength: 60, size: "max" },
    )
  ).map((keys) => [...keys, ...keys.map(twin)]);
