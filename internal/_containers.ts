// The values that `deepEquals` looks inside.
import { ARRAY, isPlainObject, kindOf, OTHER, tagOf } from "./_kind.ts";
import { hasEquality } from "./_opt_in.ts";

export type Container = "array" | "object" | "map" | "set";
export type Entry = readonly [key: unknown, value: unknown];

const MAP_TAGS: unknown[] = ["Map", "TupleMap", "SortedMap", "PriorityMap"];
const SET_TAGS: unknown[] = ["Set", "TupleSet", "SortedSet"];

/** What sort of container a value is, unless it has an equality of its own. */
export function containerOf(value: unknown): Container | undefined {
  const kind = kindOf(value);
  if (kind === ARRAY) return "array";
  if (kind !== OTHER || hasEquality(value)) {
    return undefined;
  }
  if (isPlainObject(value)) return "object";
  // A tag is only a claim.
  if (!(Symbol.iterator in Object(value) && "size" in Object(value))) {
    return undefined;
  }
  const tag = tagOf(value as object);
  if (value instanceof Map || MAP_TAGS.includes(tag)) return "map";
  return value instanceof Set || SET_TAGS.includes(tag) ? "set" : undefined;
}

export function ownKeys(object: object): PropertyKey[] {
  return Reflect.ownKeys(object).filter((key) => isOwn(object, key));
}

export function isOwn(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

/** The entries of an object, map or set. Their order does not count. */
export function entriesOf(value: unknown, container: Container): Entry[] {
  if (container === "map") return [...value as Iterable<Entry>];
  if (container === "set") {
    return [...value as Iterable<unknown>].map((item) => [item, 0]);
  }
  const object = value as Record<PropertyKey, unknown>;
  return ownKeys(object).map((key) => [key, object[key]]);
}
