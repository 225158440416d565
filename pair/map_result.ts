import { checkFunction, checkNoCallback } from "../internal/_check.ts";
import { wrongClass } from "../internal/_advice.ts";
import { checkCount } from "../internal/_limits.ts";
import { succeeded } from "../internal/_check_pair.ts";
import { pair } from "./pair.ts";
import type { Result } from "./types.ts";

// must.ts explains the form of these types, and why each file has its own.

/**
 * `S` without its failures.
 * @internal
 */
type NoFailure<S> = S extends readonly [infer Value, infer Mark] ? {
    0: Partial<Mark> | ([Mark] extends [never] ? object : never);
    1: undefined;
    2: never;
  } extends infer Failure
    ? { 0: object; 1: Value; 2: keyof Value } extends Failure ? never : S
  : never
  : S;

/**
 * The value of a success.
 * @internal
 */
type ResultValue<R> = Extract<NoFailure<R>, readonly [unknown, undefined]>[0];

/** A frozen Result, since the caller's may be a plain array, or hold `null`. */
function copy(result: Result<unknown>): never {
  const { 0: value, 1: error } = result;
  return (error ? pair(undefined, error) : pair(value, undefined)) as never;
}

/**
 * Transforms the value of a success, and passes a failure on.
 *
 * @example
 * ```ts
 * import { mapResult, ok } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mapResult(ok(2), (n) => n * 10), ok(20));
 * ```
 *
 * @param result The Result.
 * @param fn Gives the new value. What it throws is not caught.
 * @returns A new Result.
 */
export function mapResult<R extends Result<unknown>, U>(
  result: R,
  fn: (value: ResultValue<R>) => U,
): Result<U, NonNullable<R[1]>> {
  const success = succeeded(result, "map a result");
  checkFunction(fn, "map a result");
  checkNoCallback(
    arguments[2],
    "map a result",
    "valueOrElse(mapResult(result, fn), onError)",
  );
  return success ? pair(fn(result[0] as never), undefined) : copy(result);
}

/**
 * Follows a success with a step that may fail, and passes a failure on.
 *
 * @example
 * ```ts
 * import { attempt, flatMapResult, ok } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const big = flatMapResult(ok("12"), (text) => attempt(() => BigInt(text)));
 * assertEquals(big, ok(12n));
 * ```
 *
 * @param result The Result.
 * @param fn The next step. What it throws is not caught.
 * @returns The first failure, or the success of `fn`.
 */
export function flatMapResult<
  R extends Result<unknown>,
  S extends Result<unknown>,
>(
  result: R,
  fn: (value: ResultValue<R>) => S,
): Result<
  ResultValue<S>,
  NonNullable<(R | S)[1]>
> {
  const success = succeeded(result, "chain a result");
  checkFunction(fn, "chain a result");
  checkNoCallback(
    arguments[2],
    "chain a result",
    "valueOrElse(flatMapResult(result, fn), onError)",
  );
  if (!success) return copy(result);
  const next = fn(result[0] as never);
  succeeded(next, "chain a result", "what the callback returns");
  return copy(next);
}

/**
 * {@linkcode flatMapResult} for steps that may be async.
 *
 * @example
 * ```ts
 * import { attempt, flatMapResultAsync, ok } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const text = attempt(new Response("12").text());
 * const big = await flatMapResultAsync(text, (t) => attempt(() => BigInt(t)));
 * assertEquals(big, ok(12n));
 * ```
 *
 * @param result A Result, or a promise of one.
 * @param fn The next step, which gives a Result or a promise of one.
 * @returns A promise of the first failure, or of the success of `fn`. It rejects
 * if `result` rejects, or if `fn` throws or rejects.
 */
export async function flatMapResultAsync<
  R extends Result<unknown>,
  S extends Result<unknown>,
>(
  result: R | PromiseLike<R>,
  fn: (value: ResultValue<R>) => S | PromiseLike<S>,
): Promise<Result<ResultValue<S>, NonNullable<(R | S)[1]>>> {
  const first: Result<unknown> = await result;
  const success = succeeded(first, "chain a result");
  checkFunction(fn, "chain a result");
  checkNoCallback(
    arguments[2],
    "chain a result",
    "one call for each step, and valueOrElse(await result, onError) for a failure",
  );
  if (!success) return copy(first);
  const next: Result<unknown> = await fn(first[0] as never);
  succeeded(next, "chain a result", "what the callback returns");
  return copy(next);
}

/**
 * The values of several Results, or the first failure.
 *
 * @example
 * ```ts
 * import { allResults, attempt, err, ok } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const [values, error] = allResults([attempt(() => BigInt("12")), ok("kg")]);
 * if (error) throw error;
 * assertEquals(values, [12n, "kg"]); // readonly [bigint, string]
 *
 * assertEquals(allResults([ok(1), err("late")])[1]?.message, "late");
 * ```
 *
 * @param results The Results. Nothing after the first failure is read. For promises
 * of Results, pass `await Promise.all(promises)`.
 * @returns A success with a tuple of all values, or the first failure.
 */
export function allResults<
  R extends readonly [] | readonly [Result<unknown>, ...Result<unknown>[]],
>(
  results: R,
): Result<
  { readonly [I in keyof R]: ResultValue<R[I]> },
  NonNullable<R[number][1]>
>;
/**
 * The values of the Results of any iterable, or the first failure.
 *
 * @param results The Results. Nothing after the first failure is read.
 * @returns A success with a tuple of all values, or the first failure.
 */
export function allResults<R extends Result<unknown>>(
  results: Iterable<R>,
): Result<readonly ResultValue<R>[], NonNullable<R[1]>>;
export function allResults(
  results: Iterable<Result<unknown>>,
): Result<unknown> {
  const action = "collect results";
  if (!(Symbol.iterator in Object(results))) {
    throw wrongClass(action, "the results", "iterable", results);
  }
  checkNoCallback(arguments[1], action, "allResults(items.map(fn))");
  const values: unknown[] = [];
  for (const result of results) {
    if (!succeeded(result, action, `item ${values.length}`)) {
      return copy(result);
    }
    checkCount(values.push(result[0]), action);
  }
  return pair(Object.freeze(values), undefined);
}

/**
 * A Result if it is a success, or else another.
 *
 * @example
 * ```ts
 * import { err, ok, orResult } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(orResult(err("no cache"), ok(2)), ok(2));
 * ```
 *
 * @param result The first choice.
 * @param other The second choice.
 * @returns A Result with the contents of one of them.
 */
export function orResult<R extends Result<unknown>, S extends Result<unknown>>(
  result: R,
  other: S,
): Result<ResultValue<R | S>, NonNullable<S[1]>> {
  const success = succeeded(result, "choose a result");
  succeeded(other, "choose a result", "the alternative");
  return copy(success ? result : other);
}
