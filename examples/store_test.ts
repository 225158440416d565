// Tests SQLite, and any servers whose URLs follow `--`. .ci/stores starts two.
import { assert, assertRejects } from "@std/assert";
import {
  decodeKey,
  encodeKey,
  equals,
  type KeyPart,
  keyRange,
  SortedMap,
} from "@tuplekit/std";
import fc from "fast-check";
import { keys } from "../keyed/bytes/_test_keys.ts";
import { openStore } from "./store.ts";

for (const url of [undefined, ...Deno.args]) {
  const kind = url?.split(":")[0] ?? "sqlite";
  Deno.test(`${kind} scans keys of every kind as SortedMap does`, async () => {
    const samples = fc.sample(keys, { seed: 1, numRuns: 1500 });
    const map = new SortedMap<KeyPart[], null>(
      samples.map((key) => [key, null]),
    );
    const store = await openStore(url);
    const agree = async (
      [start, end]: readonly [Uint8Array, Uint8Array],
      expected: Iterable<[KeyPart[], null]>,
    ) => {
      const found = (await store.scan(start, end)).map(decodeKey);
      assert(equals(found, Array.from(expected, ([key]) => key)));
    };
    try {
      await store.add(samples.map(encodeKey));
      await agree(keyRange([]), map);
      for (let i = 0; i < 60; i++) {
        const start = samples[i]!, end = samples[i + 60]!;
        const prefix = start.slice(0, 1 + i % 2);
        await agree(keyRange(prefix), map.prefix(prefix));
        await agree([encodeKey(start), encodeKey(end)], map.range(start, end));
      }
    } finally {
      await store.close();
    }
  });
}

Deno.test("openStore() refuses a URL that names no known store", async () => {
  for (const url of ["", "flights.db"]) {
    await assertRejects(() => openStore(url), TypeError, "must begin with");
  }
});
