// A program may load two copies of this package, and `instanceof` sees only one.
// So our values are known by registered symbols, which all copies share.

/** Marks a record, as an own property that is not enumerable. */
export const RECORD: unique symbol = /* @__PURE__ */ Symbol.for(
  "tuplekit.record",
);

/**
 * A getter on our classes that go by value, such as the wrappers. It gives a
 * name that is the same in every copy.
 *
 * Objects with one brand are handed to each other's `equals` and `compareTo`, so
 * those must read public members only. `hashCode` is handed the `hash` to use,
 * since each copy has a seed of its own.
 */
export const BRAND: unique symbol = /* @__PURE__ */ Symbol.for(
  "tuplekit.brand",
);

/** Whether an object was made by `record`, and does not just inherit from one. */
export function hasRecordMark(object: object): boolean {
  return (object as { [RECORD]?: true })[RECORD] === true &&
    Object.hasOwn(object, RECORD);
}

/** The {@linkcode BRAND} of a value, if it has one. */
export function brandOf(value: unknown): string | undefined {
  return typeof value === "object"
    ? (value as { [BRAND]?: string } | null)?.[BRAND]
    : undefined;
}
