import { checkFunction } from "../internal/_check.ts";
import { succeeded } from "../internal/_check_pair.ts";
import { pair } from "./pair.ts";
import type { Result } from "./types.ts";

// must.ts explains the form of these types, and why each file has its own.

/**
 * `S` without its failures.
 * @internal
 */
type NoFailure<S> = S extends readonly [infer Value, infer Mark]
  ? { 0: Partial<Mark>; 1: undefined; 2: never } extends infer Failure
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
  if (!success) return copy(result);
  const next = fn(result[0] as never);
  succeeded(next, "chain a result", "what the callback returns");
  return copy(next);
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
