import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { naturals } from "./_test_sequences.ts";
import { zipStrict } from "./zip_strict.ts";

Deno.test("zipStrict() zips inputs of one length", () => {
  assertEquals(zipStrict([1, 2], new Set("ab")), [[1, "a"], [2, "b"]]);
  assertEquals(zipStrict(), []);
  expectTypeOf(zipStrict([1], ["a"])).toEqualTypeOf<
    (readonly [number, string])[]
  >();
});

Deno.test("zipStrict() names the inputs whose lengths differ", () => {
  assertThrows(
    () => zipStrict([1, 2, 3], [1, 2]),
    RangeError,
    "Cannot zip strictly: input 0 has 3 items and input 1 has 2",
  );
  assertThrows(
    () => zipStrict("a", [1], "abc"),
    RangeError,
    "input 0 has 1 item and input 2 has more than 1",
  );
});

Deno.test("zipStrict() refuses and closes an endless input beside a finite one", () => {
  const source = naturals();
  assertThrows(() => zipStrict(source, [1, 2]), RangeError, "more than 2");
  assert(source.closed);
});
