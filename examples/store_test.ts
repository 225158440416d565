// Tests SQLite, and any servers whose URLs follow `--`. .ci/stores starts some.
import { assertRejects } from "@std/assert";
import { CHECKS } from "./store_checks.ts";
import { openStore } from "./store_open.ts";

for (const url of [undefined, ...Deno.args]) {
  const kind = url?.split(":")[0] ?? "sqlite";
  for (const [name, check] of Object.entries(CHECKS)) {
    Deno.test(`${kind} ${name} as SortedMap does`, async () => {
      const store = await openStore(url);
      try {
        await check(store);
      } finally {
        await store.close();
      }
    });
  }
}

Deno.test("openStore() refuses a URL that names no known store, or no member of etcd", async () => {
  for (const url of ["", "flights.db"]) {
    await assertRejects(() => openStore(url), TypeError, "must begin with");
  }
  for (const url of ["etcd://", "etcd://,"]) {
    await assertRejects(() => openStore(url), TypeError, "etcd://HOST:PORT");
  }
});
