import { assertEquals } from "@std/assert";
import { joinProse } from "./join_prose.ts";
import { range } from "./range.ts";

Deno.test("joinProse() puts its own word before the last item", () => {
  assertEquals(range(4).map((n) => joinProse(range(n))), [
    "",
    "0",
    "0 and 1",
    "0, 1 and 2",
  ]);
  assertEquals(
    joinProse("abc", { separator: "; ", last: " or " }),
    "a; b or c",
  );
});

Deno.test("joinProse() writes any value", () => {
  assertEquals(
    joinProse([[1, "a"], null, Symbol("s"), Object.create(null)]),
    '(1, "a"), null, Symbol(s) and {}',
  );
});

Deno.test("joinProse() shows what is in an object that has no text of its own", () => {
  assertEquals(
    joinProse([{ a: 1 }, new Set([2]), new RangeError("far")]),
    "{ a: 1 }, Set { 2 } and RangeError: far",
  );
});
