import { assertEquals } from "@std/assert";
import { assertRefuses, eachKind } from "../_test_maps.ts";
import { setMapDefault } from "./set_map_default.ts";

Deno.test("setMapDefault() stores only under a new key", () => {
  for (const map of eachKind()) {
    assertEquals([setMapDefault(map, 1, 0), setMapDefault(map, 4, 0)], [11, 0]);
    assertEquals([...map.values()], [11, 22, 33, 0]);
  }
});

Deno.test("setMapDefault() refuses arguments of the wrong kind", () => {
  assertRefuses((bad) => setMapDefault(bad, 1, 1));
});
