import { assertEquals, assertThrows } from "@std/assert";
import { product, sum } from "./sum.ts";

Deno.test("sum() and product() take numbers or bigints, and do not overflow a typed array", () => {
  assertEquals(
    [sum(Int8Array.of(50, 60, 70)), product(Int8Array.of(5, 6, 7))],
    [180, 210],
  );
  assertEquals([sum([2n ** 64n, 1n]), product([2n, 3n])], [2n ** 64n + 1n, 6n]);
  assertEquals([sum([]), product([])], [0, 1]);
});

Deno.test("sum() refuses text and a mix of kinds", () => {
  assertThrows(
    () => sum([1, "2"] as never),
    TypeError,
    "item 1 must be a number",
  );
  assertThrows(
    () => sum([1n, 2] as never),
    TypeError,
    "item 1 must be a bigint",
  );
});

Deno.test("product() of any number of bigints is that of a plain loop", () => {
  const items: bigint[] = [];
  for (let n = -40n, expected = 1n; n <= 0n; n++) {
    items.push(n);
    expected *= n;
    assertEquals(product(items), expected);
  }
});
