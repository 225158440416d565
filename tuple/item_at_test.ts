import { assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { itemAt, tuple } from "./mod.ts";

const row = tuple("a", 1, undefined);

Deno.test("itemAt() reads from either end, with the exact type", () => {
  assertEquals([itemAt(row, 0), itemAt(row, -2), itemAt(row, 2)], [
    "a",
    1,
    undefined,
  ]);
  expectTypeOf(itemAt(row, -3)).toEqualTypeOf<string>();
  expectTypeOf(itemAt(row, 1)).toEqualTypeOf<number>();
  expectTypeOf(itemAt(row, 0 as 0 | 1)).toEqualTypeOf<string | number>();
  expectTypeOf(itemAt(row, 1 as number)).toEqualTypeOf<
    string | number | undefined
  >();
  expectTypeOf(itemAt([1, 2] as number[], 1)).toEqualTypeOf<number>();
});

Deno.test("itemAt() refuses an index out of range, when compiled and when run", () => {
  assertThrows(
    // @ts-expect-error: past the end
    () => itemAt(row, 3),
    RangeError,
    "index 3 is outside a tuple of length 3",
  );
  // @ts-expect-error: before the start
  assertThrows(() => itemAt(row, -4), RangeError, "index -4");
  assertThrows(
    // @ts-expect-error: a fraction
    () => itemAt(row, 0.5),
    RangeError,
    "must be an integer, got 0.5",
  );
  assertThrows(() => itemAt(row, NaN), RangeError, "got NaN");
  assertThrows(() => itemAt(row, "0" as never), TypeError, "must be a number");
});
