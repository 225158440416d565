import { assertEquals } from "@std/assert";
import { without } from "./without.ts";

Deno.test("without() drops equal items and keeps repeats of the rest", () => {
  assertEquals(without([[1], [2], [2], [3]], [[3], [1], [7]]), [[2], [2]]);
});
