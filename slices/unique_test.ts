import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import fc from "fast-check";
import { check, Money } from "../internal/_test_values.ts";
import { equals } from "../compare/mod.ts";
import { lists, plainUnique } from "./_test_sequences.ts";
import { unique, uniqueBy } from "./unique.ts";

Deno.test("unique() agrees with a plain search, on any values and on primitives alone", () => {
  const primitives = lists.map((items) =>
    items.filter((x) => typeof x !== "object")
  );
  const integers = fc.array(fc.integer({ min: -40, max: 40 }), {
    maxLength: 100,
    size: "max",
  });
  check(
    fc.property(
      fc.oneof(lists, primitives, integers, fc.array(fc.integer())),
      (items: unknown[]) => {
        assert(equals(unique(items), plainUnique(items)));
        assert(equals(unique(items.values()), plainUnique(items)));
      },
    ),
    600,
  );
});

Deno.test("unique() keeps the first of equal items itself", () => {
  const first = [1];
  assertStrictEquals(unique([0, first, [1]])[1], first);
});

Deno.test("uniqueBy() keeps the first row alone for the same array key", () => {
  const rows = [{ a: 1, b: 2, id: 0 }, { a: 1, b: 2, id: 1 }];
  assertEquals(uniqueBy(rows, (row) => [row.a, row.b]), [rows[0]]);
});

Deno.test("uniqueBy() tells apart keys that glue into one string, or share a hash", () => {
  const keys = [
    ["a,b", "c"],
    ["a", "b,c"],
    [1],
    ["1"],
    new Money(1),
    new Money(3),
    "__proto__",
    "constructor",
  ];
  assertEquals(uniqueBy([...keys, ...keys], (key) => key).length, keys.length);
});

Deno.test("uniqueBy() takes -0 for 0 and NaN for NaN", () => {
  assertEquals(uniqueBy([0, -0], (n) => [n, NaN]), [0]);
});

Deno.test("unique() is right on many integers at the edges of 32 bits, and with a stranger last", () => {
  for (const base of [-(2 ** 31), -3, 2 ** 31 - 7, 2 ** 31 - 3]) {
    for (const last of [base, base + 0.5, base + 1e6, NaN, "0", [0]]) {
      const items = [
        ...Array.from({ length: 100 }, (_, i) => base + i * 3 % 7),
        last,
      ];
      assertEquals(unique(items), plainUnique(items));
    }
  }
});
