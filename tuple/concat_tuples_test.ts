import { assertEquals, assertThrows } from "@std/assert";
import { assertTuple } from "./_test_assert.ts";
import { append, concatTuples, prepend, tuple } from "./mod.ts";

Deno.test("concatTuples(), append() and prepend() keep exact types and nesting", () => {
  assertTuple(concatTuples(tuple("a"), [], [1, 2]), ["a", 1, 2]).toEqualTypeOf<
    readonly [string, number, number]
  >();
  assertTuple(concatTuples(["a"], [1] as number[]), ["a", 1]).toEqualTypeOf<
    readonly [string, ...number[]]
  >();
  assertTuple(concatTuples(), []).toEqualTypeOf<readonly []>();
  assertTuple(append(["a"], tuple(1), 2n), ["a", [1], 2n]).toEqualTypeOf<
    readonly [string, readonly [number], bigint]
  >();
  assertTuple(prepend(["a"], 1, 2n), [1, 2n, "a"]).toEqualTypeOf<
    readonly [number, bigint, string]
  >();
});

Deno.test("concatTuples() takes 500,000 items and refuses over 100 million", () => {
  assertEquals(concatTuples(Array(500_000).fill(0), [1]).length, 500_001);
  const half = new Array(60_000_000);
  assertThrows(() => concatTuples(half, half), RangeError, "100 million");
  assertThrows(
    () => concatTuples([1], "ab" as never),
    TypeError,
    "input 1 must be an array",
  );
});
