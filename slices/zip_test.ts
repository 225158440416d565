import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { equals } from "../compare/mod.ts";
import { lists, naturals } from "./_test_sequences.ts";
import { seq } from "./lazy/seq.ts";
import { zip, zipWith } from "./zip.ts";
import { zipLongest } from "./zip_longest.ts";
import { zipStrict } from "./zip_strict.ts";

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

const ZIPS: ((...inputs: Iterable<unknown>[]) => unknown)[] = [
  zip,
  zipStrict,
  (...inputs) => zipWith(...inputs, () => 0),
  (first, ...others) => seq(first!).zip(...others).toArray(),
];

/** An endless source that counts its open iterators, whether read or not. */
function resource(onClose = () => {}) {
  return {
    open: 0,
    [Symbol.iterator](): Iterator<number> {
      this.open++;
      return {
        next: () => ({ value: 0 }),
        return: () => {
          this.open--;
          onClose();
          return { done: true, value: undefined };
        },
      };
    },
  };
}

function fail(message: string): never {
  throw new Error(message);
}

Deno.test("every zip leaves nothing open when a later input is bad or cannot be opened", () => {
  for (const zipAll of ZIPS) {
    const source = resource();
    assertThrows(() => zipAll(source, null as never), TypeError, "input 1");
    const locked = { [Symbol.iterator]: () => fail("locked") };
    assertThrows(() => zipAll(source, locked), Error, "locked");
    assertEquals(source.open, 0);
  }
});

Deno.test("every zip closes all inputs though one fails to close, and throws the first error", () => {
  for (const zipAll of ZIPS) {
    const [stuck, source] = [resource(() => fail("stuck")), resource()];
    assertThrows(() => zipAll(stuck, source, "a"), Error, "stuck");
    const broken = seq([1]).map(() => fail("broken"));
    assertThrows(() => zipAll(stuck, source, broken), Error, "broken");
    assertEquals([stuck.open, source.open], [0, 0]);
  }
});

Deno.test("zip() reads no more of an endless input than a typed array needs", () => {
  const source = naturals();
  assertEquals(zip(source, Int8Array.of(7, 8)), [[0, 7], [1, 8]]);
  assertEquals([source.read, source.closed], [2, true]);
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
