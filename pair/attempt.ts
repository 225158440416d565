import { checkNoCallback, wrongKind } from "../internal/_check.ts";
import { isThenable } from "../internal/_thenable.ts";
import { err, ok } from "./result.ts";
import type { Result } from "./types.ts";

/**
 * Calls a function that can only throw, and gives the failure.
 *
 * @example
 * ```ts
 * import { attempt } from "@tuplekit/std/pair";
 * import { assert } from "@std/assert";
 *
 * const [, error] = attempt(() => {
 *   throw undefined;
 * });
 * assert(error instanceof Error);
 * ```
 *
 * @param fn The function.
 * @returns The failure.
 */
export function attempt(fn: () => never): Result<never>;
/**
 * Gives the outcome of a promise as a Result. What is thrown while the promise is
 * being made is not caught; pass a function for that.
 *
 * @example
 * ```ts
 * import { attempt } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const [value, error] = await attempt(Promise.resolve(6));
 * if (error) throw error;
 * assertEquals(value + 1, 7);
 * ```
 *
 * @param promise A promise, or any other object with a `then` method.
 * @returns A promise that never rejects.
 */
export function attempt<T>(
  promise: PromiseLike<T>,
): Promise<Result<Awaited<T>>>;
/**
 * Calls an async function, and gives its outcome as a Result.
 *
 * Use `await` rather than `.then`: a function that is not marked `async` can
 * throw before it makes its promise, and that failure is returned directly.
 *
 * @example
 * ```ts
 * import { attempt } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const [, error] = await attempt(() => Promise.reject(new Error("late")));
 * assertEquals(error?.message, "late");
 * ```
 *
 * @param fn The function.
 * @returns A promise that never rejects.
 */
export function attempt<T>(fn: () => PromiseLike<T>): Promise<Result<T>>;
/**
 * Calls a function, and gives what it returns or throws as a Result. A thrown
 * value that is not an Error becomes the `cause` of one.
 *
 * @example
 * ```ts
 * import { attempt } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const [value, error] = attempt(() => BigInt("12"));
 * if (error) throw error;
 * assertEquals(value + 1n, 13n);
 * ```
 *
 * @param fn The function. If it only sometimes returns a promise, mark it `async`.
 * @returns The Result.
 */
export function attempt<T>(fn: () => T): Result<T>;
export function attempt(
  source: (() => unknown) | PromiseLike<unknown>,
): Result<unknown> | Promise<Result<unknown>> {
  if (typeof source !== "function" && !isThenable(source)) {
    throw wrongKind("attempt", "fn", "a function or a promise", source);
  }
  checkNoCallback(
    arguments[1],
    "attempt",
    "valueOrElse(attempt(fn), onError) to handle a failure, or attempt(() => fn(callback)) to pass it on",
  );
  try {
    const value = typeof source === "function" ? source() : source;
    return isThenable(value) ? Promise.resolve(value).then(ok, err) : ok(value);
  } catch (reason) {
    return err(reason);
  }
}
