import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { assertRefuses, notOptions } from "../internal/_test_refusals.ts";
import {
  isNone,
  isSome,
  none,
  type Option,
  optionOf,
  some,
  toOption,
} from "./mod.ts";

Deno.test("destructuring an Option narrows its value", () => {
  for (const option of [some(1), none] as Option<number>[]) {
    const [value, present] = option;
    if (present) expectTypeOf(value).toEqualTypeOf<number>();
    else expectTypeOf(value).toEqualTypeOf<undefined>();
    if (!isNone(option)) expectTypeOf(option[0]).toEqualTypeOf<number>();
    assertEquals([isSome(option), isNone(option)], [present, !present]);
    assert(Object.isFrozen(option));
  }
});

Deno.test("an Option may hold undefined", () => {
  assert(isSome(some(undefined)));
  assertEquals(optionOf(undefined, true), [undefined, true]);
  assertStrictEquals(optionOf(1, false), none);
});

Deno.test("toOption() takes only null and undefined for nothing", () => {
  assertEquals(
    [null, undefined, 0, "", false].map(toOption),
    [none, none, some(0), some(""), some(false)],
  );
  expectTypeOf(toOption("a" as string | null)).toEqualTypeOf<Option<string>>();
});

Deno.test("the Option functions name a bad argument", () => {
  assertRefuses(notOptions, isSome);
  assertRefuses(notOptions, isNone);
  assertRefuses([undefined, 1, "true"], (bad) => optionOf(1, bad));
});
