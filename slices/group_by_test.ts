import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { check, Money } from "../internal/_test_values.ts";
import { equals } from "../compare/mod.ts";
import { lists, plainUnique } from "./_test_sequences.ts";
import { TupleMap } from "../keyed/mod.ts";
import { countBy } from "./count_by.ts";
import { groupBy } from "./group_by.ts";
import { range } from "./range.ts";
import { isSorted } from "./sort/is_sorted.ts";

Deno.test("groupBy() agrees with filtering, in order of first appearance", () => {
  check(fc.property(lists, (keys) => {
    const rows = range(keys.length);
    const groups = groupBy(rows, (i) => keys[i]);
    assert(
      equals(
        [...groups],
        plainUnique(keys).map((key) => [
          key,
          rows.filter((i) => equals(keys[i], key)),
        ]),
      ),
    );
  }));
});

Deno.test("groupBy() tells apart keys that glue into one string, or share a hash", () => {
  const keys = [
    ["a,b", "c"],
    ["a", "b,c"],
    [1],
    ["1"],
    new Money(1),
    new Money(3),
  ];
  assertEquals(groupBy(keys, (key) => key).size, 6);
});

Deno.test("groupBy() takes the names of Object.prototype as ordinary keys", () => {
  assertEquals([...groupBy(["__proto__", "constructor"], (name) => name)], [[
    "__proto__",
    ["__proto__"],
  ], ["constructor", ["constructor"]]]);
});

Deno.test("groupBy() takes -0 for 0 and NaN for NaN", () => {
  assertEquals(groupBy([0, -0], (n) => [n, NaN]).get([0, NaN]), [0, -0]);
});

Deno.test("groupBy() copes with a key function that reuses its array", () => {
  const key = [0];
  assertEquals([...groupBy([1, 2, 1], (n) => key.fill(n))], [[[1], [1, 1]], [[
    2,
  ], [2]]]);
});

Deno.test("groupBy() has the shape of the key in its type", () => {
  const groups = groupBy(["a"], (word) => [word.length, word]);
  // @ts-expect-error: one item short
  assertEquals(groups.get([1]), undefined);
});

Deno.test("groupBy() gives what Map.groupBy does, whether primitive keys repeat early or late", () => {
  const items = Array.from({ length: 30_000 }, (_, i) => i * 7);
  const keyOf = (n: number) => n % 9 ? n % 3000 : [NaN, -0, "1"][n / 9 % 3];
  assertEquals([...groupBy(items, keyOf)], [...Map.groupBy(items, keyOf)]);
});

Deno.test("groupBy() and its relatives refuse a function that they would ignore", () => {
  for (const group of [groupBy, countBy, TupleMap.groupBy, isSorted]) {
    assertThrows(
      () => Reflect.apply(group, null, [[1], String, String]),
      TypeError,
      "Write one keyOf that returns a tuple",
    );
  }
});

Deno.test("groupBy() and countBy() are right when keyOf fills and returns the same array each time", () => {
  const key = [0];
  const keyOf = (n: number) => key.fill(n % 2);
  assertEquals([...groupBy([1, 2, 3], keyOf)], [[[1], [1, 3]], [[0], [2]]]);
  assertEquals([...countBy([1, 2, 3], keyOf)], [[[1], 2], [[0], 1]]);
});
