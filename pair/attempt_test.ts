import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { assertRefuses, notFunctions } from "../internal/_test_refusals.ts";
import { attempt, ok, type Result } from "./mod.ts";

const throwing = (reason: unknown) => (): never => {
  throw reason;
};

Deno.test("attempt() gives what a function returns or throws", () => {
  const error = new Error();
  assertEquals(attempt(() => 1), ok(1));
  assertEquals(attempt(() => null), ok(null));
  assertEquals(attempt(() => {}), ok());
  assertStrictEquals(attempt(throwing(error))[1], error);
});

Deno.test("attempt() waits for promises and other thenables", async () => {
  const error = new Error();
  assertEquals(await attempt(async () => await 1), ok(1));
  assertStrictEquals((await attempt(() => Promise.reject(error)))[1], error);
  const thenable = { then: (resolve: (n: number) => void) => resolve(2) };
  assertEquals(await attempt(() => thenable as PromiseLike<number>), ok(2));
});

Deno.test("attempt() fails with an Error whatever was thrown", async () => {
  for (const reason of [undefined, null, 0, "", false]) {
    const later = await attempt(() => Promise.reject(reason));
    for (const [, error] of [attempt(throwing(reason)), later]) {
      assert(error instanceof Error);
      assertStrictEquals(error.cause, reason);
    }
  }
});

Deno.test("attempt() is typed as a promise only for an async function", () => {
  expectTypeOf(attempt(() => 1 as number | string)).toEqualTypeOf<
    Result<number | string>
  >();
  expectTypeOf(attempt(() => Promise.resolve(1))).toEqualTypeOf<
    Promise<Result<number>>
  >();
  expectTypeOf(attempt(throwing(1))).toEqualTypeOf<Result<never>>();
  const [parsed] = attempt(() => JSON.parse("[1]"));
  assertEquals(parsed, [1]);
});

Deno.test("attempt() throws for what is neither a function nor a promise, rather than hide the mistake", () => {
  assertRefuses(notFunctions, attempt);
});

Deno.test("attempt() takes a promise or another thenable", async () => {
  const done = attempt(Promise.resolve(1));
  expectTypeOf(done).toEqualTypeOf<Promise<Result<number>>>();
  assertEquals(await done, ok(1));
  const error = new Error();
  assertStrictEquals((await attempt(Promise.reject(error)))[1], error);
  assert((await attempt(Promise.reject(undefined)))[1] instanceof Error);
  const broken = { then: throwing(error) };
  assertStrictEquals((await attempt(broken as PromiseLike<1>))[1], error);
});

Deno.test("attempt() takes a type argument, and can be passed to map", () => {
  expectTypeOf(attempt<number>(() => 1)).toEqualTypeOf<Result<number>>();
  assertEquals([() => 1].map(attempt), [ok(1)]);
});
