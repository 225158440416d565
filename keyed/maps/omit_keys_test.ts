import { assertEquals, assertThrows } from "@std/assert";
import { assertRefuses, eachKind } from "../_test_maps.ts";
import { omitKeys, omitKeysInPlace } from "./omit_keys.ts";
import { SortedMap } from "../sorted/sorted_map.ts";

Deno.test("omitKeys() copies, and omitKeysInPlace() does not", () => {
  for (const map of eachKind()) {
    assertEquals([...omitKeys(map, [2, 3, 4])], [[1, 11]]);
    assertEquals(omitKeysInPlace(map, [2, 2, 4]), 1);
    assertEquals(omitKeysInPlace(map, map.keys()), 2);
  }
});

Deno.test("omitKeysInPlace() changes nothing if a key is refused", () => {
  const map = new SortedMap<unknown, number>([[1, 0], [2, 0]]);
  assertThrows(() => omitKeysInPlace(map, [1, {}]), TypeError, "no order");
  assertEquals(map.size, 2);
});

Deno.test("omitKeys() refuses arguments of the wrong kind", () => {
  assertRefuses(
    (bad) => omitKeys(bad, []),
    (bad) => omitKeys(new Map(), bad),
    (bad) => omitKeysInPlace(bad, []),
  );
});
