import { assertEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { cartesian } from "./cartesian.ts";

Deno.test("cartesian() varies the last input fastest", () => {
  const rows = cartesian([1, 2], "ab", [true].values());
  assertEquals(rows, [[1, "a", true], [1, "b", true], [2, "a", true], [
    2,
    "b",
    true,
  ]]);
  expectTypeOf(rows).toEqualTypeOf<(readonly [number, string, boolean])[]>();
});

Deno.test("cartesian() has one row for no inputs, and none for an empty input", () => {
  assertEquals(cartesian(), [[]]);
  assertEquals(cartesian([1], []), []);
});
