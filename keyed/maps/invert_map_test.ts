import { assertEquals, assertStrictEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { assertRefuses, eachKind } from "../_test_maps.ts";
import { invertMap } from "./invert_map.ts";
import { SortedMap } from "../sorted/sorted_map.ts";

Deno.test("invertMap() reports every key that shares a value", () => {
  for (const map of eachKind()) {
    assertEquals(invertMap(map)[1], []);
    map.set(3, 11);
    const [inverse, clashes] = invertMap(map);
    assertStrictEquals(inverse.constructor, map.constructor);
    assertEquals([[...inverse], clashes], [[[11, 3], [22, 2]], [1, 3]]);
  }
});

Deno.test("invertMap() does not order values with the comparator for keys", () => {
  const map = new SortedMap([[1, "b"], [2, "a"]], { compare: (a, b) => a - b });
  const [inverse] = invertMap(map);
  expectTypeOf(inverse).toEqualTypeOf<SortedMap<string, number>>();
  assertEquals([...inverse], [["a", 2], ["b", 1]]);
});

Deno.test("invertMap() refuses arguments of the wrong kind", () => {
  assertRefuses((bad) => invertMap(bad));
});
