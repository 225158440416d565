import { checkFunction, checkNoCallback } from "../internal/_check.ts";
import { describe } from "../internal/_describe.ts";
import { holdsValue, succeeded } from "../internal/_check_pair.ts";
import type { Option, Result } from "./types.ts";

// With a generic error type, TypeScript cannot tell whether a failure matches a
// pattern such as `[unknown, undefined]`, and its `undefined` stays in the value's
// type. But it knows that an empty object is a `Partial` of any error type, and
// not of `undefined` or a boolean; an error type of `never` needs a test of its own.
// The other two slots keep an `any` from passing for a failure. The types are not
// exported, or a user's declaration files would have to name this file.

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
 * The value of a Result or an Option.
 * @internal
 */
type SourceValue<S> = Extract<
  NoFailure<S>,
  readonly [unknown, true | undefined]
>[0];

/**
 * The value of a Result or an Option that has to have one.
 *
 * @example
 * ```ts
 * import { err, must, ok } from "@tuplekit/std/pair";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals(must(ok(1)), 1);
 * assertThrows(() => must(err(new RangeError("late"))), RangeError, "late");
 * ```
 *
 * @param source A Result or an Option.
 * @returns Its value.
 * @throws The very error of a failure, or a TypeError for an empty Option.
 */
export function must<S extends Result<unknown> | Option<unknown>>(
  source: S,
): SourceValue<S> {
  checkNoCallback(arguments[1], "take the value", "valueOrElse(source, fn)");
  if (holdsValue(source, "take the value")) return source[0] as never;
  throw source[1] ||
    new TypeError("Cannot take the value: the option must hold one, got none");
}

/**
 * The error of a Result that has to be a failure.
 *
 * @example
 * ```ts
 * import { attempt, mustFail } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mustFail(attempt(() => BigInt("x"))).name, "SyntaxError");
 * ```
 *
 * @param result The Result.
 * @returns Its error.
 * @throws {TypeError} If it is a success.
 */
export function mustFail<E extends Error>(result: Result<unknown, E>): E {
  if (!succeeded(result, "take the error")) return result[1] as E;
  throw new TypeError(
    `Cannot take the error: the result must be a failure, got a success with ${
      describe(result[0])
    }`,
  );
}

/**
 * The value of a Result or an Option, or a fallback if it has none. Unlike with
 * `??`, a value of `null` or `undefined` is kept.
 *
 * @example
 * ```ts
 * import { none, ok, valueOr } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(valueOr(none, 0), 0);
 * assertEquals(valueOr(ok(null), 0), null);
 * ```
 *
 * @param source A Result or an Option.
 * @param fallback What to give for a failure or an empty Option.
 * @returns The value or the fallback.
 */
export function valueOr<S extends Result<unknown> | Option<unknown>, U>(
  source: S,
  fallback: U,
): SourceValue<S> | U {
  return holdsValue(source, "take the value") ? source[0] as never : fallback;
}

/**
 * Like {@linkcode valueOr}, but computes the fallback only when it is needed.
 *
 * @example
 * ```ts
 * import { err, valueOrElse } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(valueOrElse(err("late"), (error) => error.message), "late");
 * ```
 *
 * @param source A Result or an Option.
 * @param fallback Gets the error of a failure, or `undefined` for an empty Option.
 * @returns The value, or what `fallback` returns.
 */
export function valueOrElse<S extends Result<unknown> | Option<unknown>, U>(
  source: S,
  fallback: (
    error:
      | Extract<S[1], Error>
      | (false extends Extract<NoFailure<S>, Option<unknown>>[1] ? undefined
        : never),
  ) => U,
): SourceValue<S> | U {
  const full = holdsValue(source, "take the value");
  checkFunction(fallback, "take the value", "the fallback");
  return full
    ? source[0] as never
    : fallback((source[1] || undefined) as never);
}
