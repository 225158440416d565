import { assertEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { equals } from "../compare/mod.ts";
import { lists, plainUnique } from "./_test_sequences.ts";
import { range } from "./range.ts";
import { union, unionBy } from "./union.ts";

Deno.test("union() keeps the first of equal items, across any number of inputs", () => {
  check(
    fc.property(
      lists,
      lists,
      lists,
      (a, b, c) => equals(union(a, b, c), plainUnique([...a, ...b, ...c])),
    ),
    100,
  );
  assertEquals(union(), []);
  expectTypeOf(union([1], ["a"])).toEqualTypeOf<(number | string)[]>();
});

Deno.test("union() takes 500,000 items", () => {
  assertEquals(union(range(500_000), [-1, 0]).length, 500_001);
});

Deno.test("unionBy() compares keys", () => {
  assertEquals(unionBy([1, -1], [-2, 2], Math.abs), [1, -2]);
});
