// Puts 5,000 flights in a real store, and scans them by prefix, by the start of a
// text, between bounds and by page.
//
//   deno task example:store                              SQLite, in memory
//   deno task example:store postgres://HOST/DB           a temporary table
//   deno task example:store redis://HOST                 a sorted set with a random name
//   deno task example:store etcd://HOST:PORT,HOST:PORT   keys under a random name
import { flightKeys, queryFlights } from "./flight_queries.ts";
import { openStore } from "./store_open.ts";

const store = await openStore(Deno.args[0]);
try {
  await store.add(flightKeys);
  await queryFlights(store);
} finally {
  await store.close();
}
