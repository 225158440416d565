import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { eachKind } from "../_test_maps.ts";
import { copyMap } from "./copy_map.ts";
import { SortedMap } from "../sorted/sorted_map.ts";
import { TupleMap } from "../hash/tuple_map.ts";

Deno.test("copyMap() gives a separate map of the same kind", () => {
  for (const map of eachKind()) {
    const copy = copyMap(map);
    map.delete(1);
    assertStrictEquals(copy.constructor, map.constructor);
    assertEquals([...copy], [[1, 11], [2, 22], [3, 33]]);
  }
});

Deno.test("copyMap() keeps a comparator", () => {
  const map = new SortedMap([[1, 0]], { compare: (a, b) => b - a });
  assertEquals([...copyMap(map).set(2, 0).keys()], [2, 1]);
});

Deno.test("copyMap() keeps the static type", () => {
  type Key = [number, string];
  expectTypeOf(copyMap(new Map<Key, Date>())).toEqualTypeOf<Map<Key, Date>>();
  expectTypeOf(copyMap(new TupleMap<Key, Date>())).toEqualTypeOf<
    TupleMap<Key, Date>
  >();
  expectTypeOf(copyMap(new SortedMap<Key, Date>())).toEqualTypeOf<
    SortedMap<Key, Date>
  >();
});

Deno.test("copyMap() refuses things that are nearly maps", () => {
  for (const bad of [undefined, {}, [[1, 2]], new Set(), new WeakMap(), "ab"]) {
    assertThrows(
      () => copyMap(bad as never),
      TypeError,
      "Cannot copy a map: the map must be a Map",
    );
  }
});
