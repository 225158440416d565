import {
  assert,
  assertEquals,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { expectTypeOf } from "expect-type";
import { assertRefuses, notResults } from "../internal/_test_refusals.ts";
import {
  allResults,
  attempt,
  err,
  flatMapResultAsync,
  must,
  ok,
  type Result,
} from "./mod.ts";

class Late extends Error {
  readonly late = true;
}
class Lost extends Error {
  readonly lost = true;
}
const late = new Late();
const number = (n: number): Result<number, Late> => n < 0 ? err(late) : ok(n);
const text = (n: number): Result<string, Lost> =>
  n ? ok(`${n}`) : err(new Lost());

Deno.test("allResults() gives a tuple of the values, exactly typed", () => {
  const both = allResults([number(1), text(2)]);
  expectTypeOf(both).toEqualTypeOf<
    Result<readonly [number, string], Late | Lost>
  >();
  assertEquals(both, ok([1, "2"] as const));
  assert(Object.isFrozen(both) && Object.isFrozen(both[0]));

  const list = [1, 2].map(number);
  expectTypeOf(allResults(list)).toEqualTypeOf<
    Result<readonly number[], Late>
  >();
  expectTypeOf(allResults(new Set(list))).toEqualTypeOf<
    Result<readonly number[], Late>
  >();
  assertEquals(must(allResults(new Set(list))), [1, 2]);
  expectTypeOf(must(allResults([]))).toEqualTypeOf<readonly []>();
  assertEquals(must(allResults([ok(), ok(late)])), [undefined, late]);
});

Deno.test("allResults() gives the first failure, and closes its input there", () => {
  const log: string[] = [];
  function* results() {
    try {
      yield number(1);
      yield number(-1);
      log.push("went on");
    } finally {
      log.push("closed");
    }
  }
  assertStrictEquals(allResults(results())[1], late);
  assertEquals(log, ["closed"]);
  assertStrictEquals(allResults([number(-1), text(0)])[1], late);
});

Deno.test("allResults() names an item that is no Result", () => {
  assertRefuses(notResults, (item) => allResults([ok(1), item]));
  assertRefuses([null, undefined, 1, {}], allResults);
  const pending = Promise.resolve(ok(1));
  const { message } = assertThrows(
    // @ts-expect-error A promise is no Result.
    () => allResults([ok(1), pending]),
    TypeError,
  );
  assert(/item 1 must be .* Await it first/.test(message), message);
});

Deno.test("flatMapResultAsync() takes a Result or a promise, on either side", async () => {
  for (const first of [number(1), Promise.resolve(number(1))]) {
    for (const step of [text, (n: number) => Promise.resolve(text(n))]) {
      const chained = flatMapResultAsync(first, step);
      expectTypeOf(chained).toEqualTypeOf<
        Promise<Result<string, Late | Lost>>
      >();
      assert(chained instanceof Promise);
      assertEquals(await chained, ok("1"));
    }
  }
  const inferred = flatMapResultAsync(
    attempt(Promise.resolve(2)),
    async (n) => {
      expectTypeOf(n).toEqualTypeOf<number>();
      return await n > 1 ? ok([n]) : err(late);
    },
  );
  expectTypeOf(must(await inferred)).toEqualTypeOf<number[]>();
});

Deno.test("flatMapResultAsync() passes on the first failure", async () => {
  const never = (): Result<1> => {
    throw new Error("called");
  };
  assertStrictEquals((await flatMapResultAsync(number(-1), never))[1], late);
  assert((await flatMapResultAsync(number(0), text))[1] instanceof Lost);
});

Deno.test("flatMapResultAsync() rejects for what is thrown, and for a wrong argument", async () => {
  await assertRejects(
    () => flatMapResultAsync(Promise.reject(late), () => ok()),
    Late,
  );
  await assertRejects(
    () => flatMapResultAsync(ok(), () => must(err(late))),
    Late,
  );
  await assertRejects(
    // @ts-expect-error The callback must give a Result.
    () => flatMapResultAsync(ok(), () => Promise.resolve(1)),
    TypeError,
    "what the callback returns must be",
  );
  await assertRejects(
    () => flatMapResultAsync(err(late), null as never),
    TypeError,
    "must be a function",
  );
  await assertRejects(
    () => Reflect.apply(flatMapResultAsync, null, [ok(), ok, ok]),
    TypeError,
    "would be ignored",
  );
});

Deno.test("allResults() and flatMapResultAsync() keep generic types", async () => {
  const all = <T, E extends Error>(
    results: Result<T, E>[],
  ): Result<readonly T[], E> => allResults(results);
  const twice = <T, E extends Error>(
    result: Promise<Result<T, E>>,
    step: (value: T) => Promise<Result<T, E>>,
  ): Promise<Result<T, E>> =>
    flatMapResultAsync(flatMapResultAsync(result, step), step);
  assertEquals(must(all([number(1)])), [1]);
  const next = (n: number) => Promise.resolve(number(n + 1));
  assertEquals(await twice(next(0), next), ok(3));
});

Deno.test("allResults() keeps the type of each item through Promise.all", async () => {
  const both = allResults(
    await Promise.all([Promise.resolve(number(1)), text(2)]),
  );
  expectTypeOf(must(both)).toEqualTypeOf<readonly [number, string]>();
  assertEquals(must(both), [1, "2"]);
});
