import { assertEquals, assertStrictEquals } from "@std/assert";
import { assertRefuses, eachKind } from "../_test_maps.ts";
import { pickKeys } from "./pick_keys.ts";

Deno.test("pickKeys() passes over missing and repeated keys", () => {
  for (const map of eachKind()) {
    const result = pickKeys(map, [2, 3, 2, 4]);
    assertStrictEquals(result.constructor, map.constructor);
    assertEquals([...result], [[2, 22], [3, 33]]);
  }
});

Deno.test("pickKeys() refuses arguments of the wrong kind", () => {
  assertRefuses((bad) => pickKeys(bad, []), (bad) => pickKeys(new Map(), bad));
});
