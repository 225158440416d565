import { assertEquals, assertStrictEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import {
  assertRefuses,
  notFunctions,
  notOptions,
} from "../internal/_test_refusals.ts";
import {
  flatMapOption,
  mapOption,
  none,
  type Option,
  orOption,
  some,
} from "./mod.ts";

const empty = none as Option<number>;

Deno.test("mapOption() transforms a value, to undefined too", () => {
  assertEquals(mapOption(some(1), (n) => n + 1), some(2));
  assertEquals(mapOption(some(1), () => undefined), some(undefined));
  assertStrictEquals(mapOption(empty, (n) => n.toFixed()), none);
});

Deno.test("flatMapOption() stops at the first empty Option", () => {
  const half = (n: number) => n % 2 ? none : some(n / 2);
  const halves = [some(4), some(3), empty].map((o) => flatMapOption(o, half));
  expectTypeOf(halves).toEqualTypeOf<Option<number>[]>();
  assertEquals(halves, [some(2), none, none]);
});

Deno.test("orOption() gives the first Option that holds a value", () => {
  assertEquals(orOption(some(undefined), some(2)), some(undefined));
  assertEquals(orOption(none, some(2)), some(2));
  assertStrictEquals(orOption(none, none), none);
  expectTypeOf(orOption(empty, some("a"))).toEqualTypeOf<
    Option<number | string>
  >();
  expectTypeOf(orOption(none, empty)).toEqualTypeOf<Option<number>>();
});

Deno.test("the Option combinators name a bad argument, even one they would not use", () => {
  assertRefuses(notOptions, (bad) => mapOption(bad, String));
  assertRefuses(notOptions, (bad) => flatMapOption(bad, some));
  assertRefuses(notOptions, (bad) => flatMapOption(some(1), () => bad));
  assertRefuses(notOptions, (bad) => orOption(bad, none));
  assertRefuses(notOptions, (bad) => orOption(some(1), bad));
  assertRefuses(notFunctions, (bad) => mapOption(none, bad));
  assertRefuses(notFunctions, (bad) => flatMapOption(none, bad));
});
