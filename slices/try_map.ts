import {
  checkFunction,
  checkIterable,
  checkNoCallback,
} from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { succeeded } from "../internal/_check_pair.ts";
import { pair } from "../pair/pair.ts";
import type { Result } from "../pair/types.ts";

/**
 * `R` without its failures, also if their error type is generic: an empty object
 * is a `Partial` of any error, and not of `undefined`. It is as in pair/must.ts,
 * and not shared, or a user's declaration files would have to name that file.
 * @internal
 */
type NoFailure<R> = R extends readonly [infer Value, infer Mark]
  ? { 0: Partial<Mark>; 1: undefined; 2: never } extends infer Failure
    ? { 0: object; 1: Value; 2: keyof Value } extends Failure ? never : R
  : never
  : R;

/**
 * Maps with a function that returns a Result, and stops at the first failure.
 * What the function throws is not caught: wrap its body in `attempt` for that.
 *
 * @example
 * ```ts
 * import { attempt } from "@tuplekit/std/pair";
 * import { tryMap } from "@tuplekit/std/slices";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const parse = (text: string) => attempt(() => BigInt(text));
 * assertEquals(tryMap(["1", "2"], parse), [[1n, 2n], undefined]);
 * assert(tryMap(["1", "x"], parse)[1] instanceof SyntaxError);
 * ```
 *
 * @param items The items, read no further than the first failure.
 * @param fn Called with each item and its index.
 * @returns All the values, or the first error.
 */
export function tryMap<T, R extends Result<unknown>>(
  items: Iterable<T>,
  fn: (item: T, index: number) => R,
): Result<
  Extract<NoFailure<R>, readonly [unknown, undefined]>[0][],
  NonNullable<R[1]>
> {
  checkNoCallback(
    arguments[2],
    "map",
    "one callback that handles its own errors",
  );
  checkIterable(items, "map");
  checkFunction(fn, "map");
  const values: R[0][] = [];
  for (const item of items) {
    const result = fn(item, values.length);
    if (!succeeded(result, "map")) return pair(undefined, result[1]!);
    checkCount(values.push(result[0]), "map");
  }
  return pair(values as never, undefined);
}
