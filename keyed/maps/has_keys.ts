import { checkMap } from "./_check_map.ts";
import { keysFor } from "./_list.ts";
import type { KeyLike } from "../types.ts";

/**
 * Whether a map has every one of some keys.
 *
 * A plain object as a key counts by identity; in a TupleMap, use `record`.
 *
 * @example
 * ```ts
 * import { hasKeys } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new Map([["a", 1], ["b", 2]]);
 * assertEquals(hasKeys(map, ["a", "b"]), true);
 * assertEquals(hasKeys(map, ["a", "c"]), false);
 * ```
 *
 * @param map The map.
 * @param keys The keys to look for.
 * @returns Whether all are there, so `true` for no keys.
 */
export function hasKeys<K>(
  map: ReadonlyMap<K, unknown>,
  keys: Iterable<NoInfer<KeyLike<K>>> & object,
): boolean {
  checkMap(map, "look for keys");
  return keysFor(map, keys, "look for keys").every((key) => map.has(key as K));
}
