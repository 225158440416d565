import { assertEquals, assertStrictEquals } from "@std/assert";
import { assertRefuses, eachKind } from "../_test_maps.ts";
import { filterEntries } from "./filter_entries.ts";

Deno.test("filterEntries() keeps the entries that pass, and the kind", () => {
  for (const map of eachKind()) {
    const result = filterEntries(map, (value, key) => value > 11 && key < 3);
    assertStrictEquals(result.constructor, map.constructor);
    assertEquals([[...result], map.size], [[[2, 22]], 3]);
  }
});

Deno.test("filterEntries() refuses arguments of the wrong kind", () => {
  assertRefuses(
    (bad) => filterEntries(bad, () => 0),
    (bad) => filterEntries(new Map(), bad),
  );
});
