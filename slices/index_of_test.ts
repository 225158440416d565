import { assertEquals } from "@std/assert";
import { naturals } from "./_test_sequences.ts";
import { indexOf, lastIndexOf } from "./index_of.ts";

Deno.test("indexOf() and lastIndexOf() find by value", () => {
  const items = [[0, NaN], [1, 1], [-0, NaN]];
  assertEquals([indexOf(items, [0, NaN]), lastIndexOf(items, [0, NaN])], [
    0,
    2,
  ]);
  assertEquals([indexOf(items, [2]), lastIndexOf(items, [2])], [-1, -1]);
});

Deno.test("indexOf() closes its source at the match", () => {
  const source = naturals();
  assertEquals([indexOf(source, 3), source.closed], [3, true]);
});

Deno.test("indexOf() does not compile with a value of the wrong shape", () => {
  const points: [number, string][] = [[1, "a"]];
  // @ts-expect-error: one item short
  assertEquals(indexOf(points, [1]), -1);
});
