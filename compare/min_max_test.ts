import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { check, values } from "../internal/_test_values.ts";
import {
  compare,
  comparing,
  desc,
  max,
  maxBy,
  min,
  minBy,
  minMax,
} from "./mod.ts";

Deno.test("min(), max() and their kin pick what a stable sort puts first", () => {
  check(fc.property(fc.array(fc.tuple(values), { minLength: 1 }), (rows) => {
    const least = rows.toSorted(compare)[0];
    const greatest = rows.toSorted(comparing(desc))[0];
    for (
      const found of [
        min(rows),
        minBy(rows, ([x]) => x),
        minMax(rows.values())![0],
      ]
    ) assertStrictEquals(found, least);
    for (
      const found of [
        max(rows),
        maxBy(rows, ([x]) => x),
        minMax(rows.values())![1],
      ]
    ) assertStrictEquals(found, greatest);
  }));
});

Deno.test("min(), max() and their kin give undefined for no items", () => {
  assertEquals([
    min([]),
    max([]),
    minMax([]),
    minBy([], String),
    maxBy([], String),
  ], Array(5).fill(undefined));
});

Deno.test("min() and max() take 500,000 items", () => {
  const items = Array.from({ length: 500_000 }, (_, i) => i);
  assertEquals([min(items), max(items)], [0, 499_999]);
});

Deno.test("min(), max() and their kin name a bad argument", () => {
  assertThrows(
    () => min(1 as never),
    TypeError,
    "must be iterable, got the number 1",
  );
  assertThrows(
    () => minMax(null as never),
    TypeError,
    "must be iterable, got null",
  );
  assertThrows(
    () => maxBy([], "age" as never),
    TypeError,
    "keyOf must be a function",
  );
  assertThrows(
    () => comparing(undefined as never),
    TypeError,
    "keyOf must be a function",
  );
});
