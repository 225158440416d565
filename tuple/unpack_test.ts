import { assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { assertTuple } from "./_test_assert.ts";
import { tuple, tupled, unpack, untupled } from "./mod.ts";

const repeat = (text: string, times: number) => text.repeat(times);

Deno.test("unpack() passes the items as typed arguments", () => {
  assertEquals(unpack(tuple("a", 2), repeat), "aa");
  assertEquals(unpack(["a", 2], (text) => text.toUpperCase()), "A");
  // @ts-expect-error: the number is missing
  unpack(["a"], repeat);
});

Deno.test("unpack() refuses more items than a call can take", () => {
  assertEquals(
    unpack(Array(60_000).fill(1), (...items) => items.length),
    60_000,
  );
  assertThrows(
    () => unpack(Array(500_000).fill(1), Math.max),
    RangeError,
    "at most 60,000 arguments",
  );
  assertThrows(
    () => unpack("ab" as never, String),
    TypeError,
    "must be an array",
  );
});

Deno.test("tupled() and untupled() undo each other", () => {
  expectTypeOf(tupled(repeat)).toEqualTypeOf<
    (items: readonly [string, number]) => string
  >();
  expectTypeOf(untupled(tupled(repeat))).toEqualTypeOf<typeof repeat>();
  assertEquals(untupled(tupled(repeat))("a", 3), "aaa");
  assertTuple(untupled((items: readonly number[]) => items)(1, 2), [1, 2]);
  assertThrows(() => tupled(null as never), TypeError, "must be a function");
});
