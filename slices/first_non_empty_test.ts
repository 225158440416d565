import { assertEquals, assertStrictEquals } from "@std/assert";
import { firstNonEmpty } from "./first_non_empty.ts";

Deno.test("firstNonEmpty() skips falsy values and empty containers", () => {
  const empties = [0, "", null, [], {}, new Set(), new Uint8Array()];
  assertEquals(firstNonEmpty(empties), undefined);
  for (const full of [-1, " ", [0], { length: 0 }, new Date(0), () => {}]) {
    assertStrictEquals(firstNonEmpty([...empties, full, 1]), full);
  }
});

Deno.test("firstNonEmpty() skips empty bytes in any form", () => {
  const full = new ArrayBuffer(1);
  const empties = [new ArrayBuffer(0), new DataView(full, 1)];
  assertStrictEquals(firstNonEmpty([...empties, full]), full);
});
