import { assertThrows } from "@std/assert";
import { assertTuple } from "./_test_assert.ts";
import { mapTuple, tuple } from "./mod.ts";

Deno.test("mapTuple() passes each item and index, holes too, and keeps the length in the type", () => {
  assertTuple(mapTuple(tuple("a", 5), (item, i) => `${item}${i}`), ["a0", "51"])
    .toEqualTypeOf<readonly [string, string]>();
  assertTuple(mapTuple(new Array(2), (_, i) => i), [0, 1]).toEqualTypeOf<
    readonly number[]
  >();
  assertThrows(
    () => mapTuple([], null as never),
    TypeError,
    "must be a function, got null",
  );
});
