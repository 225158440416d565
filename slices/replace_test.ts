import { assertEquals } from "@std/assert";
import { replace, replaceInPlace } from "./replace.ts";

Deno.test("replace() changes all matches, or some from either end", () => {
  const items = Object.freeze([[1], [2], [1]]);
  assertEquals(replace(items, [1], [9]), [[9], [2], [9]]);
  assertEquals(replace(items, [1], [9], { limit: 1, fromEnd: true }), [
    [1],
    [2],
    [9],
  ]);
});

Deno.test("replaceInPlace() changes the array and returns the count", () => {
  const items = [1, 1, 1];
  assertEquals([replaceInPlace(items, 1, 9, { limit: 2 }), items], [2, [
    9,
    9,
    1,
  ]]);
});
