import { assertEquals, assertThrows } from "@std/assert";
import { remove, removeInPlace } from "./remove.ts";

Deno.test("remove() takes out all matches, or some from either end", () => {
  const items = Object.freeze([[1], [2], [1], [3], [1]]);
  assertEquals(remove(items, [1]), [[2], [3]]);
  assertEquals(remove(items, [1], { limit: 1 }), [[2], [1], [3], [1]]);
  assertEquals(remove(items, [1], { limit: 2, fromEnd: true }), [[1], [2], [
    3,
  ]]);
  assertEquals(remove(items, [1], { limit: 0 }), [...items]);
});

Deno.test("removeInPlace() changes the array and returns the count", () => {
  const items = [1, 2, 1];
  assertEquals([removeInPlace(items, 1), removeInPlace(items, 7), items], [
    2,
    0,
    [2],
  ]);
});

Deno.test("removeInPlace() changes nothing if it throws", () => {
  const broken = {
    equals: () => {
      throw new Error("broken");
    },
  };
  const wanted = { equals: () => false };
  const items = [wanted, broken];
  assertThrows(() => removeInPlace(items, wanted), Error, "broken");
  assertEquals(items, [wanted, broken]);
  assertThrows(
    () => removeInPlace(Object.seal([1, 2]), 1),
    TypeError,
    "frozen or sealed",
  );
});
