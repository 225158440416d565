import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { equals } from "../compare/mod.ts";
import { has, lists, plainUnique } from "./_test_sequences.ts";
import { intersection, intersectionBy } from "./intersection.ts";

Deno.test("intersection() agrees with a plain search", () => {
  check(
    fc.property(
      lists,
      fc.array(lists, { maxLength: 3 }),
      (first, others) =>
        equals(
          intersection(first, ...others),
          plainUnique(first).filter((x) =>
            others.every((other) => has(other, x))
          ),
        ),
    ),
  );
});

Deno.test("intersectionBy() compares keys, and keeps items of the first input", () => {
  assertEquals(intersectionBy([1, -1, 2], [-1, 3], Math.abs), [1]);
});
