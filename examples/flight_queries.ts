// An index of 5,000 flights, with the latest of each route first, and the queries
// that a store must answer as a SortedMap does.
import {
  decodeKey,
  desc,
  type Descending,
  encodeKey,
  equals,
  keyFromText,
  keyRange,
  SortedMap,
  tuple,
  tupleOf,
} from "@tuplekit/std";
import { type Flight, flights } from "./flight_data.ts";
import { printTable } from "./print_table.ts";
import { after, between, cursorOf, type Store, type Stored } from "./store.ts";

/** The row number keeps two flights of the same minute apart. */
type Key = readonly [
  origin: string,
  destination: string,
  date: Descending<string>,
  row: number,
];

/** A key as it is decoded, with a plain date. */
const Decoded = tupleOf("string", "string", "string", "number");

const keys = flights.map((f, row): Key => [
  f.origin,
  f.destination,
  desc(f.date),
  row,
]);
const inMemory = new SortedMap<Key, Flight>(
  keys.map((key, row) => [key, flights[row]!]),
);

/** What a store holds, in the order of the flights' rows. */
export const flightKeys = keys.map(encodeKey);

/** Prints what the store answers. Throws if a SortedMap answers otherwise. */
export async function queryFlights(store: Store): Promise<void> {
  function show(
    title: string,
    stored: Stored[],
    expected: Iterable<[Key, Flight]>,
  ): void {
    const rows = stored.map((bytes) => Decoded.from(decodeKey(bytes)));
    const found = rows.map(([from, to, date, n]) => [from, to, desc(date), n]);
    if (!equals(found, Array.from(expected, ([key]) => key))) {
      throw new Error(`${store.name} and SortedMap disagree on "${title}"`);
    }
    printTable(
      `${title}: ${rows.length} flights in ${store.name}, as in SortedMap`,
      ["From", "To", "Departure", "Delay"],
      rows.slice(0, 3).map((
        [from, to, date, row],
      ) => [from, to, date, flights[row]!.delay]),
    );
  }

  show("All", await store.scan(keyRange([])), inMemory);
  show(
    "Out of SFO",
    await store.scan(keyRange(["SFO"])),
    inMemory.prefix(["SFO"]),
  );
  show(
    "LAX to an airport in S",
    await store.scan(keyRange(["LAX"], { startsWith: "S" })),
    inMemory.prefix(["LAX"], { startsWith: "S" }),
  );
  show(
    "LAX to the airports from OAK to PHX",
    await store.scan(between(["LAX", "OAK"], ["LAX", "PHX"])),
    inMemory.between(["LAX", "OAK"], ["LAX", "PHX"]),
  );

  const route = tuple("LAX", "PHX");
  const february = { startsWith: desc("2001/02") };
  show(
    "LAX to PHX in February",
    await store.scan(keyRange(route, february)),
    inMemory.prefix(route, february),
  );

  // Dates descend, so the later bound is the low one.
  const late = tuple(...route, desc("2001/03/15 23:59"));
  const early = tuple(...route, desc("2001/01/15 00:00"));
  show(
    "LAX to PHX from 15 January to 15 March",
    await store.scan(between(late, early)),
    inMemory.between(late, early),
  );

  // The cursor is text that a URL can hold, and serves the store and the map alike.
  for (let page = 1, cursor = "";; page++) {
    const stored = await store.scan(after(cursor, keyRange(route)), 8);
    const expected = inMemory.prefix(route, { after: keyFromText(cursor) });
    show(`LAX to PHX, page ${page}`, stored, expected.take(8));
    if (stored.length < 8) break;
    cursor = cursorOf(stored.at(-1)!);
  }
}
