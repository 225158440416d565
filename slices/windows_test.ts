import { assertEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { windows } from "./windows.ts";

Deno.test("windows() gives only full windows", () => {
  assertEquals(windows([1, 2, 3], 2), [[1, 2], [2, 3]]);
  assertEquals(windows([1, 2, 3, 4, 5, 6], 2, { step: 3 }), [[1, 2], [4, 5]]);
  assertEquals(windows([1], 3), []);
});

Deno.test("windows() has the length in its type", () => {
  expectTypeOf(windows([1], 3)).toEqualTypeOf<
    (readonly [number, number, number])[]
  >();
  expectTypeOf(windows([1], 3 as number)).toEqualTypeOf<
    (readonly number[])[]
  >();
  expectTypeOf(windows([1], 5000)).toEqualTypeOf<(readonly number[])[]>();
});
