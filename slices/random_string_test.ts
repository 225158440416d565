import { assertEquals, assertThrows } from "@std/assert";
import { seededRandom } from "./_test_sequences.ts";
import { randomString } from "./random_string.ts";

Deno.test("randomString() draws whole code points from its alphabet", () => {
  assertEquals(randomString(2, { alphabet: "a😀", random: () => 0.5 }), "😀😀");
  assertEquals(
    new Set(randomString(2000, { random: seededRandom() })).size,
    62,
  );
  assertThrows(() => randomString(1, { alphabet: "" }), TypeError, "not empty");
});
