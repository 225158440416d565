import { assert, assertEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import {
  assertRefuses,
  notFunctions,
  notPairs,
} from "../internal/_test_refusals.ts";
import { bimap, mapFst, mapSnd, type Pair } from "./mod.ts";

Deno.test("mapFst(), mapSnd() and bimap() each change their own side", () => {
  assertEquals(mapFst([1, 2], String), ["1", 2]);
  assertEquals(mapSnd([1, 2], String), [1, "2"]);
  const both = bimap([1, 2], String, (n) => n > 1);
  expectTypeOf(both).toEqualTypeOf<Pair<string, boolean>>();
  assertEquals(both, ["1", true]);
  assert(Object.isFrozen(both));
});

Deno.test("mapFst(), mapSnd() and bimap() name a bad argument", () => {
  for (const map of [mapFst, mapSnd, bimap] as (typeof bimap)[]) {
    assertRefuses(notPairs, (bad) => map(bad, String, String));
    assertRefuses(notFunctions, (bad) => map([1, 2], bad, String));
  }
  assertRefuses(notFunctions, (bad) => bimap([1, 2], String, bad));
});
