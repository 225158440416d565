// The checks of every store, and the rules that docs/storage.md gives for
// IndexedDB. .ci/stores runs this in Chromium.
import { desc, encodeKey, keyRange } from "@tuplekit/std";
import { CHECKS } from "./store_checks.ts";
import { open } from "./store_indexeddb.ts";

for (const [name, check] of Object.entries(CHECKS)) {
  const store = await open();
  try {
    await check(store);
    console.log(`IndexedDB ${name} as SortedMap does`);
  } finally {
    await store.close();
  }
}

function assertRefused(call: () => unknown): void {
  try {
    call();
  } catch (error) {
    if ((error as Error).name === "DataError") return;
    throw error;
  }
  throw new Error(`IndexedDB took ${call}`);
}

// Its own array keys hold fewer kinds, in another order.
for (const part of [null, undefined, true, 1n, NaN, desc(1)]) {
  assertRefused(() => IDBKeyRange.only([part]));
}
console.assert(indexedDB.cmp([1], ["a"]) < 0);
console.assert(indexedDB.cmp(encodeKey([1]), encodeKey(["a"])) > 0);

const [start, end] = keyRange(["a"]);
assertRefused(() => IDBKeyRange.bound(end, start, false, true));
assertRefused(() => IDBKeyRange.bound(end, end, false, true));
