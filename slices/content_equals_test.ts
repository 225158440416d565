import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check, twin } from "../internal/_test_values.ts";
import { equals } from "../compare/mod.ts";
import { lists } from "./_test_sequences.ts";
import { contentEquals } from "./content_equals.ts";
import { sortBy } from "./sort/sort_by.ts";

Deno.test("contentEquals() holds exactly when the sorted inputs are equal", () => {
  check(fc.property(lists, lists, (a, b) => {
    assert(contentEquals(a, a.map(twin).reverse()));
    assertEquals(
      contentEquals(a, b),
      equals(sortBy(a, (x) => x), sortBy(b, (x) => x)),
    );
  }));
});

Deno.test("contentEquals() counts repeats, and compares keys if asked", () => {
  assert(!contentEquals([1, 2, 2, 3], [1, 1, 2, 3]));
  assert(!contentEquals([1, 2, 2], [1, 2]));
  assert(contentEquals(["one", "TWO"], ["two", "ONE"], (s) => s.toLowerCase()));
});

Deno.test("contentEquals() reads neither input if their sizes differ", () => {
  const unreachable = () => {
    throw new Error("read");
  };
  assert(!contentEquals([1, 1], new Set([1]), unreachable));
  assert(contentEquals("😀", new Set(["😀"])));
});
