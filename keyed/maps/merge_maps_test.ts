import { assertEquals, assertThrows } from "@std/assert";
import { assertRefuses, eachKind } from "../_test_maps.ts";
import { mergeMaps, mergeMapsInPlace } from "./merge_maps.ts";
import { SortedMap } from "../sorted/sorted_map.ts";

Deno.test("mergeMaps() takes all, new or existing keys", () => {
  for (const map of eachKind()) {
    const source = new Map([[2, 0], [4, 0]]);
    assertEquals([...mergeMaps(map, source).values()], [11, 0, 33, 0]);
    assertEquals([...mergeMaps(map, source, { only: "new" }).values()], [
      11,
      22,
      33,
      0,
    ]);
    mergeMapsInPlace(map, source, { only: "existing" });
    mergeMapsInPlace(map, map);
    assertEquals([...map.values()], [11, 0, 33]);
  }
});

Deno.test("mergeMapsInPlace() changes nothing if a key is refused", () => {
  const map = new SortedMap<unknown, number>([[[1], 1]]);
  const source = new Map<unknown, number>([[[1], 9], [[2, {}], 9], [
    [2, {}],
    9,
  ]]);
  assertThrows(() => mergeMapsInPlace(map, source), TypeError, "no order");
  assertEquals([...map], [[[1], 1]]);
});

Deno.test("mergeMaps() refuses arguments of the wrong kind", () => {
  assertRefuses(
    (bad) => mergeMaps(bad, new Map()),
    (bad) => mergeMaps(new Map(), bad),
    (bad) => mergeMaps(new Map(), new Map(), bad),
    (bad) => mergeMaps(new Map(), new Map(), { only: bad }),
  );
});
