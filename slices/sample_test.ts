import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { seededRandom } from "./_test_sequences.ts";
import { range } from "./range.ts";
import { choice, sample } from "./sample.ts";
import { shuffle } from "./shuffle.ts";

Deno.test("sample() draws the start of a shuffle, whether it takes few items or many", () => {
  check(
    fc.property(
      fc.nat(300),
      fc.nat(30),
      fc.integer({ min: 1, max: 1e9 }),
      (length, count, seed) => {
        const items = Object.freeze(range(length));
        assertEquals(
          sample(items, count, { random: seededRandom(seed) }),
          shuffle(items, { random: seededRandom(seed) }).slice(0, count),
        );
      },
    ),
  );
});

Deno.test("choice() can draw the first item and the last", () => {
  assertEquals([0, 0.999].map((n) => choice("abc", { random: () => n })), [
    "a",
    "c",
  ]);
  assertEquals(choice([]), undefined);
});
