import { assert, assertEquals, assertThrows } from "@std/assert";
import { assertTuple } from "./_test_assert.ts";
import { isTuple, toTuple, tuple, unit } from "./tuple.ts";

Deno.test("tuple() makes a frozen plain array with exact types", () => {
  assertTuple(tuple(1, "a"), [1, "a"]).toEqualTypeOf<
    readonly [number, string]
  >();
  assertTuple(tuple(3), [3]).toEqualTypeOf<readonly [number]>();
  assertTuple(tuple(undefined), [undefined]).toEqualTypeOf<
    readonly [undefined]
  >();
  assertTuple(unit, []).toEqualTypeOf<readonly []>();
  // @ts-expect-error: a tuple is readonly
  assertThrows(() => tuple(1)[0] = 2, TypeError);
});

Deno.test("toTuple() copies any iterable and leaves it unfrozen", () => {
  const source = [1, 2];
  assertTuple(toTuple(source), [1, 2]).toEqualTypeOf<readonly number[]>();
  assertTuple(toTuple([1, "a"]), [1, "a"]).toEqualTypeOf<
    readonly [number, string]
  >();
  assertTuple(toTuple(Int8Array.of(1)), [1]).toEqualTypeOf<readonly number[]>();
  assertTuple(toTuple("a😀"), ["a", "😀"]).toEqualTypeOf<readonly string[]>();
  assertEquals(Object.keys(toTuple(new Array(2))), ["0", "1"]);
  assert(!Object.isFrozen(source));
});

Deno.test("toTuple() reads 500,000 items from an iterator, nested arrays whole", () => {
  const items = Array.from({ length: 500_000 }, (_, i) => i % 1000 ? i : [i]);
  assertTuple(toTuple(items.values()), items);
});

Deno.test("toTuple() refuses what is not iterable, or too long", () => {
  assertThrows(
    () => toTuple({ length: 1 } as never),
    TypeError,
    "must be iterable, got an object",
  );
  assertThrows(
    () => toTuple(new Array(100_000_001)),
    RangeError,
    "100 million",
  );
});

Deno.test("isTuple() is true for frozen arrays alone", () => {
  assertEquals(
    [unit, Object.freeze([1]), [], "a", null, Object.freeze({ length: 0 })].map(
      isTuple,
    ),
    [true, true, false, false, false, false],
  );
});

Deno.test("toTuple() keeps the type of a generic tuple", () => {
  const copy = <T extends readonly unknown[]>(items: T): Readonly<T> =>
    toTuple(items);
  assertEquals(copy([1, "a"] as const), [1, "a"]);
});
