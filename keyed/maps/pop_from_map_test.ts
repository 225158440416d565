import { assertEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { assertRefuses, eachKind } from "../_test_maps.ts";
import { popFromMap } from "./pop_from_map.ts";

Deno.test("popFromMap() removes the entry, or falls back", () => {
  for (const map of eachKind()) {
    expectTypeOf(popFromMap(map, 9)).toEqualTypeOf<number | undefined>();
    expectTypeOf(popFromMap(map, 9, 0)).toExtend<number>();
    assertEquals([popFromMap(map, 1, 0), popFromMap(map, 1, 0), map.size], [
      11,
      0,
      2,
    ]);
  }
  assertEquals(popFromMap(new Map([[1, undefined]]), 1, 0), undefined);
});

Deno.test("popFromMap() refuses arguments of the wrong kind", () => {
  assertRefuses((bad) => popFromMap(bad, 1));
});
