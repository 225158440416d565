/**
 * One equality, one order and one hash, for tuples and all that they hold.
 *
 * ```ts
 * import { compare, equals } from "@tuplekit/std/compare";
 * import { assert, assertEquals } from "@std/assert";
 *
 * assert(equals([1, "a"], [1, "a"]));
 * assertEquals([[10], [9]].sort(compare), [[9], [10]]);
 * ```
 *
 * @module
 */

export { clamp } from "./clamp.ts";
export { collated } from "./collated.ts";
export { compare } from "./compare.ts";
export { comparing } from "./comparing.ts";
export { deepEquals } from "./deep_equals.ts";
export { desc } from "./desc.ts";
export { equals } from "./equals.ts";
export { hash } from "./hash.ts";
export { max, maxBy, min, minBy, minMax } from "./min_max.ts";
export { nullsFirst, nullsLast } from "./nulls.ts";
export {
  greaterOrEqual,
  greaterThan,
  lessOrEqual,
  lessThan,
} from "./relations.ts";
export type {
  Collated,
  Comparable,
  Descending,
  Equalable,
  Hashable,
  NullsFirst,
  NullsLast,
  Ordered,
} from "./types.ts";
