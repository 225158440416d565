import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { check } from "../compare/_test_values.ts";
import { equals } from "../compare/mod.ts";
import { lists, naturals } from "./_test_sequences.ts";
import { zip, zipLongest, zipWith } from "./zip.ts";

Deno.test("zip() agrees with indexing, for any number and kind of inputs", () => {
  check(
    fc.property(fc.array(lists, { minLength: 1, maxLength: 5 }), (inputs) => {
      const length = Math.min(...inputs.map((input) => input.length));
      const rows = Array.from(
        { length },
        (_, i) => inputs.map((input) => input[i]),
      );
      const mixed = () =>
        inputs.map((input, i) => i % 2 ? input : input.values());
      assert(equals(zip(...inputs), rows));
      assert(equals(zip(...mixed()), rows));
      assert(equals(zipWith(...mixed(), (...row) => row), rows));
    }),
    100,
  );
});

Deno.test("zip() of nothing is empty", () => {
  assertEquals([zip(), zipLongest(), zipWith(() => 1), zip([], [1])], [
    [],
    [],
    [],
    [],
  ]);
});

Deno.test("zip() closes an endless input, and reads no more of it than an array needs", () => {
  const [first, second] = [naturals(), naturals()];
  assertEquals(zip(first, ["a", "b"]), [[0, "a"], [1, "b"]]);
  assertEquals([first.read, first.closed], [2, true]);
  assertEquals(zip(second, "a"), [[0, "a"]]);
  assert(second.closed);
});

Deno.test("zip() closes the other inputs when one throws", () => {
  const source = naturals();
  function* failing() {
    yield 1;
    throw new Error("broken");
  }
  assertThrows(() => zip(source, failing()), Error, "broken");
  assert(source.closed);
});

Deno.test("zipLongest() fills with undefined", () => {
  assertEquals(zipLongest([1], "ab", []), [[1, "a", undefined], [
    undefined,
    "b",
    undefined,
  ]]);
});

Deno.test("zipWith() refuses more inputs than a call can take", () => {
  assertThrows(
    () => zipWith(...Array<number[]>(1001).fill([1]), () => 0),
    RangeError,
    "at most 1,000",
  );
});

Deno.test("zip() and its variants keep exact types", () => {
  expectTypeOf(zip([1], "a", new Set([true]))).toEqualTypeOf<
    (readonly [number, string, boolean])[]
  >();
  expectTypeOf(zipLongest([1], "a")).toEqualTypeOf<
    (readonly [number | undefined, string | undefined])[]
  >();
  expectTypeOf(zipWith([1], ["a"], (n, s) => s.repeat(n))).toEqualTypeOf<
    string[]
  >();
  // @ts-expect-error: the second item is a string
  zipWith([1], ["a"], (a: number, b: number) => a + b);
});
