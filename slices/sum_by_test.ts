import { assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { desc } from "../compare/desc.ts";
import { seq } from "./lazy/seq.ts";
import { meanBy, sumBy } from "./sum_by.ts";

/** The sum and the mean, which a chain must give too. */
function totals(...values: unknown[]): unknown[] {
  const same = (value: unknown) => value as number;
  const eager = [sumBy(values, same), meanBy(values, same)];
  assertEquals([seq(values).sumBy(same), seq(values).meanBy(same)], eager);
  return eager;
}

Deno.test("sumBy() and meanBy() skip missing values, and count zeros", () => {
  const missing = [null, undefined, NaN, new Date(NaN), desc(null)];
  assertEquals(totals(), [0, undefined]);
  assertEquals(totals(...missing), [0, undefined]);
  assertEquals(totals(...missing, 0, 3, ...missing), [3, 1.5]);
  assertEquals(totals(...missing, 0n, 3n, ...missing), [3n, 1.5]);
});

Deno.test("sumBy() does not drift, and keeps small values beside large ones", () => {
  const tenths = new Array<number>(100_000).fill(0.1);
  assertEquals([sumBy(tenths, Number), meanBy(tenths, Number)], [10_000, 0.1]);
  assertEquals(totals(1, 1e100, 1, -1e100), [2, 0.5]);
});

Deno.test("sumBy() of whole numbers is their exact sum, rounded once", () => {
  check(fc.property(fc.array(fc.maxSafeInteger()), (numbers) => {
    assertEquals(sumBy(numbers, Number), Number(sumBy(numbers, BigInt)));
  }));
});

Deno.test("sumBy() is infinite only if a value or the whole sum is", () => {
  assertEquals(totals(1, Infinity, 1), [Infinity, Infinity]);
  assertEquals(totals(Infinity, -Infinity), [NaN, NaN]);
  assertEquals(totals(1e308, 1e308), [Infinity, 1e308]);
  assertEquals(totals(1e308, 1e308, -Infinity), [-Infinity, -Infinity]);
  assertEquals(totals(2, 1e308, 1e308, -1e308, -1e308, 1), [3, 0.5]);
});

Deno.test("sumBy() keeps every digit of bigints, and meanBy() divides their exact sum", () => {
  assertEquals(totals(2n ** 64n, 1n)[0], 2n ** 64n + 1n);
  assertEquals(totals(2n ** 64n + 1n, -(2n ** 64n)), [1n, 0.5]);
  assertEquals(totals(2n ** 1023n, 2n ** 1023n), [2n ** 1024n, 2 ** 1023]);
});

Deno.test("sumBy() and meanBy() name the item whose value they cannot add", () => {
  for (const value of ["2", true, [2], new Date(2), desc(2), {}]) {
    assertThrows(
      () => totals(1, null, value),
      TypeError,
      "Cannot sum: the value of item 2 must be a number, a bigint or missing, got ",
    );
  }
  assertThrows(() => totals(0, 1n), TypeError, "item 1 must be a number, as");
  assertThrows(() => totals(null, 0n, 1), TypeError, "item 2 must be a bigint");
  assertThrows(
    () => meanBy(["2"], (text) => text as never),
    TypeError,
    'Cannot take the mean: the value of item 0 must be a number, a bigint or missing, got the string "2". Convert it',
  );
});

Deno.test("sumBy() has the type of its values, and takes no other kind", () => {
  const rows: { n?: number; big: bigint | null; either: number | bigint }[] =
    [];
  expectTypeOf(sumBy(rows, (row) => row.n)).toEqualTypeOf<number>();
  expectTypeOf(sumBy(rows, (row) => row.big)).toEqualTypeOf<bigint | 0>();
  expectTypeOf(seq(rows).sumBy((row) => row.n)).toEqualTypeOf<number>();
  expectTypeOf(seq(rows).sumBy((row) => row.big)).toEqualTypeOf<bigint | 0>();
  expectTypeOf(meanBy(rows, (row) => row.big)).toEqualTypeOf<
    number | undefined
  >();
  expectTypeOf(seq(rows).meanBy((row) => row.n)).toEqualTypeOf<
    number | undefined
  >();
  // @ts-expect-error Text is no number.
  sumBy(rows, (row) => `${row.n}`);
  // @ts-expect-error Numbers and bigints do not mix.
  sumBy(rows, (row) => row.either);
  // @ts-expect-error Numbers and bigints do not mix.
  meanBy(rows, (row) => row.either);
});
