import { checkFunction } from "../../internal/_check.ts";
import { checkMap } from "./_check_map.ts";

/**
 * The key of the first entry that passes a test.
 *
 * @example
 * ```ts
 * import { findMapKey } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new Map([["a", 1], ["b", 2]]);
 * assertEquals(findMapKey(map, (value) => value > 1), "b");
 * ```
 *
 * @param map The map.
 * @param test Gets each value and its key.
 * @returns The key, or `undefined` if no entry passes.
 */
export function findMapKey<K, V>(
  map: ReadonlyMap<unknown, unknown> & Iterable<[K, V]>,
  test: (value: V, key: K) => unknown,
): K | undefined {
  checkMap(map, "find a key");
  checkFunction(test, "find a key");
  for (const [key, value] of map as Iterable<[K, V]>) {
    if (test(value, key)) return key;
  }
  return undefined;
}
