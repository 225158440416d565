import { TupleMap } from "../../mod.ts";
import type { Case } from "../case.ts";
import { type Counter, counters, type HeldRow } from "../counters.ts";
import {
  flightNumbers,
  gridPoints,
  routes,
  type Row,
  urlVisits,
  zipCodes,
} from "../data.ts";

type Job = (rows: Row[], empty: () => Counter) => () => () => unknown;

/** A case for every counter. A job's work returns a function that gives its answer. */
function keyed(name: string, items: number, load: () => Row[], job: Job): Case {
  const contenders = Object.entries(counters).map((
    [contender, setup],
  ) => [contender, async () => {
    const rows = load();
    if (rows.length !== items) {
      throw new Error(`${name} has ${rows.length} rows`);
    }
    const [first] = rows as [Row];
    return job(
      rows,
      await setup("key" in first ? "held" : "c" in first ? 3 : 2),
    );
  }]);
  return {
    name,
    items,
    contenders: Object.fromEntries(contenders),
    answer: (read: () => unknown) => read(),
  };
}

/** Counts by arrays that exist already, beside the libraries that take them. */
function held(name: string, items: number, load: () => Row[]): Case {
  const withKey = (row: Row): HeldRow => ({ ...row, key: Object.values(row) });
  const all = keyed(`held: ${name}`, items, () => load().map(withKey), count);
  const contenders = Object.entries(all.contenders).filter(([contender]) =>
    !/get then set|template|nested/.test(contender)
  );
  return { ...all, contenders: Object.fromEntries(contenders) };
}

function filled(rows: Row[], empty: () => Counter): Counter {
  const counter = empty();
  for (let i = 0; i < rows.length; i++) counter.add(rows[i]!);
  return counter;
}

function total(rows: Row[], counter: Counter): number {
  let sum = 0;
  for (let i = 0; i < rows.length; i++) sum += counter.get(rows[i]!) ?? -1;
  return sum;
}

const count: Job = (rows, empty) => () => {
  const counter = filled(rows, empty);
  return () => total(rows, counter);
};

function lookUp(probeOf: (row: Row) => Row): Job {
  return (rows, empty) => {
    const counter = filled(rows, empty);
    const probes = rows.map(probeOf);
    return () => {
      const sum = total(probes, counter);
      return () => sum;
    };
  };
}

/** Keeps a window of the latest 10,000 rows: each row is one add and one delete. */
const churn: Job = (rows, empty) => () => {
  const counter = empty();
  for (let i = 0; i < rows.length; i++) {
    counter.add(rows[i]!);
    if (i >= 10_000) counter.delete(rows[i - 10_000]!);
  }
  return () => total(rows, counter);
};

/** Makes each URL anew, so that no contender finds a hash cached in the string. */
const countFresh: Job = (rows, empty) => {
  const halves = rows.map(({ a }) =>
    [`${a}`.slice(0, 60), `${a}`.slice(60)] as const
  );
  return () => {
    const counter = empty();
    halves.forEach(([start, end], i) =>
      counter.add({ a: start + end, b: rows[i]!.b })
    );
    return () => total(rows, counter);
  };
};

const distinctUrls = (): Row[] =>
  JSON.parse(JSON.stringify(
    urlVisits().slice(0, 100_000).map(({ a, b }, i) => ({ a: `${a}&${i}`, b })),
  ));

const somePoints = (): Row[] => gridPoints().slice(0, 200_000);

const fewPoints = (): Row[] =>
  somePoints().map(({ a, b }) => ({ a: +a & 3, b: +b & 3 }));

/** Distinct pairs, at sizes where a table of ours has lately grown, and has much room. */
function pairMemory(items: number): Case {
  const load = (): Row[] =>
    Array.from({ length: items }, (_, i) => ({ a: i >> 9, b: i & 511 }));
  return {
    ...keyed(
      `memory: ${items.toLocaleString("en")} integer pairs`,
      items,
      load,
      count,
    ),
    measure: "memory",
  };
}

function twentyMillion(): () => unknown {
  return () => {
    const map = new TupleMap<[number, number], number>();
    for (let i = 0; i < 20_000_000; i++) map.set([i % 5000, i / 5000 | 0], i);
    return map;
  };
}

export const cases: Case[] = [
  keyed("count: grid points", 1_000_000, gridPoints, count),
  keyed("count: sixteen points", 200_000, fewPoints, count),
  keyed("count: flight routes", 20_000, routes, count),
  keyed("count: three numbers", 200_000, flightNumbers, count),
  keyed("count: zip codes", 42_049, zipCodes, count),
  keyed("count: URL and integer", 200_000, urlVisits, count),
  keyed("count: URL made anew", 200_000, urlVisits, countFresh),
  keyed("count: URLs that all differ", 100_000, distinctUrls, count),
  held("grid points", 200_000, somePoints),
  held("flight routes", 20_000, routes),
  held("three numbers", 200_000, flightNumbers),
  held("zip codes", 42_049, zipCodes),
  held("URL and integer", 200_000, urlVisits),
  keyed("hits: grid points", 200_000, somePoints, lookUp((row) => row)),
  keyed(
    "misses: grid points",
    200_000,
    somePoints,
    lookUp(({ a, b }) => ({ a, b: +b + 500 })),
  ),
  keyed("churn: grid points", 200_000, somePoints, churn),
  keyed("churn: URL and integer", 200_000, urlVisits, churn),
  pairMemory(20_000),
  pairMemory(2 ** 17 + 1),
  pairMemory(3 * 2 ** 16 + 1),
  {
    name: "memory: 20 million integer pairs",
    items: 20_000_000,
    measure: "memory",
    contenders: { "tuplekit, update": twentyMillion },
    answer(map: TupleMap<[number, number], number>): number {
      for (let i = 0; i < 20_000_000; i++) {
        if (map.get([i % 5000, i / 5000 | 0]) !== i) {
          throw new Error(`Pair ${i} was lost`);
        }
      }
      return map.size;
    },
  },
];
