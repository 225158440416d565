// Grouping rows that were parsed from JSON and CSV. Parsing is not timed.
import { countBy, groupBy, TupleMap, uniqueBy } from "../../mod.ts";
import { type Case, seeded } from "../case.ts";
import { flights, places } from "../data.ts";
import { program } from "./program.ts";

function groupGlued<T>(rows: T[], keyOf: (row: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const row of rows) {
    const key = keyOf(row);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}

function countGlued<T>(
  rows: T[],
  keyOf: (row: T) => string,
): Map<string, number> {
  const counts = new Map<string, number>();
  for (const row of rows) {
    const key = keyOf(row);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

function largest(groups: ReadonlyMap<unknown, unknown[] | number>): number[] {
  let most = 0;
  for (const group of groups.values()) {
    most = Math.max(most, typeof group === "number" ? group : group.length);
  }
  return [groups.size, most];
}

interface Request {
  id: string;
  url: string;
  method: string;
  status: number;
}

/** A log in which a tenth of the requests were sent twice. */
function requests(): Request[] {
  const random = seeded(9);
  const below = (n: number): number => Math.floor(random() * n);
  const hex = (): string => (2 ** 32 + below(2 ** 32)).toString(16).slice(1);
  const log: Request[] = [];
  while (log.length < 50_000) {
    log.push(
      log.length % 10 === 9 ? log[below(log.length)]! : {
        id: [hex(), hex(), hex(), hex()].join("-"),
        url: `https://example.com/api/v2/projects/${below(800)}/builds/latest`,
        method: ["GET", "GET", "POST", "DELETE"][below(4)]!,
        status: [200, 200, 200, 304, 404, 500][below(6)]!,
      },
    );
  }
  return JSON.parse(JSON.stringify(log));
}

function transfers(): { from: bigint; to: bigint; fee: number }[] {
  const random = seeded(10);
  const account = (): bigint =>
    1_541_815_603_606_036_480n + (BigInt(Math.floor(random() * 120)) << 22n);
  return Array.from({ length: 50_000 }, () => ({
    from: account(),
    to: account(),
    fee: Math.floor(random() * 100) / 100,
  }));
}

const half = (degrees: number): number => Math.round(degrees * 2) / 2;

export const rows: Case[] = [
  program(
    "JSON flights: 2 short strings",
    flights,
    (rows) => largest(groupBy(rows, (f) => [f.origin, f.destination])),
    (rows) => largest(groupGlued(rows, (f) => `${f.origin},${f.destination}`)),
  ),
  program(
    "JSON flights: string, Date, boolean",
    flights,
    (rows) => largest(groupBy(rows, (f) => [f.origin, f.day, f.delay > 15])),
    (rows) =>
      largest(
        groupGlued(
          rows,
          (f) => `${f.origin},${f.day.getTime()},${f.delay > 15}`,
        ),
      ),
  ),
  program(
    "JSON log: long string, string, integer",
    requests,
    (log) => largest(countBy(log, (r) => [r.method, r.url, r.status])),
    (log) =>
      largest(countGlued(log, (r) => `${r.method} ${r.url} ${r.status}`)),
  ),
  program(
    "JSON log: distinct long strings",
    requests,
    (log) => uniqueBy(log, (r) => [r.id, r.status]).length,
    (log) => {
      const seen = new Set<string>();
      return log.filter((r) => seen.size < seen.add(`${r.id} ${r.status}`).size)
        .length;
    },
  ),
  program(
    "CSV places: 3 strings",
    places,
    (rows) => largest(groupBy(rows, (p) => [p.state, p.county, p.city])),
    (rows) =>
      largest(groupGlued(rows, (p) => `${p.state},${p.county},${p.city}`)),
  ),
  program(
    "CSV places: 2 fractions",
    places,
    (rows) => largest(countBy(rows, (p) => [half(p.lat), half(p.lon)])),
    (rows) => largest(countGlued(rows, (p) => `${half(p.lat)},${half(p.lon)}`)),
  ),
  program("fees by account: 2 bigints", transfers, (rows) => {
    const fees = new TupleMap<[bigint, bigint], number>();
    for (const { from, to, fee } of rows) {
      fees.set([from, to], (fees.get([from, to]) ?? 0) + fee);
    }
    return largest(fees);
  }, (rows) => {
    const fees = new Map<string, number>();
    for (const { from, to, fee } of rows) {
      const key = `${from},${to}`;
      fees.set(key, (fees.get(key) ?? 0) + fee);
    }
    return largest(fees);
  }),
];
