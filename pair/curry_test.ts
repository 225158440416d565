import { assertEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import {
  assertRefuses,
  notFunctions,
  notPairs,
} from "../internal/_test_refusals.ts";
import { curry, type Pair, uncurry } from "./mod.ts";

Deno.test("curry() and uncurry() undo each other", () => {
  const repeat = curry(([text, n]: Pair<string, number>) => text.repeat(n));
  expectTypeOf(repeat).toEqualTypeOf<(a: string) => (b: number) => string>();
  assertEquals([1, 2].map(repeat("ab")), ["ab", "abab"]);
  assertEquals(uncurry(repeat)(["c", 3]), "ccc");
});

Deno.test("curry() and uncurry() name a bad argument", () => {
  assertRefuses(notFunctions, curry);
  assertRefuses(notFunctions, uncurry);
  assertRefuses(notPairs, uncurry(() => String));
  assertRefuses(notFunctions, (bad) => uncurry(() => bad)([1, 2]));
});
