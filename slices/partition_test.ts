import { assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { partition, partitionInto } from "./partition.ts";

Deno.test("partition() splits by a test of item and index", () => {
  assertEquals(partition("abc", (_, i) => i === 1), [["b"], ["a", "c"]]);
  expectTypeOf(partition([1, "a"], (x) => typeof x === "string")).toEqualTypeOf<
    readonly [string[], number[]]
  >();
});

Deno.test("partitionInto() keeps empty parts, and refuses a part that is not there", () => {
  assertEquals(partitionInto([1, 2, 4], 3, (n) => n % 3), [[], [1, 4], [2]]);
  assertThrows(
    () => partitionInto([2], 2, (n) => n),
    RangeError,
    "below 2, got 2",
  );
  assertThrows(
    () => partitionInto([-1], 2, (n) => n),
    RangeError,
    "at least 0",
  );
});
