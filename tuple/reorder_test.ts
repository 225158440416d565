import { assertTuple } from "./_test_assert.ts";
import { comparing, desc } from "../compare/mod.ts";
import { reverseTuple, sortTuple, tuple } from "./mod.ts";

Deno.test("reverseTuple() reverses the items and the type", () => {
  assertTuple(reverseTuple(tuple("a", 1, 2n)), [2n, 1, "a"]).toEqualTypeOf<
    readonly [bigint, number, string]
  >();
  assertTuple(reverseTuple([1, 2] as number[]), [2, 1]).toEqualTypeOf<
    readonly number[]
  >();
  assertTuple(reverseTuple(["a", 1] as [string, ...number[]]), [1, "a"])
    .toEqualTypeOf<readonly [...number[], string]>();
});

Deno.test("sortTuple() sorts by compare() and keeps the length in the type", () => {
  assertTuple(sortTuple(tuple(10, NaN, 9)), [9, 10, NaN]).toEqualTypeOf<
    readonly [number, number, number]
  >();
  assertTuple(sortTuple([1, "a"]), ["a", 1]).toEqualTypeOf<
    readonly [string | number, string | number]
  >();
});

Deno.test("sortTuple() lets the comparator place undefined", () => {
  assertTuple(sortTuple([1, undefined, 2], comparing(desc)), [undefined, 2, 1]);
});
