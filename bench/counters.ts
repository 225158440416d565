// Each way to count by a key of two or three parts, as its own docs advise.
import { TupleMap } from "../mod.ts";
import type { Row } from "./data.ts";
import { warmMaps } from "./warm.ts";

/** A map from a row's key to a count. */
export interface Counter {
  add(row: Row): void;
  get(row: Row): number | undefined;
  delete(row: Row): void;
}

/** Where a key comes from: two or three fields of a row, or an array that it holds. */
export type Shape = 2 | 3 | "held";

/** A row that holds its key. */
export interface HeldRow extends Row {
  key: unknown[];
}

/** Loads what a contender needs, and returns a maker of empty counters. */
type Setup = (shape: Shape) => Promise<() => Counter> | (() => Counter);

interface MapLike<K> {
  get(key: K): number | undefined;
  set(key: K, count: number): unknown;
  delete(key: K): unknown;
}

function arrayKey(shape: Shape): (row: Row) => unknown[] {
  if (shape === "held") return (row) => (row as HeldRow).key;
  return shape === 2 ? (row) => [row.a, row.b] : (row) => [row.a, row.b, row.c];
}

function getThenSet<K>(map: MapLike<K>, keyOf: (row: Row) => K): Counter {
  return {
    add(row): void {
      const key = keyOf(row);
      map.set(key, (map.get(key) ?? 0) + 1);
    },
    get: (row) => map.get(keyOf(row)),
    delete: (row) => map.delete(keyOf(row)),
  };
}

function updating<K>(
  map: MapLike<K> & { update(key: K, fn: (count?: number) => number): unknown },
  keyOf: (row: Row) => K,
): Counter {
  return {
    ...getThenSet(map, keyOf),
    add: (row) => map.update(keyOf(row), (n = 0) => n + 1),
  };
}

function child<T>(
  map: Map<unknown, Map<unknown, T>>,
  key: unknown,
): Map<unknown, T> {
  let inner = map.get(key);
  if (inner === undefined) map.set(key, inner = new Map());
  return inner;
}

function nestedTwo(): Counter {
  const map = new Map<unknown, Map<unknown, number>>();
  return {
    add({ a, b }): void {
      const inner = child(map, a);
      inner.set(b, (inner.get(b) ?? 0) + 1);
    },
    get: ({ a, b }) => map.get(a)?.get(b),
    delete({ a, b }): void {
      const inner = map.get(a);
      if (inner?.delete(b) && inner.size === 0) map.delete(a);
    },
  };
}

function nestedThree(): Counter {
  const map = new Map<unknown, Map<unknown, Map<unknown, number>>>();
  return {
    add({ a, b, c }): void {
      const inner = child(child(map, a), b);
      inner.set(c, (inner.get(c) ?? 0) + 1);
    },
    get: ({ a, b, c }) => map.get(a)?.get(b)?.get(c),
    delete({ a, b, c }): void {
      const middle = map.get(a);
      const inner = middle?.get(b);
      if (!inner?.delete(c) || inner.size > 0) return;
      if (middle!.delete(b) && middle!.size === 0) map.delete(a);
    },
  };
}

export const counters: Record<string, Setup> = {
  "tuplekit, update"(shape) {
    warmMaps();
    const keyOf = arrayKey(shape);
    return () => updating(new TupleMap<unknown[], number>(), keyOf);
  },
  "tuplekit, get then set"(shape) {
    warmMaps();
    const keyOf = arrayKey(shape);
    return () => getThenSet(new TupleMap<unknown[], number>(), keyOf);
  },
  "template strings"(shape) {
    const keyOf = shape === 2
      ? (row: Row) => `${row.a},${row.b}`
      : (row: Row) => `${row.a},${row.b},${row.c}`;
    return () => getThenSet(new Map<string, number>(), keyOf);
  },
  "nested Maps": (shape) => shape === 2 ? nestedTwo : nestedThree,
  async "array-keyed-map"(shape) {
    const { default: ArrayKeyedMap } = await import("array-keyed-map");
    const keyOf = arrayKey(shape);
    return () => getThenSet(new ArrayKeyedMap() as MapLike<unknown[]>, keyOf);
  },
  async "many-keys-map"(shape) {
    const { default: ManyKeysMap } = await import("many-keys-map");
    const keyOf = arrayKey(shape);
    return () => getThenSet(new ManyKeysMap<unknown[], number>(), keyOf);
  },
  async "Immutable.js"(shape) {
    const { List, Map } = await import("immutable");
    const parts = arrayKey(shape);
    const keyOf = (row: Row): unknown => List(parts(row));
    // Batched mutation, which its docs advise for many changes in a row.
    return () => updating(Map<unknown, number>().asMutable(), keyOf);
  },
  async "Effect"(shape) {
    const { empty, get, remove, set } = await import("effect/MutableHashMap");
    const { getOrUndefined } = await import("effect/Option");
    const keyOf = arrayKey(shape);
    return () => {
      const map = empty<unknown[], number>();
      return getThenSet<unknown[]>({
        get: (key) => getOrUndefined(get(map, key)),
        set: (key, count) => set(map, key, count),
        delete: (key) => remove(map, key),
      }, keyOf);
    };
  },
};
