// Tests SQLite, and any servers whose URLs follow `--`. .ci/stores starts two.
import { assert, assertEquals, assertRejects } from "@std/assert";
import {
  decodeKey,
  type EncodablePart,
  encodeKey,
  equals,
  type KeyPart,
  keyRange,
  SortedMap,
} from "@tuplekit/std";
import fc from "fast-check";
import { keys, keysOf, type Shape } from "../keyed/bytes/_test_keys.ts";
import { justAfter, openStore } from "./store.ts";

/** An index of mixed directions, with `desc` inside a tuple and around one. */
const MIXED: Shape[] = [
  { desc: "leaf" },
  "leaf",
  [{ desc: "leaf" }],
  { desc: ["leaf", { desc: "leaf" }] },
];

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

  Deno.test(`${kind} pages through keys of mixed directions as SortedMap does`, async () => {
    const samples = fc.sample(keysOf(MIXED), { seed: 1, numRuns: 1500 });
    // Few first items, so that the later ones decide the order.
    for (const [i, { key, plain }] of samples.entries()) {
      const source = samples[i % 40]!;
      const shared = Math.min(i % 4, key.length, source.key.length);
      key.splice(0, shared, ...source.key.slice(0, shared));
      plain.splice(0, shared, ...source.plain.slice(0, shared));
    }
    const map = new SortedMap(samples.map(({ key, plain }) => [key, plain]));
    const store = await openStore(url);
    try {
      await store.add(samples.map(({ key }) => encodeKey(key)));
      for (let i = 0; i < 40; i++) {
        const prefix = samples[i]!.key.slice(0, i && 1 + i % 2);
        let [start, end]: readonly [Uint8Array, Uint8Array] = keyRange(prefix);
        let after: EncodablePart[] | undefined;
        for (let pages = 0;; pages++) {
          const stored = await store.scan(start, end, 9);
          const page = [...map.prefix(prefix, { after }).take(9)];
          assert(equals(stored.map(decodeKey), page.map(([, plain]) => plain)));
          if (page.length === 0) {
            assertEquals(pages, Math.ceil([...map.prefix(prefix)].length / 9));
            break;
          }
          start = justAfter(stored.at(-1)!);
          after = page.at(-1)![0];
        }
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
