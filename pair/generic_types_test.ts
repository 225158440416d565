// Result and Option in generic code. Most of what is tested here is that it compiles.
import { assertEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import {
  err,
  flatMapOption,
  flatMapResult,
  isErr,
  isNone,
  isOk,
  mapOption,
  mapResult,
  must,
  mustFail,
  none,
  ok,
  type Option,
  orOption,
  orResult,
  type Result,
  some,
  valueOr,
  valueOrElse,
} from "./mod.ts";

const error = new RangeError("late");

Deno.test("a Result with a generic error type keeps the type of its value", () => {
  function values<T, E extends Error>(good: Result<T, E>, other: T, e: E): T[] {
    const bad: Result<T, E> = ((): Result<T, E> => err(e))();
    const box = (value: T): Result<{ value: T }, E> => ok({ value });
    const mapped: Result<T[], E> = mapResult(good, (value: T) => [value]);
    const chained: Result<{ value: T }, E> = flatMapResult(good, box);
    const either: Result<T, E> = orResult(bad, good);
    return [
      must(either),
      must(chained).value,
      ...must(mapped),
      ...[good].map(must),
      ...[bad, good].filter(isOk).map(([value]) => value),
      isErr(good) ? other : good[0],
      must(mapResult(good, (value) => () => value))(),
      valueOr(bad, other),
      valueOrElse(bad, (_: E) => other),
    ];
  }
  assertEquals(values(ok(1), 2, error), [1, 1, 1, 1, 1, 1, 1, 2, 2]);
});

Deno.test("a Result with a generic error type keeps the type of its error", () => {
  const errors = <T, E extends Error>(result: Result<T, E>): E[] => [
    mustFail(result),
    ...isOk(result) ? [] : [result[1]],
    ...[result].filter(isErr).map(([, e]) => e),
  ];
  assertEquals(errors(err(error)), [error, error, error]);
});

Deno.test("an Option keeps a generic type", () => {
  const values = <T>(full: Option<T>, empty: Option<T>, other: T): T[] => [
    must(orOption(empty, full)),
    must(mapOption(full, (value: T) => ({ value }))).value,
    valueOr(flatMapOption(full, () => empty), other),
    isNone(full) ? other : full[0],
  ];
  assertEquals(values(some(1), none, 2), [1, 1, 2, 1]);
});

Deno.test("a type argument may be the whole Result, and a reason of any type", () => {
  type Wrapped<E> = readonly [undefined, E extends Error ? E : Error];
  const fail = <E>(reason: E): Wrapped<E> => err(reason);
  const take = <R extends Result<number>>(result: R): number => must<R>(result);
  assertEquals([take(ok(1)), fail("a")[1].message], [1, "a"]);
});

Deno.test("known unions stay exact", () => {
  type Shape = { side: number } | { radius: number };
  type Fault = (Error & { code: 1 }) | (Error & { path: string });
  const result = ((): Result<Shape, Fault> => ok({ side: 1 }))();
  expectTypeOf(must(result)).toEqualTypeOf<Shape>();
  expectTypeOf(mapResult(result, (shape) => shape))
    .toEqualTypeOf<Result<Shape, Fault>>();
  expectTypeOf(valueOrElse(result, (e) => e)).toEqualTypeOf<Shape | Fault>();
  expectTypeOf(err(error as Error as Fault)[1]).toEqualTypeOf<Fault>();
  expectTypeOf(() =>
    must(JSON.parse("") as Result<ReturnType<typeof JSON.parse>>)
  ).returns.toBeAny();
  type Open = Error & Record<string, unknown>;
  const open: Result<number, Open>[] = [];
  expectTypeOf(open.filter(isErr).map(([, e]) => e)).toEqualTypeOf<Open[]>();
  expectTypeOf(open.map(must)).toEqualTypeOf<number[]>();
  expectTypeOf(must(ok())).toEqualTypeOf<undefined>();
});

Deno.test("a Result that cannot fail has a value that is never undefined", () => {
  const sure: Result<number, never> = mapResult(ok(1), (n) => n + 1);
  const value = must(mapResult(mapResult(ok(1), (n) => n + 1), (n) => n * 2));
  expectTypeOf(value).toEqualTypeOf<number>();
  expectTypeOf(valueOr(sure, null)).toEqualTypeOf<number | null>();
  assertEquals(value, 4);
});
