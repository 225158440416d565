import { checkFunction } from "../../internal/_check.ts";
import { equals } from "../../compare/equals.ts";
import { checkMap } from "./_check_map.ts";

/**
 * Whether two maps, of any kinds, have the same entries in any order. Each must
 * find the other's keys by its own rule, which for a native Map is identity.
 *
 * A plain object as a key counts by identity; in a TupleMap, use `record`.
 *
 * @example
 * ```ts
 * import { mapsEqual } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new Map([["a", 1], ["b", 2]]);
 * assertEquals(mapsEqual(map, new Map([["b", 2], ["a", 1]])), true);
 * ```
 *
 * @param a One map.
 * @param b The other.
 * @param same Compares a value of `a` with one of `b`; `equals` by default.
 * @returns Whether they are equal.
 */
export function mapsEqual<K, A, B = A>(
  a: ReadonlyMap<K, A>,
  b: ReadonlyMap<K, B>,
  same: (a: A, b: B) => boolean = equals,
): boolean {
  checkMap(a, "compare maps", "the first");
  checkMap(b, "compare maps", "the second");
  checkFunction(same, "compare maps");
  if (a.size !== b.size) return false;
  for (const [key, value] of a) {
    if (!b.has(key) || !same(value, b.get(key) as B)) return false;
  }
  // Two keys of `a` may be one key to `b`.
  for (const [key] of b) if (!a.has(key)) return false;
  return true;
}
