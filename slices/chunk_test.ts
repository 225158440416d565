import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { chunk, chunkInto } from "./chunk.ts";
import { range } from "./range.ts";

Deno.test("chunk() agrees with slicing, for small and large sizes", () => {
  check(
    fc.property(
      fc.nat(300),
      fc.oneof(
        fc.integer({ min: 1, max: 4 }),
        fc.integer({ min: 1, max: 150 }),
      ),
      (length, size) => {
        const items = range(length);
        assertEquals(
          chunk(items, size),
          range(0, length, size).map((i) => items.slice(i, i + size)),
        );
      },
    ),
    100,
  );
});

Deno.test("chunk() takes any iterable, and never returns its input", () => {
  assertEquals(chunk("abc", 2), [["a", "b"], ["c"]]);
  const items = range(100);
  assert(chunk(items, 100)[0] !== items);
});

Deno.test("chunkInto() makes even chunks, the longer first, and no empty ones", () => {
  assertEquals(chunkInto([1, 2, 3, 4, 5], 2), [[1, 2, 3], [4, 5]]);
  assertEquals(chunkInto([1, 2, 3, 4], 3), [[1, 2], [3], [4]]);
  assertEquals(chunkInto([1, 2], 1e12), [[1], [2]]);
  assertEquals(chunkInto([], 2), []);
});

Deno.test("chunk() gives plain arrays for an array subclass", () => {
  class Row extends Array<number> {}
  assert(chunk(Row.of(1, 2, 3), 5)[0]!.constructor === Array);
});
