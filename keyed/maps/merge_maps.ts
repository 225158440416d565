import {
  checkNoCallback,
  checkOptions,
  wrongKind,
} from "../../internal/_check.ts";
import { toArray } from "../../internal/_to_array.ts";
import { checkMap } from "./_check_map.ts";
import { copyMap } from "./copy_map.ts";
import type { SameMap, WritableMap } from "./map_types.ts";
import type { KeyLike } from "../types.ts";

/**
 * A map of the first one's kind with the entries of both. The second's values win.
 *
 * A plain object as a key counts by identity; in a TupleMap, use `record`.
 *
 * @example
 * ```ts
 * import { mergeMaps } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new Map([["a", 1], ["b", 2]]);
 * const more = new Map([["b", 20], ["c", 30]]);
 * assertEquals([...mergeMaps(map, more).values()], [1, 20, 30]);
 * assertEquals([...mergeMaps(map, more, { only: "new" }).values()], [1, 2, 30]);
 * ```
 *
 * @param map The map to start from.
 * @param source The map whose entries are added.
 * @param options `only` takes just the keys that are `"new"` to `map`, or just
 * those `"existing"` in it.
 * @returns A new map.
 */
export function mergeMaps<K, V, M extends ReadonlyMap<unknown, unknown>>(
  map: M & Iterable<[K, V]>,
  source: ReadonlyMap<NoInfer<KeyLike<K>>, NoInfer<V>>,
  options: { only?: "new" | "existing" } = {},
): SameMap<M, K, V> {
  checkMap(map, "merge maps");
  const copy = copyMap<K, V, M>(map);
  mergeMapsInPlace(copy as WritableMap<K, V>, source, options);
  return copy;
}

/**
 * Adds the entries of one map to another. If a key is refused, nothing changes.
 *
 * A plain object as a key counts by identity; in a TupleMap, use `record`.
 *
 * @example
 * ```ts
 * import { mergeMapsInPlace } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const map = new Map([["a", 1], ["b", 2]]);
 * mergeMapsInPlace(map, new Map([["b", 20], ["c", 30]]), { only: "existing" });
 * assertEquals([...map], [["a", 1], ["b", 20]]);
 * ```
 *
 * @param map The map, which is changed.
 * @param source The map whose entries are added.
 * @param options `only` takes just the keys that are `"new"` to `map`, or just
 * those `"existing"` in it.
 */
export function mergeMapsInPlace<K, V>(
  map: WritableMap<K, V>,
  source: ReadonlyMap<NoInfer<KeyLike<K>>, NoInfer<V>>,
  options: { only?: "new" | "existing" } = {},
): void {
  const action = "merge maps";
  checkMap(map, action, "the map", true);
  checkMap(source, action, "the source");
  checkNoCallback(options, action, "a loop that sets each key");
  checkOptions(options, action);
  if (Symbol.iterator in options && !("only" in options)) {
    throw new TypeError(
      `Cannot ${action}: a third map would be ignored. Write maps.reduce((a, b) => mergeMaps(a, b))`,
    );
  }
  const { only } = options;
  if (only !== undefined && only !== "new" && only !== "existing") {
    throw wrongKind(action, "only", '"new" or "existing"', only);
  }
  // A SortedMap may refuse a key only once an earlier one has gone in.
  const undo: [key: K, existed: boolean, old: V][] = [];
  try {
    for (const [key, value] of toArray(source as ReadonlyMap<K, V>, action)) {
      const existed = map.has(key);
      if (only === (existed ? "new" : "existing")) continue;
      const old = existed ? map.get(key) : undefined;
      map.set(key, value);
      undo.push([key, existed, old as V]);
    }
  } catch (error) {
    for (const [key, existed, old] of undo.reverse()) {
      if (existed) map.set(key, old);
      else map.delete(key);
    }
    throw error;
  }
}
