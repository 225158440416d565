import { assertEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { compact } from "./compact.ts";

Deno.test("compact() drops falsy items from the result and its type", () => {
  assertEquals(compact([0, 1, "", NaN, null, undefined, false, 0n, []]), [
    1,
    [],
  ]);
  expectTypeOf(compact(["a", null, undefined])).toEqualTypeOf<string[]>();
});
