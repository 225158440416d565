import { assertEquals } from "@std/assert";
import { enumerate } from "./enumerate.ts";

Deno.test("enumerate() counts from the start it is given", () => {
  assertEquals(enumerate(new Set("ab")), [[0, "a"], [1, "b"]]);
  assertEquals(enumerate(["a"], -1), [[-1, "a"]]);
});
