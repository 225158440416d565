import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { check, Money, scalars, values } from "../../internal/_test_values.ts";
import { collated, compare, desc } from "../../compare/mod.ts";
import { sortBy } from "./sort_by.ts";

/** Holds `sortBy` to the plain stable sort that its fast paths stand in for. */
function assertSortsAsCompare(keys: unknown[]) {
  const rows = keys.map((_, i) => i);
  assertEquals(
    sortBy(rows, (i) => keys[i]),
    rows.toSorted((a, b) => compare(keys[a], keys[b])),
  );
}

const many = <T>(item: fc.Arbitrary<T>) =>
  fc.array(item, { maxLength: 400, size: "max" });

Deno.test("sortBy() orders array keys by value, not as text", () => {
  assertEquals(sortBy([20, 8], (n) => [0, n]), [8, 20]);
});

Deno.test("sortBy() puts NaN last among numbers", () => {
  assertEquals(sortBy([3, NaN, 1], (n) => n), [1, 3, NaN]);
});

Deno.test("sortBy() calls the key function once an item and leaves the input alone", () => {
  const input = [3, 1, 2];
  const calls: unknown[] = [];
  sortBy(input, (...args) => calls.push(args) && args[0]);
  assertEquals(calls, [[3], [1], [2]]);
  assertEquals(input, [3, 1, 2]);
});

Deno.test("sortBy() takes any iterable, an empty one too", () => {
  assertEquals(sortBy(new Set("cab"), (c) => c), ["a", "b", "c"]);
  assertEquals(sortBy([], (x) => x), []);
});

Deno.test("sortBy() agrees with compare() on keys of every kind and shape", () => {
  check(fc.property(many(values), assertSortsAsCompare), 40);
  check(fc.property(many(scalars), assertSortsAsCompare), 40);
});

Deno.test("sortBy() agrees with compare() on every sort of column, in both directions", () => {
  const column = fc.constantFrom<fc.Arbitrary<unknown>>(
    fc.integer({ min: -2, max: 2 }),
    fc.integer(),
    fc.double(),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.double({ min: 0, max: 1e-320, noNaN: true }),
    fc.integer({ min: 0, max: 200 }).map((n) => 2 ** n),
    fc.constantFrom("", "a", "ab", "b"),
    fc.constantFrom("\uffff", "😀", "\ud800", "a"),
    fc.constantFrom(null, undefined, true, false, 0, -0, NaN, 1n),
    fc.nat(3).map((n) => new Date(n)),
    fc.nat(3).map((n) => new Money(n)),
  );
  const directed = fc.tuple(column, fc.boolean()).map(([part, down]) =>
    down ? part.map(desc) : part
  );
  const keys = fc.array(directed, { minLength: 1, maxLength: 3 })
    .chain((parts) => many(fc.tuple(...parts)));
  check(fc.property(keys, assertSortsAsCompare), 400);
});

Deno.test("sortBy() copes when the shape of the key changes half way", () => {
  assertSortsAsCompare([[1, desc(1)], [1, desc(2)], [1], [0, desc(5), 1]]);
  assertSortsAsCompare([[desc(1)], [desc(2)], [undefined], [null], [desc(3)]]);
  assertSortsAsCompare([desc(1), null, desc(2)]);
});

Deno.test("sortBy() follows a collator", () => {
  const swedish = new Intl.Collator("sv");
  assertEquals(sortBy(["ä", "z", "a"], (w) => [desc(collated(w, swedish))]), [
    "ä",
    "z",
    "a",
  ]);
});

Deno.test("sortBy() looks at a part with no order only when the parts before it tie", () => {
  const rows = Array.from({ length: 100 }, (_, i) => 99 - i);
  assertEquals(sortBy(rows, (n) => [n, {}]), rows.toReversed());
  assertThrows(
    () => sortBy(rows, (n) => [n % 2, [{}]]),
    TypeError,
    "at [1][0]: an object has no order",
  );
});

Deno.test("sortBy() names a bad argument", () => {
  assertThrows(
    () => sortBy(null as never, String),
    TypeError,
    "must be iterable, got null",
  );
  assertThrows(
    () => sortBy([], "age" as never),
    TypeError,
    'got the string "age"',
  );
});
