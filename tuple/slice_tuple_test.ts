import { assertThrows } from "@std/assert";
import { assertTuple } from "./_test_assert.ts";
import { sliceTuple, tuple } from "./mod.ts";

const row = tuple("a", 1, 2n);

Deno.test("sliceTuple() has the type of what it returns, for any bounds", () => {
  assertTuple(sliceTuple(row), ["a", 1, 2n]).toEqualTypeOf<typeof row>();
  assertTuple(sliceTuple(row, 1), [1, 2n]).toEqualTypeOf<
    readonly [number, bigint]
  >();
  assertTuple(sliceTuple(row, -1), [2n]).toEqualTypeOf<readonly [bigint]>();
  assertTuple(sliceTuple(row, 1, 2), [1]).toEqualTypeOf<readonly [number]>();
  assertTuple(sliceTuple(row, -2, 2), [1]).toEqualTypeOf<readonly [number]>();
  assertTuple(sliceTuple(row, 0, -1), ["a", 1]).toEqualTypeOf<
    readonly [string, number]
  >();
  assertTuple(sliceTuple(row, -2, -1), [1]).toEqualTypeOf<readonly [number]>();
  assertTuple(sliceTuple(row, -9, 9), ["a", 1, 2n]).toEqualTypeOf<typeof row>();
  assertTuple(sliceTuple(row, 2, 1), []).toEqualTypeOf<readonly []>();
  assertTuple(sliceTuple(row, 1 as number, 2), [1]).toEqualTypeOf<
    readonly (string | number | bigint)[]
  >();
  assertTuple(sliceTuple(row, 2, Infinity), [2n]).toEqualTypeOf<
    readonly (string | number | bigint)[]
  >();
});

Deno.test("sliceTuple() refuses a bound that is no integer", () => {
  assertThrows(
    () => sliceTuple(row, NaN),
    RangeError,
    "the start must be an integer",
  );
  assertThrows(
    () => sliceTuple(row, 0, 1.5),
    RangeError,
    "the end must be an integer",
  );
});

Deno.test("sliceTuple() agrees with slice(), for bounds of any size", () => {
  const bounds = [
    undefined,
    -Infinity,
    -1e300,
    -4,
    -1,
    -0,
    2,
    4,
    2 ** 53,
    Infinity,
  ];
  const items: number[] = [1, 2, 3];
  for (const start of bounds) {
    for (const end of bounds) {
      assertTuple(sliceTuple(items, start, end), items.slice(start, end));
    }
  }
});

Deno.test("sliceTuple() reads only the items that it keeps", () => {
  const items: number[] = Object.defineProperty([1, 2, 3], 2, {
    get: () => {
      throw new Error("read");
    },
  });
  assertTuple(sliceTuple(items, 0, 2), [1, 2]);
});
