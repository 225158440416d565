import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { equals } from "../compare/mod.ts";
import { lists, plainUnique } from "./_test_sequences.ts";
import { countOf } from "./count_of.ts";
import { duplicates, isUnique, singles } from "./duplicates.ts";

Deno.test("isUnique(), duplicates() and singles() agree with counting", () => {
  check(fc.property(lists, (items) => {
    const distinct = plainUnique(items);
    assertEquals(isUnique(items), distinct.length === items.length);
    assert(
      equals(duplicates(items), distinct.filter((x) => countOf(items, x) > 1)),
    );
    assert(
      equals(singles(items), distinct.filter((x) => countOf(items, x) === 1)),
    );
  }));
});

Deno.test("isUnique(), duplicates() and singles() compare keys if asked", () => {
  const words = ["one", "ONE", "Two"];
  const lower = (word: string) => word.toLowerCase();
  assertEquals([
    isUnique(words, lower),
    duplicates(words, lower),
    singles(words, lower),
  ], [false, ["one"], ["Two"]]);
});
