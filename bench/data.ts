// The rows of the keying and sorting benchmarks. The real ones are from
// vega-datasets: flights of the US Bureau of Transportation Statistics, and US
// zip codes.
import { readFileSync } from "node:fs";
import { seeded } from "./case.ts";

/** A row with a key of two or three parts. */
export interface Row {
  a: string | number;
  b: string | number;
  c?: string | number;
}

function read(file: string): string {
  return readFileSync(`bench/node_modules/vega-datasets/data/${file}`, "utf8");
}

function generate(
  count: number,
  seed: number,
  row: (below: (n: number) => number) => Row,
): Row[] {
  const random = seeded(seed);
  return Array.from(
    { length: count },
    () => row((n) => Math.floor(random() * n)),
  );
}

/** A million random points of a 500 by 500 grid. */
export function gridPoints(): Row[] {
  return generate(1_000_000, 1, (below) => ({ a: below(500), b: below(500) }));
}

/** A flight, with the midnight of its day. */
export interface Flight {
  origin: string;
  destination: string;
  delay: number;
  distance: number;
  day: Date;
}

/** 20,000 flights, parsed from JSON. */
export function flights(): Flight[] {
  const parsed: (Flight & { date: string })[] = JSON.parse(
    read("flights-20k.json"),
  );
  return parsed.map(({ origin, destination, delay, distance, date }) => {
    const day = new Date(date.slice(0, 10).replaceAll("/", "-"));
    return { origin, destination, delay, distance, day };
  });
}

/** The origin and destination of those flights. */
export function routes(): Row[] {
  return flights().map((f) => ({ a: f.origin, b: f.destination }));
}

/** The delay, distance and time of 200,000 flights. */
export function flightNumbers(): Row[] {
  const flights: Record<string, number>[] = JSON.parse(
    read("flights-200k.json"),
  );
  return flights.map((f) => ({ a: f.delay!, b: f.distance!, c: f.time! }));
}

/** The place of a zip code. */
export interface Place {
  state: string;
  county: string;
  city: string;
  lat: number;
  lon: number;
}

/** The places of 42,049 zip codes, split from CSV. */
export function places(): Place[] {
  return read("zipcodes.csv").trim().split(/\r?\n/).slice(1).map((line) => {
    const [, lat, lon, city = "", state = "", county = ""] = line.split(",");
    return { state, county, city, lat: Number(lat), lon: Number(lon) };
  });
}

/** The state, county and city of those places. */
export function zipCodes(): Row[] {
  return places().map((p) => ({ a: p.state, b: p.county, c: p.city }));
}

/** 200,000 rows with one of 2,000 URLs of 70 characters and one of 20 integers. */
export function urlVisits(): Row[] {
  const rows = generate(200_000, 2, (below) => ({
    a: `https://shop.example.com/catalogue/departments/garden/items?page=${
      10_000 + below(2000)
    }`,
    b: below(20),
  }));
  // As if read from a log: every row has a string of its own.
  return JSON.parse(JSON.stringify(rows));
}

/** The same rows in a seeded random order. */
export function shuffled(rows: Row[]): Row[] {
  const random = seeded(3);
  return rows.map((row) => ({ row, place: random() })).sort((x, y) =>
    x.place - y.place
  ).map(({ row }) => row);
}
