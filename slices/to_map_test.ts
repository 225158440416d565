import { assertEquals, assertThrows } from "@std/assert";
import { toMap } from "./to_map.ts";

Deno.test("toMap() keeps the last value of equal keys", () => {
  assertEquals([...toMap("aba", (letter, i) => [[letter], i])], [[["a"], 2], [[
    "b",
  ], 1]]);
});

Deno.test("toMap() refuses an entry that is no pair", () => {
  assertThrows(() => toMap([1], (n) => n as never), TypeError, "entry 0");
});
