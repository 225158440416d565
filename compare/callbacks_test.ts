import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { assertRefusesCallback } from "../internal/_test_refusals.ts";
import { check, cyclic } from "../internal/_test_values.ts";
import {
  clamp,
  collated,
  comparing,
  deepEquals,
  desc,
  equals,
  max,
  maxBy,
  min,
  minBy,
  minMax,
  nullsLast,
} from "./mod.ts";

Deno.test("a callback that would be ignored is refused, with what to write", () => {
  assertRefusesCallback(min, [[1]], "minBy(items, keyOf)");
  assertRefusesCallback(max, [[1]], "maxBy(items, keyOf)");
  assertRefusesCallback(minMax, [[1]], "minBy(items, keyOf) and maxBy");
  assertRefusesCallback(minBy, [[1], desc], "[first(item), second(item)]");
  assertRefusesCallback(maxBy, [[1], desc], "[first(item), second(item)]");
  assertRefusesCallback(comparing, [desc], "[first(item), second(item)]");
  assertRefusesCallback(clamp, [1, 0, 2], "clamp(value, low, high)");
  assertRefusesCallback(deepEquals, [1, 1], "equals() method");
  assertRefusesCallback(equals, [1, 1], "equals(fn(a), fn(b))");
  assertEquals([[1, 3], [2]].map(max), [3, 2]);
});

Deno.test("a key function may fill and return one array, byte array or Date each time", () => {
  const caseless = new Intl.Collator("en", { sensitivity: "base" });
  const array = [0];
  const bytes = new Uint8Array(1);
  const floats = new Float64Array(1);
  const date = new Date();
  const wrapper = nullsLast(array);
  const keyFunctions: ((n: number) => unknown)[] = [
    (n) => array.fill(n),
    (n) => bytes.fill(n),
    (n) => floats.fill(n),
    (n) => (date.setTime(n), date),
    (n) => (array.fill(n), wrapper),
    (n) => ["a", [array.fill(n)]],
    (n) => desc(array.fill(-n)),
    (n) => [nullsLast(n % 2 ? null : NaN), array.fill(n)],
    (n) => [collated(n % 2 ? "a" : "A", caseless), array.fill(n)],
    (n) => [collated(null, caseless), new Date(0), array.fill(n)],
  ];
  check(fc.property(fc.array(fc.nat(255)), (items) => {
    const sorted = items.toSorted((a, b) => a - b);
    for (const keyOf of keyFunctions) {
      assertEquals(minBy(items, keyOf), sorted[0]);
      assertEquals(maxBy(items, keyOf), sorted.at(-1));
      assertEquals(items.toSorted(comparing(keyOf)), sorted);
    }
  }));
});

Deno.test("a part of a key that is never compared may be anything", () => {
  const payload = [cyclic(), cyclic(), {}];
  let calls = 0;
  const keyOf = (n: number) => (calls++, [n, payload]);
  assertEquals(minBy([2, 1, 3], keyOf), 1);
  assertEquals(comparing(keyOf)(1, 2), -1);
  assertEquals(calls, 5);
});
