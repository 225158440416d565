// Work that a native Map can do as it is, and records as keys.
import { countBy, groupBy, record, TupleMap } from "../../mod.ts";
import type { Case } from "../case.ts";
import { flights, places } from "../data.ts";
import { warmMaps } from "../warm.ts";

function grouping<T>(
  name: string,
  items: number,
  load: () => T[],
  keyOf: (row: T) => unknown,
): Case {
  return {
    name: `groupBy: ${name}`,
    items,
    contenders: {
      tuplekit() {
        warmMaps();
        const rows = load();
        return () => groupBy(rows, keyOf).size;
      },
      "native Map"() {
        const rows = load();
        return () => {
          const groups = new Map<unknown, T[]>();
          for (const row of rows) {
            const key = keyOf(row);
            const group = groups.get(key);
            if (group) group.push(row);
            else groups.set(key, [row]);
          }
          return groups.size;
        };
      },
    },
  };
}

type Points = Map<[number, number], number>;

function iterating(name: string, read: (map: Points) => number): Case {
  const items = 50_000;
  const filled = (map: Points): () => number => {
    for (let i = 0; i < items; i++) map.set([i >> 8, i & 255], i & 15);
    return () => read(map);
  };
  return {
    name: `iterate: ${name}`,
    items,
    contenders: {
      tuplekit: () => (warmMaps(), filled(new TupleMap())),
      "native Map": () => filled(new Map()),
    },
  };
}

function byRecord<T>(
  name: string,
  items: number,
  load: () => T[],
  fieldsOf: (row: T) => object,
): Case {
  return {
    name: `record: ${name}`,
    items,
    contenders: {
      tuplekit() {
        warmMaps();
        const rows = load();
        return () => countBy(rows, (row) => record(fieldsOf(row))).size;
      },
      "JSON.stringify"() {
        const rows = load();
        return () => {
          const counts = new Map<string, number>();
          for (const row of rows) {
            const key = JSON.stringify(fieldsOf(row));
            counts.set(key, (counts.get(key) ?? 0) + 1);
          }
          return counts.size;
        };
      },
    },
  };
}

export const cases: Case[] = [
  grouping("an airport code", 20_000, flights, (f) => f.origin),
  grouping("a county's name", 42_049, places, (p) => p.county),
  grouping("a city's name", 42_049, places, (p) => p.city),
  grouping("an integer", 20_000, flights, (f) => f.distance),
  grouping("a fraction", 42_049, places, (p) => p.lat),
  iterating("values", (map) => {
    let sum = 0;
    for (const value of map.values()) sum += value;
    return sum;
  }),
  iterating("entries", (map) => {
    let sum = 0;
    for (const [key, value] of map) sum += key[0] + value;
    return sum;
  }),
  byRecord("2 strings", 20_000, flights, (f) => ({
    from: f.origin,
    to: f.destination,
  })),
  byRecord("nested, 4 fields", 42_049, places, (p) => ({
    state: p.state,
    near: { lat: Math.round(p.lat), lon: Math.round(p.lon) },
  })),
];
