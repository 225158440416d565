import { assertEquals, assertThrows } from "@std/assert";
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
