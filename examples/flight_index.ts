// An index of 5,000 flights in a real store, with the latest of each route first.
// It is scanned by prefix, by range and by page.
//
//   deno task example:store                      SQLite, in memory
//   deno task example:store postgres://HOST/DB   a temporary table
//   deno task example:store redis://HOST         a sorted set with a random name
import {
  decodeKey,
  desc,
  type Descending,
  encodeKey,
  equals,
  keyRange,
  SortedMap,
  tuple,
  tupleOf,
} from "@tuplekit/std";
import { type Flight, flights } from "./flight_data.ts";
import { printTable } from "./print_table.ts";
import { justAfter, openStore } from "./store.ts";

/** The row number keeps two flights of the same minute apart. */
type Key = readonly [
  origin: string,
  destination: string,
  date: Descending<string>,
  row: number,
];

/** A key as it is decoded, with a plain date. */
const Decoded = tupleOf("string", "string", "string", "number");

const inMemory = new SortedMap<Key, Flight>(
  flights.map((
    f,
    row,
  ) => [tuple(f.origin, f.destination, desc(f.date), row), f]),
);
const store = await openStore(Deno.args[0]);

/** Prints a scan of the store, after checking it against the same scan in memory. */
function show(
  title: string,
  stored: Uint8Array[],
  expected: Iterable<[Key, Flight]>,
): void {
  const rows = stored.map((bytes) => Decoded.from(decodeKey(bytes)));
  const keys = rows.map(([from, to, date, row]) => [from, to, desc(date), row]);
  if (!equals(keys, Array.from(expected, ([key]) => key))) {
    throw new Error(`${store.name} and SortedMap disagree on "${title}"`);
  }
  printTable(
    `${title}: ${rows.length} flights in ${store.name}, as in SortedMap. The first five:`,
    ["From", "To", "Departure", "Delay"],
    rows.slice(0, 5).map((
      [from, to, date, row],
    ) => [from, to, date, flights[row]!.delay]),
  );
}

try {
  await store.add(Array.from(inMemory.keys(), encodeKey));
  const fromSFO = await store.scan(...keyRange(["SFO"]));
  show("Out of SFO", fromSFO, inMemory.prefix(["SFO"]));

  const route = tuple("LAX", "PHX");
  let [start, end]: readonly [Uint8Array, Uint8Array] = keyRange(route);
  let after: Key | undefined;
  for (const number of [1, 2]) {
    const stored = await store.scan(start, end, 5);
    const page = [...inMemory.prefix(route, { after }).take(5)];
    show(`LAX to PHX, page ${number}`, stored, page);
    start = justAfter(stored.at(-1)!);
    after = page.at(-1)![0];
  }

  // Dates descend, so the later bound is the start.
  const march = tuple(...route, desc("2001/03"));
  const february = tuple(...route, desc("2001/02"));
  show(
    "LAX to PHX in February",
    await store.scan(encodeKey(march), encodeKey(february)),
    inMemory.range(march, february),
  );
} finally {
  await store.close();
}
