/**
 * Collections that find a key by its hash: TupleMap, TupleSet and `memoize`.
 *
 * @module
 */

export { memoize, type Memoized } from "./memoize.ts";
export { TupleMap } from "./tuple_map.ts";
export { TupleSet } from "./tuple_set.ts";
