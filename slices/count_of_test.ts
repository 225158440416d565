import { assertEquals } from "@std/assert";
import { countOf } from "./count_of.ts";

Deno.test("countOf() counts by value", () => {
  assertEquals(countOf([[1], ["1"], [1], [1n]], [1]), 2);
});
