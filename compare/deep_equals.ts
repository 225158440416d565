import { ARRAY, isPlainObject, kindOf, OTHER, tagOf } from "./_kind.ts";
import { checkDepth } from "./_limits.ts";
import { mix, SEED } from "./_mix.ts";
import { has, startDepth } from "./_opt_in.ts";
import { isTemporal } from "./_temporal.ts";
import { equalsAt } from "./equals.ts";
import { wordOf } from "./hash.ts";

/**
 * Like {@linkcode equals}, but also looks inside plain objects, Maps and Sets.
 *
 * The order of properties and entries does not matter, and keys are compared
 * deeply too. TupleMap and SortedMap count as Maps, and TupleSet as a Set. An
 * instance of any other class equals only itself, unless it opts in.
 *
 * @example
 * ```ts
 * import { deepEquals } from "@tuplekit/std/compare";
 * import { assert } from "@std/assert";
 *
 * assert(deepEquals([{ tags: new Set([1, 2]) }], [{ tags: new Set([2, 1]) }]));
 * assert(!deepEquals({ a: undefined }, {}));
 * ```
 *
 * @param a One value.
 * @param b The other.
 * @returns Whether they have the same contents.
 * @throws {RangeError} If both nest deeper than 1,000 levels.
 */
export function deepEquals(a: unknown, b: unknown): boolean {
  return deepEqualsAt(a, b, startDepth);
}

type Container = "array" | "object" | "map" | "set";
type Entry = readonly [key: unknown, value: unknown];

function containerOf(value: unknown): Container | undefined {
  const kind = kindOf(value);
  if (kind === ARRAY) return "array";
  if (kind !== OTHER || has(value, "equals") || has(value, "compareTo")) {
    return undefined;
  }
  if (isPlainObject(value)) return "object";
  const tag = tagOf(value as object);
  if (
    value instanceof Map || tag === "Map" || tag === "TupleMap" ||
    tag === "SortedMap"
  ) return "map";
  return value instanceof Set || tag === "Set" || tag === "TupleSet"
    ? "set"
    : undefined;
}

function ownKeys(object: object): PropertyKey[] {
  return Reflect.ownKeys(object).filter((key) => isOwn(object, key));
}

function isOwn(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

function entriesOf(value: unknown, container: Container): Entry[] {
  if (container === "map") return [...value as Iterable<Entry>];
  if (container === "set") {
    return Array.from(value as Iterable<unknown>, (item) => [item, 0]);
  }
  const object = value as Record<PropertyKey, unknown>;
  return ownKeys(object).map((key) => [key, object[key]]);
}

function deepEqualsAt(a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  const container = containerOf(a);
  if (container !== containerOf(b)) return false;
  if (container === undefined) return equalsAt(a, b, depth);
  checkDepth(depth, "compare");

  if (container === "array") {
    const x = a as ArrayLike<unknown>;
    const y = b as ArrayLike<unknown>;
    if (x.length !== y.length) return false;
    for (let i = 0; i < x.length; i++) {
      if (!deepEqualsAt(x[i], y[i], depth + 1)) return false;
    }
    return true;
  }
  if (container === "object") {
    const x = a as Record<PropertyKey, unknown>;
    const y = b as Record<PropertyKey, unknown>;
    const keys = ownKeys(x);
    return keys.length === ownKeys(y).length &&
      keys.every((key) =>
        isOwn(y, key) && deepEqualsAt(x[key], y[key], depth + 1)
      );
  }
  return sameEntries(
    entriesOf(a, container),
    entriesOf(b, container),
    depth + 1,
  );
}

/** Pairs entries off within buckets of one hash, which avoids trying all pairs. */
function sameEntries(left: Entry[], right: Entry[], depth: number): boolean {
  if (left.length !== right.length) return false;
  const buckets = new Map<number, Entry[]>();
  for (const entry of right) {
    const word = entryWord(entry, depth);
    const bucket = buckets.get(word);
    if (bucket) bucket.push(entry);
    else buckets.set(word, [entry]);
  }
  for (const entry of left) {
    const bucket = buckets.get(entryWord(entry, depth)) ?? [];
    const match = bucket.findIndex(([key, value]) =>
      deepEqualsAt(entry[0], key, depth) && deepEqualsAt(entry[1], value, depth)
    );
    if (match < 0) return false;
    bucket[match] = bucket.at(-1)!;
    bucket.pop();
  }
  return true;
}

function entryWord([key, value]: Entry, depth: number): number {
  return mix(mix(SEED, deepWord(key, depth)), deepWord(value, depth));
}

function deepWord(value: unknown, depth: number): number {
  const container = containerOf(value);
  if (container === undefined) {
    // An object's own equality may come without a hash, which is no fault here.
    const optsIn = kindOf(value) === OTHER &&
      (has(value, "equals") || has(value, "compareTo"));
    return optsIn && !isTemporal(value as object) ? 0 : wordOf(value, depth);
  }
  checkDepth(depth, "compare");
  let h = 0;
  if (container === "array") {
    for (const item of value as Iterable<unknown>) {
      h = mix(h + 1, deepWord(item, depth + 1));
    }
  } else {
    for (const entry of entriesOf(value, container)) {
      h = h + entryWord(entry, depth + 1) | 0;
    }
  }
  return h;
}
