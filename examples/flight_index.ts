// An index of 5,000 flights in a real store, scanned by prefix and by range.
//
//   deno task example:store                      SQLite, in memory
//   deno task example:store postgres://HOST/DB   a temporary table
//   deno task example:store redis://HOST         a sorted set with a random name
import {
  decodeKey,
  encodeKey,
  equals,
  keyRange,
  SortedMap,
  tuple,
} from "@tuplekit/std";
import { type Flight, flights } from "./flight_data.ts";
import { printTable } from "./print_table.ts";
import { openStore } from "./store.ts";

/** The row number keeps two flights of the same minute apart. */
type Key = readonly [
  origin: string,
  destination: string,
  date: string,
  row: number,
];

const inMemory = new SortedMap<Key, Flight>(
  flights.map((f, row) => [tuple(f.origin, f.destination, f.date, row), f]),
);
const store = await openStore(Deno.args[0]);

/** Prints a scan of the store, after checking it against the same scan in memory. */
async function show(
  title: string,
  [start, end]: readonly [Uint8Array, Uint8Array],
  expected: Iterable<[Key, Flight]>,
): Promise<void> {
  const keys = (await store.scan(start, end)).map(decodeKey) as Key[];
  if (!equals(keys, Array.from(expected, ([key]) => key))) {
    throw new Error(`${store.name} and SortedMap disagree on "${title}"`);
  }
  printTable(
    `${title}: ${keys.length} flights in ${store.name}, as in SortedMap. The first five:`,
    ["From", "To", "Departure", "Delay"],
    keys.slice(0, 5).map((
      [from, to, date, row],
    ) => [from, to, date, flights[row]!.delay]),
  );
}

try {
  await store.add(Array.from(inMemory.keys(), encodeKey));
  await show("Out of SFO", keyRange(["SFO"]), inMemory.prefix(["SFO"]));

  const route = tuple("LAX", "PHX");
  await show("LAX to PHX", keyRange(route), inMemory.prefix(route));

  const february = tuple(...route, "2001/02");
  const march = tuple(...route, "2001/03");
  await show(
    "LAX to PHX in February",
    [encodeKey(february), encodeKey(march)],
    inMemory.range(february, march),
  );
} finally {
  await store.close();
}
