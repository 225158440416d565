// Groups and sorts 5,000 real flights by tuple keys. Run: deno task example
import {
  countBy,
  desc,
  groupBy,
  meanBy,
  sortBy,
  uniqueBy,
} from "@tuplekit/std";
import { flights } from "./flight_data.ts";
import { printTable } from "./print_table.ts";

// A tuple is a key: flights with the same origin and destination meet in a group.
const routes = groupBy(flights, (f) => [f.origin, f.destination]);

// A tuple is a sort key too: most flights first, and ties by route.
const busiest = sortBy(routes, ([route, legs]) => [desc(legs.length), route], {
  limit: 10,
});

printTable(
  `The 10 busiest of ${routes.size} routes`,
  ["From", "To", "Flights", "Mean delay (min)"],
  busiest.map(([[origin, destination], legs]) => {
    const delay = meanBy(legs, (f) => f.delay)!;
    return [origin, destination, legs.length, delay.toFixed(1)];
  }),
);

// Sort by airport and falling delay, then keep each airport's first flight.
const departures = countBy(flights, (f) => f.origin);
const large = flights.filter((f) => departures.get(f.origin)! >= 100);
const worst = uniqueBy(
  sortBy(large, (f) => [f.origin, desc(f.delay)]),
  (f) => f.origin,
);

printTable(
  "The worst delay at each airport with 100 departures or more",
  ["From", "To", "Departure", "Delay (min)"],
  worst.map((f) => [f.origin, f.destination, f.date, f.delay]),
);
