import { assertEquals, assertThrows } from "@std/assert";
import { clamp } from "./clamp.ts";

Deno.test("clamp() gives the value or the nearer bound", () => {
  assertEquals([0, 1, 5, 9, 10, NaN].map((n) => clamp(n, 1, 9)), [
    1,
    1,
    5,
    9,
    9,
    9,
  ]);
  assertEquals(clamp([1, 99], [1, 0], [2, 5]), [1, 99]);
});

Deno.test("clamp() refuses bounds in the wrong order", () => {
  assertThrows(
    () => clamp(5, 9, 1),
    RangeError,
    "the low bound (the number 9) comes after",
  );
});
