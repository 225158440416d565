import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { equals } from "../compare/mod.ts";
import { has, lists, plainUnique } from "./_test_sequences.ts";
import { difference, differenceBy, symmetricDifference } from "./difference.ts";

Deno.test("difference() and symmetricDifference() agree with a plain search", () => {
  const only = (a: unknown[], b: unknown[]) =>
    plainUnique(a).filter((x) => !has(b, x));
  check(fc.property(lists, lists, (a, b) => {
    assert(equals(difference(a, b), only(a, b)));
    assert(
      equals(symmetricDifference(a.values(), b.values()), [
        ...only(a, b),
        ...only(b, a),
      ]),
    );
  }));
});

Deno.test("differenceBy() compares keys", () => {
  assertEquals(differenceBy([1, 2, -2], [-1], Math.abs), [2]);
});
