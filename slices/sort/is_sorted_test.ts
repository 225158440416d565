import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check } from "../../internal/_test_values.ts";
import { desc, equals } from "../../compare/mod.ts";
import { lists } from "../_test_sequences.ts";
import { isSorted } from "./is_sorted.ts";
import { sortBy } from "./sort_by.ts";

Deno.test("isSorted() holds exactly when sorting changes nothing", () => {
  check(fc.property(lists, (items) => {
    const sorted = sortBy(items, (x) => x);
    assert(isSorted(sorted));
    assertEquals(isSorted(items), equals(items, sorted));
    assert(isSorted(sorted.reverse(), desc));
  }));
});

Deno.test("isSorted() is right when keyOf fills and returns the same array each time", () => {
  const key = [0];
  assertEquals(isSorted([2, 1], (n) => key.fill(n)), false);
  assertEquals(isSorted([1, 2], (n) => key.fill(n)), true);
});
