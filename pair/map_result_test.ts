import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import {
  assertRefuses,
  notFunctions,
  notResults,
} from "../internal/_test_refusals.ts";
import {
  err,
  flatMapResult,
  mapResult,
  ok,
  orResult,
  type Result,
} from "./mod.ts";

const failure = err(new RangeError("late")) as Result<number, RangeError>;
const unreachable = (): never => {
  throw new Error("called");
};

Deno.test("mapResult() transforms a success and passes a failure on", () => {
  assertEquals(mapResult(ok(1), (n) => n + 1), ok(2));
  assertEquals(mapResult(failure, unreachable), failure);
  expectTypeOf(mapResult(failure, (n) => n.toFixed())).toEqualTypeOf<
    Result<string, RangeError>
  >();
  assertThrows(() => mapResult(ok(1), unreachable), Error, "called");
});

Deno.test("flatMapResult() stops at the first failure", () => {
  const half = (n: number) => n % 2 ? err(new TypeError("odd")) : ok(n / 2);
  assertEquals(flatMapResult(ok(4), half), ok(2));
  assertEquals(flatMapResult(ok(3), half)[1]?.message, "odd");
  assertEquals(flatMapResult(failure, unreachable), failure);
  expectTypeOf(flatMapResult(failure, half)).toEqualTypeOf<
    Result<number, RangeError | TypeError>
  >();
});

Deno.test("orResult() gives the first success, or the last failure, frozen", () => {
  assertEquals(orResult(ok(undefined), ok(2)), ok(undefined));
  assertEquals(orResult(failure, ok(2)), ok(2));
  assertEquals(orResult(err("first"), failure), failure);
  const revived = orResult(JSON.parse(JSON.stringify(ok(1))), failure);
  assertEquals(revived, ok(1));
  assert(Object.isFrozen(revived));
});

Deno.test("the Result combinators name a bad argument, even one they would not use", () => {
  assertRefuses(notResults, (bad) => mapResult(bad, String));
  assertRefuses(notResults, (bad) => flatMapResult(bad, ok));
  assertRefuses(notResults, (bad) => flatMapResult(ok(1), () => bad));
  assertRefuses(notResults, (bad) => orResult(bad, ok(1)));
  assertRefuses(notResults, (bad) => orResult(ok(1), bad));
  assertRefuses(notFunctions, (bad) => mapResult(failure, bad));
  assertRefuses(notFunctions, (bad) => flatMapResult(failure, bad));
});

Deno.test("the Result combinators work in generic code", () => {
  const listed = <T>(result: Result<T>): Result<T[]> =>
    mapResult(result, (value) => [value]);
  const either = <T>(a: Result<T>, b: Result<T>): Result<T> => orResult(a, b);
  assertEquals(listed(either(failure, ok(1))), ok([1]));
});
