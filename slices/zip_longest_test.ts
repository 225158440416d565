import { assert, assertEquals, assertThrows } from "@std/assert";
import { naturals } from "./_test_sequences.ts";
import { zipLongest } from "./zip_longest.ts";

Deno.test("zipLongest() fills with undefined", () => {
  const rows = zipLongest([1], "ab", []);
  assertEquals(rows, [[1, "a", undefined], [undefined, "b", undefined]]);
});

Deno.test("zipLongest() closes the other inputs when one throws", () => {
  const source = naturals();
  function* failing() {
    yield 1;
    throw new Error("broken");
  }
  assertThrows(() => zipLongest(source, failing()), Error, "broken");
  assert(source.closed);
});
