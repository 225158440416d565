import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { assertRefuses, notResults } from "../internal/_test_refusals.ts";
import { err, isErr, isOk, ok, type Result, resultOf } from "./mod.ts";
import { runInNewContext } from "node:vm";

Deno.test("destructuring a Result narrows both halves", () => {
  for (
    const result of [ok(1), err(new RangeError())] as Result<
      number,
      RangeError
    >[]
  ) {
    const [value, error] = result;
    if (error) {
      expectTypeOf(value).toEqualTypeOf<undefined>();
      expectTypeOf(error).toEqualTypeOf<RangeError>();
    } else expectTypeOf(value).toEqualTypeOf<number>();
    if (isOk(result)) expectTypeOf(result[0]).toEqualTypeOf<number>();
    else expectTypeOf(result[1]).toEqualTypeOf<RangeError>();
    assertEquals([isOk(result), isErr(result)], [!error, !!error]);
    assert(Object.isFrozen(result));
  }
});

Deno.test("a success may hold undefined, or an Error", () => {
  assert(isOk(ok()) && isOk(ok(undefined)) && isOk(ok(new Error())));
});

Deno.test("err() keeps an Error, also a DOMException or one from another realm", () => {
  for (
    const error of [
      new TypeError(),
      new DOMException(),
      runInNewContext("new Error()"),
    ]
  ) {
    assertStrictEquals(err(error)[1], error);
  }
});

Deno.test("err() makes any other reason the cause of an Error", () => {
  for (
    const reason of [
      undefined,
      null,
      0,
      "",
      false,
      Symbol(),
      Object.create(null),
    ]
  ) {
    const [, error] = err(reason as unknown);
    assert(error instanceof Error);
    assertStrictEquals(error.cause, reason);
  }
  assertEquals(err("late")[1].message, "late");
  assertEquals(err({ message: "late" })[1].message, "late");
  assertEquals(err(404)[1].message, "Failed with the number 404");
});

Deno.test("resultOf() is a success only for a null or undefined error", () => {
  const error = new Error();
  assertEquals([resultOf(1, null), resultOf(1, undefined)], [ok(1), ok(1)]);
  assertEquals(resultOf(1, error), [undefined, error]);
  assert(isErr(resultOf(1, 0)));
});

Deno.test("isOk() and isErr() refuse what is not a Result", () => {
  assertRefuses(notResults, isOk);
  assertRefuses(notResults, isErr);
});
