import { assert, assertEquals, assertThrows } from "@std/assert";
import { seededRandom } from "./_test_sequences.ts";
import { countBy } from "./count_by.ts";
import { range } from "./range.ts";
import { shuffle } from "./shuffle.ts";

Deno.test("shuffle() gives every order about equally often, and leaves the input alone", () => {
  const items = Object.freeze([1, 2, 3]);
  const random = seededRandom();
  const counts = countBy(range(6000), () => shuffle(items, { random }));
  assertEquals(counts.size, 6);
  for (const count of counts.values()) assert(Math.abs(count - 1000) < 100);
});

Deno.test("shuffle() refuses a source that leaves the unit interval", () => {
  for (const drawn of [1, -0.1, NaN]) {
    assertThrows(
      () => shuffle([1, 2], { random: () => drawn }),
      RangeError,
      "below 1",
    );
  }
  assertThrows(
    () => shuffle([1, 2], { random: () => "0" as never }),
    TypeError,
    "a number",
  );
});
