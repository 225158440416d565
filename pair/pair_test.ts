import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { assertRefuses, notPairs } from "../internal/_test_refusals.ts";
import { fst, type Pair, pair, snd, swap } from "./mod.ts";

Deno.test("pair() makes a frozen array of exactly two", () => {
  const p = pair("a", undefined);
  expectTypeOf(p).toEqualTypeOf<readonly [string, undefined]>();
  assertEquals(p, ["a", undefined]);
  assert(Object.isFrozen(p));
});

Deno.test("fst(), snd() and swap() keep the types and leave the input alone", () => {
  const p: [string, number] = ["a", 1];
  expectTypeOf(fst(p)).toEqualTypeOf<string>();
  expectTypeOf(snd(p)).toEqualTypeOf<number>();
  expectTypeOf(swap(p)).toEqualTypeOf<Pair<number, string>>();
  assertEquals([fst(p), snd(p), swap(p), p], ["a", 1, [1, "a"], ["a", 1]]);
  assert(Object.isFrozen(swap(p)) && !Object.isFrozen(p));
});

Deno.test("fst(), snd() and swap() refuse what is not a pair", () => {
  for (const fn of [fst, snd, swap]) assertRefuses(notPairs, fn);
  // @ts-expect-error: three items are not a pair
  assertThrows(() => swap([1, 2, 3]), TypeError, "got an array of length 3");
});
