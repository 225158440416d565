import { assertEquals, assertThrows } from "@std/assert";
import { enumerate } from "./enumerate.ts";
import { seq } from "./lazy/seq.ts";

Deno.test("enumerate() counts from the start it is given", () => {
  assertEquals(enumerate(new Set("ab")), [[0, "a"], [1, "b"]]);
  assertEquals(enumerate(["a"], -1), [[-1, "a"]]);
});

Deno.test("enumerate() refuses to give two items one index", () => {
  const top = Number.MAX_SAFE_INTEGER;
  assertEquals(enumerate("ab", top - 1), [[top - 1, "a"], [top, "b"]]);
  assertThrows(() => enumerate("ab", top), RangeError, "largest safe integer");
  assertThrows(() => seq("ab").enumerate(top).toArray(), RangeError, "item 1");
});
