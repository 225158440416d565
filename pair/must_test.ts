import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import {
  assertRefuses,
  notFunctions,
  notPairs,
  notResults,
} from "../internal/_test_refusals.ts";
import {
  err,
  must,
  mustFail,
  none,
  ok,
  type Option,
  type Result,
  some,
  toOption,
  valueOr,
  valueOrElse,
} from "./mod.ts";

const error = new RangeError("late");
const failure = err(error) as Result<number, RangeError>;

Deno.test("must() gives the value, or throws the very error", () => {
  assertEquals([must(ok(1)), must(some(2)), must(ok())], [1, 2, undefined]);
  assertStrictEquals(assertThrows(() => must(failure)), error);
  assertThrows(() => must(none), TypeError, "got none");
  expectTypeOf(() => must(failure)).returns.toEqualTypeOf<number>();
  expectTypeOf(must(toOption("a" as string))).toEqualTypeOf<string>();
});

Deno.test("must() and valueOr() keep a generic value's type", () => {
  const take = <T>(result: Result<T>): T => must(result);
  const takeOr = <T>(option: Option<T>, other: T): T => valueOr(option, other);
  assertEquals([take(ok(1)), takeOr(none, 2)], [1, 2]);
});

Deno.test("mustFail() gives the error, and refuses a success", () => {
  assertStrictEquals(mustFail(failure), error);
  assertThrows(() => mustFail(ok(1)), TypeError, "a success with the number 1");
});

Deno.test("valueOr() falls back only when there is no value", () => {
  assertEquals(
    [failure, none, ok(undefined), some(null)].map((s) => valueOr(s, "x")),
    ["x", "x", undefined, null],
  );
  expectTypeOf(valueOr(failure, 0)).toEqualTypeOf<number>();
});

Deno.test("valueOrElse() calls the fallback only when needed, with the error", () => {
  const calls: unknown[] = [];
  assertEquals(
    [ok("a"), failure, some("b"), none].map((s) =>
      valueOrElse(s, (e) => calls.push(e))
    ),
    ["a", 1, "b", 2],
  );
  assertEquals(calls, [error, undefined]);
  expectTypeOf(valueOrElse(failure, (e) => e)).toEqualTypeOf<
    number | RangeError
  >();
});

Deno.test("must() and its variants name a bad argument", () => {
  const neither = [...notPairs, [1, 2], [1, "bad"], Promise.resolve(ok(1))];
  assertRefuses(neither, must);
  assertRefuses(neither, (bad) => valueOr(bad, 0));
  assertRefuses(neither, (bad) => valueOrElse(bad, String));
  assertRefuses(notResults, mustFail);
  assertRefuses(notFunctions, (bad) => valueOrElse(ok(1), bad));
});
