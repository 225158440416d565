// The flight index in a browser's IndexedDB.
//
//   deno run -A scripts/in_chromium.ts examples/flight_index_browser.ts
import { flightKeys, queryFlights } from "./flight_queries.ts";
import { open } from "./store_indexeddb.ts";

const store = await open();
try {
  await store.add(flightKeys);
  await queryFlights(store);
} finally {
  await store.close();
}
