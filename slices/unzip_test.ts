import { assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { unzip } from "./unzip.ts";
import { zip } from "./zip.ts";

Deno.test("unzip() undoes zip()", () => {
  const columns = unzip(zip([1, 2], "ab", [true, false]));
  assertEquals(columns, [[1, 2], ["a", "b"], [true, false]]);
  expectTypeOf(columns).toEqualTypeOf<
    readonly [number[], string[], boolean[]]
  >();
  expectTypeOf(unzip([[1, "a"], [2, "b"]])).toEqualTypeOf<
    readonly [number[], string[]]
  >();
});

Deno.test("unzip() of no rows is empty, unless it is given a width", () => {
  assertEquals(unzip([] as number[][]), []);
  assertEquals(unzip([] as [1, 2][], 2), [[], []]);
});

Deno.test("unzip() refuses ragged rows", () => {
  assertThrows(
    () => unzip([[1, 2], [3]]),
    RangeError,
    "row 1 must have length 2, got 1",
  );
  assertThrows(
    () => unzip([[1], "a" as never]),
    TypeError,
    "row 1 must be an array",
  );
});
