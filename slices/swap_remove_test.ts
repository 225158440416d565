import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { lists } from "./_test_sequences.ts";
import { contentEquals } from "./content_equals.ts";
import { countOf } from "./count_of.ts";
import { remove } from "./remove.ts";
import { swapRemoveAtInPlace, swapRemoveInPlace } from "./swap_remove.ts";

Deno.test("swapRemoveAtInPlace() fills the gap with the last item", () => {
  const items = [1, 2, 3, 4];
  assertEquals([swapRemoveAtInPlace(items, 1), swapRemoveAtInPlace(items, 2)], [
    2,
    3,
  ]);
  for (const index of [-1, 2]) {
    assertThrows(() => swapRemoveAtInPlace(items, index), RangeError);
  }
  assertEquals(items, [1, 4]);
});

Deno.test("swapRemoveInPlace() leaves the items that remove() leaves", () => {
  check(fc.property(lists, (items) => {
    const copy = [...items];
    assertEquals(swapRemoveInPlace(copy, items[0]), countOf(items, items[0]));
    assert(contentEquals(copy, remove(items, items[0])));
  }));
  const items = [1, 2, 1, 3, 4];
  swapRemoveInPlace(items, 1, { limit: 1, fromEnd: true });
  assertEquals(items, [1, 2, 4, 3]);
});
