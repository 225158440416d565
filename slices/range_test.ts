import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { range, rangeInclusive } from "./range.ts";

Deno.test("range() excludes the end, and rangeInclusive() includes it", () => {
  assertEquals([range(3), range(0, 5, 2), range(5, 0, -2)], [[0, 1, 2], [
    0,
    2,
    4,
  ], [5, 3, 1]]);
  assertEquals([
    range(2, 2),
    range(2, 0),
    range(0, 2, -1),
    rangeInclusive(2, 1),
  ], [[], [], [], []]);
  assertEquals([
    rangeInclusive(2, 2),
    rangeInclusive(0, 3, 2),
    rangeInclusive(1, -1, -1),
  ], [[2], [0, 2], [1, 0, -1]]);
});

Deno.test("range() does not drift on a fractional step", () => {
  assertEquals(range(0, 1, 0.1), [
    0,
    0.1,
    0.2,
    0.3,
    0.4,
    0.5,
    0.6,
    0.7,
    0.8,
    0.9,
  ]);
  const cents = fc.integer({ min: -300, max: 300 });
  check(fc.property(cents, cents, cents.filter(Boolean), (start, end, step) => {
    assertEquals(
      range(start / 100, end / 100, step / 100),
      range(start, end, step).map((n) => n / 100),
    );
    assertEquals(
      rangeInclusive(start / 100, end / 100, step / 100),
      rangeInclusive(start, end, step).map((n) => n / 100),
    );
  }));
});

Deno.test("range() does not drift on the way to an end that is no decimal", () => {
  assertEquals(range(0, Math.PI, 0.1), range(32).map((n) => n / 10));
  assertEquals(rangeInclusive(1, 1 / 3, -0.1), [
    1,
    0.9,
    0.8,
    0.7,
    0.6,
    0.5,
    0.4,
  ]);
  assertEquals(range(0, 0.1 + 0.2, 0.1), [0, 0.1, 0.2]);
});

Deno.test("range() lands on the end with a step that is no decimal", () => {
  for (let parts = 1; parts < 200; parts++) {
    assertEquals(range(0, Math.PI, Math.PI / parts).length, parts);
    assertEquals(rangeInclusive(0, 1, 1 / parts).slice(parts), [1]);
  }
});

Deno.test("range() counts exactly up to the largest safe integer", () => {
  const top = Number.MAX_SAFE_INTEGER;
  assertEquals(rangeInclusive(top - 2, top), [top - 2, top - 1, top]);
  assertEquals(range(top - 3, top, 2), [top - 3, top - 1]);
});

Deno.test("range() refuses a step of zero and an endless bound", () => {
  assertThrows(() => range(0, 1, 0), RangeError, "must not be zero");
  assertThrows(() => range(0, Infinity), RangeError, "must be finite");
});

Deno.test("range() is exact for all safe integers", () => {
  const [now, day] = [1.7e15, 86400e6];
  assertEquals(range(now, now + day + 1, day), [now, now + day]);
  assertEquals(rangeInclusive(now, now + day - 1, day), [now]);
  assertEquals(rangeInclusive(now, now + day + 1, day), [now, now + day]);
  const large = fc.maxSafeInteger();
  check(fc.property(large, large, large, (start, end, step) => {
    fc.pre(step !== 0 && Math.abs((end - start) / step) < 1000);
    const all = [];
    const last = BigInt(end);
    for (
      let n = BigInt(start);
      step > 0 ? n <= last : n >= last;
      n += BigInt(step)
    ) {
      all.push(Number(n));
    }
    assertEquals(rangeInclusive(start, end, step), all);
    assertEquals(range(start, end, step), all.filter((n) => n !== end));
  }));
});

Deno.test("range() holds its start, however small the span is beside the step", () => {
  assertEquals(range(0, 1e-300, 1e300), [0]);
  assertEquals(range(0, -Number.MIN_VALUE, -Number.MAX_VALUE), [0]);
  assertEquals(rangeInclusive(0, 1e-300, 1e300), [0]);
  assertEquals(range(0, 1e-300, -1e300), []);
  assertEquals(rangeInclusive(0, -1e-300, 1e300), []);
});

Deno.test("range() takes ends whose distance overflows", () => {
  const top = Number.MAX_VALUE;
  assertEquals(range(-1e308, 1e308, 1e308), [-1e308, 0]);
  assertEquals(range(1.5e308, -1.6e308, -1e308), [
    1.5e308,
    5e307,
    -5e307,
    -1.5e308,
  ]);
  assertEquals(rangeInclusive(-top, top, top), [-top, 0, top]);
  assertEquals(range(-3 * 2 ** 1022, top, 2 ** 1023).at(-1), 3 * 2 ** 1022);
});

Deno.test("range() gives the decimals that you would write, at any size", () => {
  const digits = fc.integer({ min: -50, max: 50 });
  const power = fc.integer({ min: -300, max: 300 });
  check(
    fc.property(
      digits,
      digits,
      digits.filter(Boolean),
      power,
      (start, end, step, power) => {
        const scaled = (n: number) => Number(`${n}e${power}`);
        for (const make of [range, rangeInclusive]) {
          assertEquals(
            make(scaled(start), scaled(end), scaled(step)),
            make(start, end, step).map(scaled),
          );
        }
      },
    ),
  );
});

Deno.test("range() is exact on a step that is a power of two", () => {
  const numbers = range(0, 1 / 64, 2 ** -20);
  assertEquals(numbers, range(2 ** 14).map((n) => n / 2 ** 20));
});

Deno.test("range() starts at the start and stays short of the end, for any finite numbers", () => {
  assertEquals(range(1e16, 1e16 + 4, 1), [1e16, 1e16, 1e16 + 2]);
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  const parts = fc.double({ min: 0.01, max: 50, noNaN: true });
  check(fc.property(finite, finite, parts, (a, b, parts) => {
    const [start, end] = [Math.min(a, b), Math.max(a, b)];
    const step = end / parts - start / parts;
    fc.pre(start < end && step > 0 && step < Infinity);
    const numbers = range(start, end, step);
    assert(numbers[0] === start);
    assert(numbers.every((n, i) => n < end && n >= (numbers[i - 1] ?? start)));
  }));
});
