import { assertEquals, assertStrictEquals } from "@std/assert";
import { firstNonEmpty } from "./first_non_empty.ts";

Deno.test("firstNonEmpty() skips falsy values and empty containers", () => {
  const empties = [0, "", null, [], {}, new Set(), new Uint8Array()];
  assertEquals(firstNonEmpty(empties), undefined);
  for (const full of [-1, " ", [0], { length: 0 }, new Date(0), () => {}]) {
    assertStrictEquals(firstNonEmpty([...empties, full, 1]), full);
  }
});
