import { assertEquals } from "@std/assert";
import { isNativeKey } from "./_is_native_key.ts";

Deno.test("isNativeKey() refuses objects, and the primitives that V8 hashes in part", () => {
  const native = ["", "x".repeat(1000), 0.5, NaN, true, null, undefined];
  assertEquals(native.filter(isNativeKey), native);
  const others = [[1], new Date(0), 1n << 64n, "x".repeat(16_384)];
  assertEquals(others.filter(isNativeKey), []);
});
