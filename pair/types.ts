/**
 * A tuple of two.
 *
 * @example
 * ```ts
 * import { pair, type Pair } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const entry: Pair<string, number> = pair("Ada", 36);
 * assertEquals(entry, ["Ada", 36]);
 * ```
 *
 * @typeParam A The first item.
 * @typeParam B The second item.
 */
export type Pair<A, B> = readonly [A, B];

/**
 * A value or an error, as `[value, error]`. The error alone tells which, so a
 * success may hold `undefined`. Testing the error narrows the value.
 *
 * @example
 * ```ts
 * import { err, ok, type Result } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const half = (n: number): Result<number> =>
 *   n % 2 === 0 ? ok(n / 2) : err(new RangeError("odd"));
 * const [value, error] = half(8);
 * if (error) throw error;
 * assertEquals(value + 1, 5);
 * ```
 *
 * @typeParam T The value of a success.
 * @typeParam E The error of a failure.
 */
export type Result<T, E extends Error = Error> =
  | readonly [value: T, error: undefined]
  | readonly [value: undefined, error: E];

/**
 * A value or nothing, as `[value, present]`. The flag alone tells which, so the
 * value may be `undefined`. Testing the flag narrows the value.
 *
 * @example
 * ```ts
 * import { none, type Option, some } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const head = <T>(items: T[]): Option<T> =>
 *   items.length > 0 ? some(items[0]!) : none;
 * const [word, present] = head(["ab"]);
 * assertEquals(present ? word.length : 0, 2);
 * ```
 *
 * @typeParam T The value.
 */
export type Option<T> =
  | readonly [value: T, present: true]
  | readonly [value: undefined, present: false];
