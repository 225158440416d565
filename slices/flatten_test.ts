import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { cyclic, nested } from "../internal/_test_values.ts";
import { equals } from "../compare/mod.ts";
import { flatten } from "./flatten.ts";
import { range } from "./range.ts";

Deno.test("flatten() agrees with flat() on arrays", () => {
  const items = [1, [2, [3, [4, []]]], [], "ab", null];
  for (const depth of [0, 1, 2, 3, Infinity]) {
    assert(equals(flatten(items, depth), items.flat(depth as 1)));
  }
});

Deno.test("flatten() opens any iterable but a string", () => {
  assertEquals(flatten([new Set([1]), Int8Array.of(2), "ab"]), [1, 2, "ab"]);
});

Deno.test("flatten() takes 500,000 items, in one array or in many", () => {
  const items = range(500_000);
  assert(equals(flatten([items]), items));
  assert(equals(flatten(items.map((n) => [n])), items));
});

Deno.test("flatten() refuses a cycle, and nesting over 1,000 levels", () => {
  assertEquals(flatten(nested(1000), Infinity), [0]);
  assertThrows(
    () => flatten(nested(1001), Infinity),
    RangeError,
    "1,000 levels",
  );
  assertThrows(
    () => flatten(cyclic(), Infinity),
    RangeError,
    "contains itself",
  );
});

Deno.test("flatten() has the depth in its type", () => {
  expectTypeOf(flatten([[[1]]])).toEqualTypeOf<number[][]>();
  expectTypeOf(flatten([[["a"]]], 2)).toEqualTypeOf<string[]>();
  expectTypeOf(flatten([[[1]]], Infinity)).toEqualTypeOf<
    (number | number[] | number[][])[]
  >();
});

Deno.test("flatten() keeps the order when only some parts have a known length", () => {
  assertEquals(flatten([new Set([1, 2]), [3], [4].values(), [5]]), [
    1,
    2,
    3,
    4,
    5,
  ]);
});
