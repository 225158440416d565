import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check, Money } from "../internal/_test_values.ts";
import { equals } from "../compare/mod.ts";
import { lists, plainUnique } from "./_test_sequences.ts";
import { countBy } from "./count_by.ts";
import { countOf } from "./count_of.ts";

Deno.test("countBy() agrees with plain counting, in order of first appearance", () => {
  check(fc.property(lists, (keys) => {
    assert(
      equals(
        [...countBy(keys, (key) => key)],
        plainUnique(keys).map((key) => [key, countOf(keys, key)]),
      ),
    );
  }));
});

Deno.test("countBy() merges equal keys and no others", () => {
  const keys = [
    [0, NaN],
    [-0, NaN],
    ["a,b", "c"],
    ["a", "b,c"],
    "__proto__",
    "constructor",
    new Money(1),
    new Money(3),
  ];
  assertEquals([...countBy(keys, (key) => key).values()], [
    2,
    1,
    1,
    1,
    1,
    1,
    1,
  ]);
});
