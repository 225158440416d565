import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check } from "../../internal/_test_values.ts";
import { compare } from "../../compare/mod.ts";
import { has, lists } from "../_test_sequences.ts";
import { binarySearch } from "./binary_search.ts";
import { range } from "../range.ts";
import { sortBy } from "./sort_by.ts";

Deno.test("binarySearch() finds the first match, or the place for one", () => {
  check(fc.property(lists, (items) => {
    const [key] = items;
    const sorted = sortBy(items.slice(1), (x) => x);
    assertEquals(binarySearch(sorted, key), [
      sorted.filter((x) => compare(x, key) < 0).length,
      has(sorted, key),
    ]);
  }));
});

Deno.test("binarySearch() looks at few items of a typed array", () => {
  let calls = 0;
  assertEquals(
    binarySearch(Int32Array.from(range(1024)), 1400, (n) => (calls++, n * 2)),
    [700, true],
  );
  assert(calls <= 11);
});

Deno.test("binarySearch() is right when the key is the array that keyOf fills each time", () => {
  const key = [0];
  const keyOf = (n: number) => key.fill(n);
  assertEquals(binarySearch([1, 2, 3, 4], keyOf(4), keyOf), [3, true]);
});
