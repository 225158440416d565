// Which functions drop repeats and which keep them, as docs/slices.md says.
import { assertEquals } from "@std/assert";
import * as slices from "./mod.ts";

const same = (item: number) => item;
const a = [1, 1, 2, 2, 3];
const b = [2, 2, 4, 4];

Deno.test("the set functions give each item once", () => {
  assertEquals([slices.unique(a), slices.uniqueBy(a, same)], [[1, 2, 3], [
    1,
    2,
    3,
  ]]);
  assertEquals([slices.duplicates([1, ...a]), slices.singles(a)], [[1, 2], [
    3,
  ]]);
  assertEquals(slices.union(a, b), [1, 2, 3, 4]);
  assertEquals(slices.unionBy(a, b, same), [1, 2, 3, 4]);
  assertEquals(slices.intersection(a, b), [2]);
  assertEquals(slices.intersectionBy(a, b, same), [2]);
  assertEquals(slices.difference(a, b), [1, 3]);
  assertEquals(slices.differenceBy(a, b, same), [1, 3]);
  assertEquals(slices.symmetricDifference(a, b), [1, 3, 4]);
});

Deno.test("without() and the joins keep repeats", () => {
  assertEquals(slices.without(a, b), [1, 1, 3]);
  assertEquals(slices.antiJoin(a, b, same, same), [1, 1, 3]);
  assertEquals(slices.semiJoin(a, b, same, same), [2, 2]);
  assertEquals(slices.hashJoin(a, b, same, same), new Array(4).fill([2, 2]));
});
