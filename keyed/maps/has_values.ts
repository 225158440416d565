import { checkNoCallback } from "../../internal/_check.ts";
import { checkMap } from "./_check_map.ts";
import { listOf } from "./_list.ts";
import { TupleSet } from "../hash/tuple_set.ts";
import type { KeyLike } from "../types.ts";

/**
 * Whether a map has every one of some values, compared with `equals`. It takes
 * one pass over the map.
 *
 * A plain object counts by identity; use `record` for one that goes by value.
 *
 * @example
 * ```ts
 * import { hasValues } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new Map([["home", [0, 0]], ["work", [3, 4]]]);
 * assertEquals(hasValues(map, [[3, 4]]), true);
 * ```
 *
 * @param map The map.
 * @param values The values to look for.
 * @returns Whether all are there, so `true` for no values.
 */
export function hasValues<V>(
  map: ReadonlyMap<unknown, V>,
  values: Iterable<NoInfer<KeyLike<V>>> & object,
): boolean {
  checkMap(map, "look for values");
  checkNoCallback(arguments[2], "look for values", "findMapKey(map, test)");
  const missing = new TupleSet<unknown>(
    listOf(values, "look for values", "the values", true),
  );
  for (const value of map.values()) {
    if (missing.size === 0) break;
    missing.delete(value);
  }
  return missing.size === 0;
}
