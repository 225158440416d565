import { compare } from "./compare.ts";

/**
 * Whether `a` comes before `b` in the order of {@linkcode compare}.
 *
 * @example
 * ```ts
 * import { lessThan } from "@tuplekit/std/compare";
 * import { assert } from "@std/assert";
 *
 * assert(lessThan([1, 9], [1, 10]));
 * ```
 *
 * @param a One value.
 * @param b The other.
 * @returns Whether `compare(a, b) < 0`.
 */
export function lessThan(a: unknown, b: unknown): boolean {
  return compare(a, b) < 0;
}

/**
 * Whether `a` equals or comes before `b` in the order of {@linkcode compare}.
 *
 * @example
 * ```ts
 * import { lessOrEqual } from "@tuplekit/std/compare";
 * import { assert } from "@std/assert";
 *
 * assert(lessOrEqual([1, 9], [1, 9]));
 * ```
 *
 * @param a One value.
 * @param b The other.
 * @returns Whether `compare(a, b) <= 0`.
 */
export function lessOrEqual(a: unknown, b: unknown): boolean {
  return compare(a, b) <= 0;
}

/**
 * Whether `a` comes after `b` in the order of {@linkcode compare}.
 *
 * @example
 * ```ts
 * import { greaterThan } from "@tuplekit/std/compare";
 * import { assert } from "@std/assert";
 *
 * assert(greaterThan([1, 10], [1, 9]));
 * ```
 *
 * @param a One value.
 * @param b The other.
 * @returns Whether `compare(a, b) > 0`.
 */
export function greaterThan(a: unknown, b: unknown): boolean {
  return compare(a, b) > 0;
}

/**
 * Whether `a` equals or comes after `b` in the order of {@linkcode compare}.
 *
 * @example
 * ```ts
 * import { greaterOrEqual } from "@tuplekit/std/compare";
 * import { assert } from "@std/assert";
 *
 * assert(greaterOrEqual([1, 0], [1]));
 * ```
 *
 * @param a One value.
 * @param b The other.
 * @returns Whether `compare(a, b) >= 0`.
 */
export function greaterOrEqual(a: unknown, b: unknown): boolean {
  return compare(a, b) >= 0;
}
