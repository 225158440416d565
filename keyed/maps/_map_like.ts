import { basePrototype } from "../_base_prototype.ts";
import type { WritableMap } from "./map_types.ts";

/** The class of ours that a map is or extends, in any copy of the package, or else "Map". */
export function kindOfMap(map: object): "TupleMap" | "SortedMap" | "Map" {
  const base = basePrototype(map);
  const tag = Reflect.get(base, Symbol.toStringTag, map);
  // Other libraries have classes of these names too.
  const isOurs = (tag === "TupleMap" || tag === "SortedMap") &&
    "update" in base && "getOrInsertComputed" in base;
  return isOurs ? tag : "Map";
}

/**
 * An empty map of the same kind, and of the same order if it has the same keys.
 * A map of another copy of this package gets that copy's class, which knows the
 * comparator as its own.
 */
export function emptyLike<K, V>(
  map: object,
  sameKeys = true,
): WritableMap<K, V> {
  const kind = kindOfMap(map);
  if (kind === "Map") return new Map<K, V>();

  const base = basePrototype(map);
  const Base = base.constructor as new (
    entries?: null,
    options?: object,
  ) => WritableMap<K, V>;
  if (kind === "TupleMap" || !sameKeys) return new Base();
  // A subclass may use the name `options` for something else.
  const { options } = map as { options?: { compare?: unknown } };
  return new Base(
    null,
    options?.compare ? options : Reflect.get(base, "options", map),
  );
}
