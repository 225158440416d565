import { succeeded } from "../internal/_check_pair.ts";
import { toError } from "../internal/_errors.ts";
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
 * The failures of `S`, also where `Extract` cannot resolve them.
 * @internal
 */
type OnlyFailure<S> = S extends readonly [infer Value, infer Mark] ? {
    0: Partial<Mark> | ([Mark] extends [never] ? object : never);
    1: undefined;
    2: never;
  } extends infer Failure
    ? { 0: object; 1: Value; 2: keyof Value } extends Failure ? S : never
  : never
  : S;

/**
 * The Error that a reason becomes. Unlike the first half, the second resolves for a generic `E`.
 * @internal
 */
type AsError<E> = [
  & (E extends Error ? E : Error)
  & { yes: E; no: unknown }[E extends Error ? "yes" : "no"],
][0];

/**
 * A success with nothing to report.
 *
 * @example
 * ```ts
 * import { ok } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ok(), [undefined, undefined]);
 * ```
 *
 * @returns A frozen `[undefined, undefined]`.
 */
export function ok(): readonly [value: undefined, error: undefined];
/**
 * A success.
 *
 * @example
 * ```ts
 * import { ok } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ok(1), [1, undefined]);
 * ```
 *
 * @param value Any value, even `undefined` or an Error.
 * @returns A frozen `[value, undefined]`.
 */
export function ok<T>(value: T): readonly [value: T, error: undefined];
export function ok(value?: unknown): Result<unknown> {
  return pair(value, undefined);
}

/**
 * A failure. It always holds an Error: any other reason becomes the `cause` of
 * a new one, and a string its message too.
 *
 * @example
 * ```ts
 * import { err } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const [, error] = err("disk full");
 * assertEquals(error.message, "disk full");
 * ```
 *
 * @param reason What went wrong.
 * @returns A frozen `[undefined, error]`.
 */
export function err<E>(
  reason: E,
): readonly [value: undefined, error: AsError<E>] {
  return pair(undefined, toError(reason) as never);
}

/**
 * Makes a Result from a value and an error that may be missing, as a callback
 * in Node's style gets them.
 *
 * @example
 * ```ts
 * import { ok, resultOf } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(resultOf(1, null), ok(1));
 * assertEquals(resultOf(1, new Error("late"))[0], undefined);
 * ```
 *
 * @param value The value, which a failure drops.
 * @param error `null` or `undefined` for a success, else as for {@linkcode err}.
 * @returns The Result.
 */
export function resultOf<T>(value: T, error: unknown): Result<T> {
  return error === undefined || error === null ? ok(value) : err(error);
}

/**
 * Whether a Result is a success.
 *
 * @example
 * ```ts
 * import { err, isOk, ok, type Result } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const results: Result<number>[] = [ok(1), err("no")];
 * assertEquals(results.filter(isOk).map(([n]) => n + 1), [2]);
 * ```
 *
 * @param result The Result.
 * @returns Whether it has no error.
 */
export function isOk<R extends Result<unknown>>(
  result: R,
): result is Extract<NoFailure<R>, readonly [unknown, undefined]> {
  return succeeded(result, "test a result");
}

/**
 * Whether a Result is a failure.
 *
 * @example
 * ```ts
 * import { err, isErr, ok, type Result } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const results: Result<number>[] = [ok(1), err("no")];
 * assertEquals(results.filter(isErr).map(([, e]) => e.message), ["no"]);
 * ```
 *
 * @param result The Result.
 * @returns Whether it has an error.
 */
export function isErr<R extends Result<unknown>>(
  result: R,
): result is Extract<R, readonly [undefined, Error]> | OnlyFailure<R> {
  return !succeeded(result, "test a result");
}
