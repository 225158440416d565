import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { Decimal } from "decimal.js";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { check } from "../../internal/_test_values.ts";
import { arrayClassOf, DTYPES } from "../_dtypes.ts";
import { fitsDtype, toDtype } from "./to_dtype.ts";

Deno.test("toDtype() accepts an integer exactly when a typed array keeps it", () => {
  const edges = fc.tuple(
    fc.constantFrom(0, 7, 8, 15, 16, 31, 32),
    fc.constantFrom(-1, 1),
    fc.constantFrom(-1, 0, 0.5, 1),
  )
    .map(([bits, sign, step]) => sign * 2 ** bits + step);
  check(
    fc.property(fc.constantFrom(...DTYPES.slice(2)), edges, (dtype, n) => {
      const kept = new (arrayClassOf(dtype))(1).fill(n)[0] === n;
      assertEquals(fitsDtype(n, dtype), kept);
      if (kept) assertEquals(toDtype(n, dtype), n);
      else assertThrows(() => toDtype(n, dtype), RangeError, dtype);
    }),
    2000,
  );
});

Deno.test("toDtype() gives 64-bit integers as bigints, up to their limits", () => {
  expectTypeOf(toDtype(1, "int64")).toEqualTypeOf<bigint>();
  expectTypeOf(toDtype(1n, "int8")).toEqualTypeOf<number>();
  assertEquals(toDtype(2n ** 64n - 1n, "uint64"), 2n ** 64n - 1n);
  assertEquals(toDtype(-(2 ** 63), "int64"), -(2n ** 63n));
  assertThrows(() => toDtype(2 ** 63, "int64"), RangeError, "overflows");
  assertThrows(() => toDtype(-1, "uint64"), RangeError, "overflows");
});

Deno.test("toDtype() rounds floats, but not to infinity", () => {
  assertEquals(toDtype(0.1, "float32"), Math.fround(0.1));
  assertEquals(toDtype(-Infinity, "float32"), -Infinity);
  assertEquals(toDtype(NaN, "float64"), NaN);
  assertThrows(() => toDtype(1e39, "float32"), RangeError, "overflows");
  assertThrows(() => toDtype(10n ** 400n, "float64"), RangeError, "overflows");
});

Deno.test("toDtype() names the cause of a refusal", () => {
  assertStrictEquals(toDtype(-0, "uint8"), 0);
  assertThrows(() => toDtype(1.5, "int8"), RangeError, "fraction");
  assertThrows(() => toDtype(NaN, "int64"), RangeError, "cannot be NaN");
  assertThrows(
    () => toDtype("1" as never, "int8"),
    TypeError,
    "a number or a bigint",
  );
  assertThrows(() => toDtype(1, "int" as never), RangeError, "one of float64");
  assertEquals(fitsDtype("1", "int8"), false);
});

Deno.test("toDtype() rounds a bigint to the nearest float32", () => {
  const halfway = 2n ** 60n + 2n ** 36n;
  assertEquals(toDtype(halfway, "float32"), 2 ** 60);
  assertEquals(toDtype(halfway + 1n, "float32"), 2 ** 60 + 2 ** 37);
  assertEquals(toDtype(-halfway - 1n, "float32"), -(2 ** 60 + 2 ** 37));
});

Deno.test("toDtype() shows every digit of a number just out of range", () => {
  assertThrows(
    () => toDtype(2 ** 63, "int64"),
    RangeError,
    "got 9223372036854775808",
  );
});

Deno.test("toDtype() says what to write for a Decimal", () => {
  const decimal = new Decimal(1) as never;
  assertThrows(
    () => toDtype(decimal, "int64"),
    TypeError,
    "its text to parseDtype",
  );
});
