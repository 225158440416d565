import { assertEquals, assertStrictEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { assertRefuses, eachKind } from "../_test_maps.ts";
import { mapValues } from "./map_values.ts";
import { TupleMap } from "../hash/tuple_map.ts";

Deno.test("mapValues() keeps the keys and the kind", () => {
  for (const map of eachKind()) {
    const result = mapValues(map, (value, key) => `${key}:${value}`);
    assertStrictEquals(result.constructor, map.constructor);
    assertEquals([...result], [[1, "1:11"], [2, "2:22"], [3, "3:33"]]);
  }
  expectTypeOf(
    mapValues(new TupleMap<[number], string>(), (text) => text.length),
  ).toEqualTypeOf<TupleMap<[number], number>>();
});

Deno.test("mapValues() refuses arguments of the wrong kind", () => {
  assertRefuses(
    (bad) => mapValues(bad, () => 0),
    (bad) => mapValues(new Map(), bad),
  );
});
