import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { has, lists, naturals } from "./_test_sequences.ts";
import { includes, includesAll, includesAny } from "./includes.ts";

Deno.test("includes() and its variants agree with a plain search", () => {
  check(fc.property(lists, lists, (items, more) => {
    const wanted = more.slice(0, 2);
    assertEquals(includes(items, more[0]), has(items, more[0]));
    assertEquals(
      includesAll(items, wanted),
      wanted.every((x) => has(items, x)),
    );
    assertEquals(includesAny(items, wanted), wanted.some((x) => has(items, x)));
  }));
});

Deno.test("includesAll() and includesAny() stop once they know", () => {
  assert(includesAll(naturals(), [5, 2, 2]));
  assert(includesAny(naturals(), [-1, 2]));
});
