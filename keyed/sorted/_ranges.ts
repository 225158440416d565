// What `range`, `between`, `countBetween` and `deleteBetween` do.
import { checkNoCallback, checkOptions } from "../../internal/_check.ts";
import { ARRAY, kindOf } from "../../internal/_kind.ts";
import { compare } from "../../compare/compare.ts";
import type { BTree, Order } from "./_b_tree.ts";
import { copyBound } from "./_key_shape.ts";
import { flag, pagingOf, type PagingOptions } from "./_options.ts";
import { pastPrefix } from "./_prefix.ts";
import { type Bound, edgeOf, endsOf, type Walk } from "./_walk.ts";
import type { SortedMapRangeOptions } from "./sorted_map_types.ts";

/** The walk of `range`. */
export function rangeWalk(
  start: unknown,
  end: unknown,
  options: SortedMapRangeOptions,
): Walk {
  const action = "scan a range";
  checkOptions(options, action);
  const bound = (key: unknown, after: boolean) =>
    key === undefined ? undefined : { key: copyBound(key), after };
  return {
    low: bound(start, flag(options, "excludeStart", action)),
    high: bound(end, flag(options, "includeEnd", action)),
    reverse: flag(options, "reverse", action),
  };
}

/** The walk of `between`. */
export function betweenWalk(
  order: Order,
  low: unknown,
  high: unknown,
  options: PagingOptions,
): Walk {
  const { reverse, cursor } = pagingOf(options, "scan between two keys");
  return {
    low: covering(order, low, false),
    high: covering(order, high, true),
    reverse,
    cursor,
  };
}

/** The gap before, or after, all the keys that a bound of `between` covers. */
function covering(
  order: Order,
  bound: unknown,
  after: boolean,
): Bound | undefined {
  if (bound === undefined) return undefined;
  const key = copyBound(bound);
  if (order !== compare) return edgeOf(order, key, after);
  return after && kindOf(key) === ARRAY
    ? { key, after, order: pastPrefix }
    : { key, after };
}

/** Counts the entries of `between`. `extra` is the caller's third argument. */
export function countBetween(
  tree: BTree,
  low: unknown,
  high: unknown,
  extra: unknown,
): number {
  const instead = "[...sorted.between(low, high)].filter(test).length";
  checkNoCallback(extra, "count between two keys", instead);
  return runOf(tree, low, high).count;
}

/** Removes the entries of `between`. `extra` is the caller's third argument. */
export function deleteBetween(
  tree: BTree,
  low: unknown,
  high: unknown,
  extra: unknown,
): number {
  const instead = "a loop over between(low, high) that calls delete(key)";
  checkNoCallback(extra, "delete between two keys", instead);
  const { position, count } = runOf(tree, low, high);
  tree.removeRun(position, count);
  return count;
}

function runOf(
  tree: BTree,
  low: unknown,
  high: unknown,
): { position: number; count: number } {
  const { start, stop } = endsOf(tree, betweenWalk(tree.order, low, high, {}));
  const position = tree.positionOf(start);
  return { position, count: tree.positionOf(stop) - position };
}
