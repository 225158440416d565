// What every store must do with generated keys. These run on Deno and in a browser.
import {
  decodeKey,
  desc,
  type EncodablePart,
  encodeKey,
  equals,
  format,
  keyFromText,
  type KeyPart,
  keyRange,
  keyToText,
  SortedMap,
} from "@tuplekit/std";
import fc from "fast-check";
import {
  keys,
  keysOf,
  type Shape,
  textKeys,
  texts,
} from "../keyed/bytes/_test_keys.ts";
import { after, between, type Bounds, cursorOf, type Store } from "./store.ts";

type Key = readonly EncodablePart[];

/** An index of mixed directions, with `desc` inside a tuple and around one. */
const MIXED: Shape[] = [
  { desc: "leaf" },
  "leaf",
  [{ desc: "leaf" }],
  { desc: ["leaf", { desc: "leaf" }] },
];

function sample<T>(arbitrary: fc.Arbitrary<T>, numRuns: number, seed = 1): T[] {
  return fc.sample(arbitrary, { seed, numRuns });
}

function assertSame(found: unknown[], expected: unknown[]): void {
  if (equals(found, expected)) return;
  throw new Error(`Found ${format(found)}, expected ${format(expected)}`);
}

/** Puts the keys in the store, and in a map whose values are the keys, decoded. */
async function load(store: Store, samples: Key[]) {
  await store.add(samples.map(encodeKey));
  const map = new SortedMap<Key, Key>(
    samples.map((key) => [key, decodeKey(encodeKey(key))]),
  );
  const agree = async (bounds: Bounds, expected: Iterable<[Key, Key]>) =>
    assertSame(
      (await store.scan(bounds)).map(decodeKey),
      Array.from(expected, ([, plain]) => plain),
    );
  return { map, agree };
}

async function scansEveryKind(store: Store): Promise<void> {
  const samples = sample(keys, 1500);
  const { map, agree } = await load(store, samples);
  await agree(keyRange([]), map);
  for (let i = 0; i < 60; i++) {
    const start = samples[i]!, end = samples[i + 60]!;
    const prefix = start.slice(0, 1 + i % 2), high = end.slice(0, 1 + i % 3);
    await agree(keyRange(prefix), map.prefix(prefix));
    await agree([encodeKey(start), encodeKey(end)], map.range(start, end));
    await agree(between(prefix, high), map.between(prefix, high));
  }
}

async function pagesMixedDirections(store: Store): Promise<void> {
  // Few first items, so that the later ones decide the order.
  const samples = sample(keysOf(MIXED), 1500).map(({ key }, i, all) =>
    key.map((part, j) => j < i % 4 ? all[i % 40]!.key[j] ?? part : part)
  );
  const { map } = await load(store, samples);
  for (let i = 0; i < 40; i++) {
    const prefix = samples[i]!.slice(0, i && 1 + i % 2);
    const found: string[] = [];
    let bounds: Bounds = keyRange(prefix);
    let last: Key | undefined;
    for (;;) {
      const page = (await store.scan(bounds, 9)).map(cursorOf);
      const inMemory = map.prefix(prefix, { after: last }).take(9);
      assertSame(page, Array.from(inMemory, ([key]) => keyToText(key)));
      if (page.length === 0) break;
      found.push(...page);
      bounds = after(page.at(-1)!, keyRange(prefix));
      last = keyFromText(page.at(-1)!);
    }
    const all = Array.from(map.prefix(prefix), ([key]) => keyToText(key));
    assertSame(found, all);
  }
}

/** The cursors are of any prefix and text, so most lie outside the scan. */
async function findsTextPrefixes(
  store: Store,
  wrap: <T extends KeyPart>(part: T) => T | ReturnType<typeof desc<T>>,
): Promise<void> {
  const { map, agree } = await load(store, sample(textKeys(wrap), 1500));
  const queries = sample(fc.tuple(texts, textKeys(wrap)), 80, 2);
  for (const [i, [text, cursor]] of queries.entries()) {
    const startsWith = wrap([...text].slice(0, i % 3).join(""));
    const bounds = keyRange(["a"], { startsWith });
    await agree(bounds, map.prefix(["a"], { startsWith }));
    await agree(
      after(keyToText(cursor), bounds),
      map.prefix(["a"], { startsWith, after: cursor }),
    );
  }
}

/** Each is given an empty store, and throws if the store fails it. */
export const CHECKS: Record<string, (store: Store) => Promise<void>> = {
  "scans keys of every kind": scansEveryKind,
  "pages through keys of mixed directions": pagesMixedDirections,
  "finds the start of a text, after any cursor": (store) =>
    findsTextPrefixes(store, (part) => part),
  "finds the start of a descending text, after any cursor": (store) =>
    findsTextPrefixes(store, desc),
};
