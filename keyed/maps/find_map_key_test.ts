import { assertEquals } from "@std/assert";
import { assertRefuses, eachKind } from "../_test_maps.ts";
import { findMapKey } from "./find_map_key.ts";

Deno.test("findMapKey() gives the first key that passes", () => {
  for (const map of eachKind()) {
    assertEquals(findMapKey(map, (value) => value > 11), 2);
    assertEquals(findMapKey(map, (_, key) => key > 3), undefined);
  }
});

Deno.test("findMapKey() refuses arguments of the wrong kind", () => {
  assertRefuses(
    (bad) => findMapKey(bad, () => true),
    (bad) => findMapKey(new Map(), bad),
  );
});
