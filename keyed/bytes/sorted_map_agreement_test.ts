// A scan of byte keys must give what the same scan of a SortedMap gives.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check } from "../../internal/_test_values.ts";
import { compare, desc, type Descending } from "../../compare/mod.ts";
import { SortedMap } from "../sorted/sorted_map.ts";
import { keys, keysOf, shapes, textKeys, texts } from "./_test_keys.ts";
import { type EncodablePart, encodeKey, type KeyPart } from "./encode_key.ts";
import { keyRange } from "./key_range.ts";
import { keyFromText, keyToText } from "./key_text.ts";

type Key = readonly EncodablePart[];
type Bounds = readonly [start: Uint8Array, end: Uint8Array];
type Scan = (
  options: { reverse: boolean; after: Key | undefined },
) => Iterable<[Key, string]>;

const DIRECTIONS: Record<string, (part: KeyPart) => EncodablePart> = {
  "ascending": (part) => part,
  "descending": desc,
  "twice descending": (part) => desc(desc(part)),
};

function mapOf(stored: Key[]): SortedMap<Key, string> {
  return new SortedMap(stored.map((key) => [key, keyToText(key)]));
}

/** The text of the keys within the bounds, as a store orders them. */
function scanBytes(stored: Key[], [start, end]: Bounds): string[] {
  const inside = stored.map(encodeKey).filter((bytes) =>
    compare(start, bytes) <= 0 && compare(bytes, end) < 0
  );
  return [...new Set(inside.map((bytes) => bytes.toHex()))].sort();
}

/** Asserts that a scan gives those of the texts that follow the cursor, each way. */
function assertScans(scan: Scan, all: string[], cursor?: string): void {
  const after = cursor === undefined ? undefined : keyFromText(cursor);
  const found = (reverse: boolean) =>
    Array.from(scan({ reverse, after }), ([, text]) => text);
  assertEquals(found(false), all.filter((text) => !after || text > cursor!));
  assertEquals(
    found(true),
    all.filter((text) => !after || text < cursor!).reverse(),
  );
}

for (const [direction, wrap] of Object.entries(DIRECTIONS)) {
  Deno.test(`startsWith gives the same ${direction} keys in memory and as bytes, after any cursor`, () => {
    const many = fc.array(textKeys(wrap), { maxLength: 150, size: "max" });
    const first = fc.constantFrom(null, "a", "a\0");
    let matches = 0;
    check(
      fc.property(many, first, texts, textKeys(wrap), (stored, a, text, at) => {
        const map = mapOf(stored);
        for (const length of [0, 1, 2, 3]) {
          const start = [...text].slice(0, length).join("");
          const startsWith = wrap(start) as string | Descending<string>;
          const all = scanBytes(stored, keyRange([a], { startsWith }));
          const scan: Scan = (options) =>
            map.prefix([a], { ...options, startsWith });
          assertScans(scan, all);
          assertScans(scan, all, keyToText(at));
          assertScans(scan, all, all[all.length >> 1]);
          if (start) matches += all.length;
        }
      }),
      150,
    );
    assert(matches > 100);
  });
}

Deno.test("prefix and between give the same keys in memory and as bytes, after any cursor", () => {
  const cases = shapes.chain((shape) =>
    fc.array(keysOf(shape).map(({ key }) => key), { minLength: 3 })
  );
  const length = fc.nat(3);
  check(fc.property(cases, length, length, (stored, i, j) => {
    const map = mapOf(stored);
    const low = stored[0]!.slice(0, i), high = stored[1]!.slice(0, j);
    const inPrefix = scanBytes(stored, keyRange(low));
    const inBetween = scanBytes(stored, [encodeKey(low), keyRange(high)[1]]);
    for (
      const cursor of [undefined, ...[low, high, stored[2]!].map(keyToText)]
    ) {
      assertScans((options) => map.prefix(low, options), inPrefix, cursor);
      assertScans((opts) => map.between(low, high, opts), inBetween, cursor);
    }
  }));
});

Deno.test("a cursor of another shape than the keys is refused, or stays within the bounds", () => {
  const stored = fc.sample(textKeys(desc), { seed: 1, numRuns: 600 });
  const map = mapOf(stored);
  const startsWith = desc("a");
  const scans: [Scan, string[]][] = [
    [(opts) => map.prefix(["a"], opts), scanBytes(stored, keyRange(["a"]))],
    [
      (options) => map.prefix(["a"], { ...options, startsWith }),
      scanBytes(stored, keyRange(["a"], { startsWith })),
    ],
    [
      (options) => map.between(["a", desc("b")], ["a", desc("a")], options),
      scanBytes(stored, [
        encodeKey(["a", desc("b")]),
        keyRange(["a", desc("a")])[1],
      ]),
    ],
  ];
  const any = fc.oneof(keys, shapes.chain(keysOf).map(({ key }) => key));
  const cursors = fc.oneof(any, any.map((key) => ["a", ...key]));
  check(fc.property(cursors, fc.boolean(), (cursor, reverse) => {
    const after = keyFromText(keyToText(cursor));
    for (const [scan, inside] of scans) {
      try {
        for (const [, text] of scan({ reverse, after })) {
          assert(inside.includes(text));
        }
      } catch (error) {
        if (!(error instanceof TypeError)) throw error;
        assert(error.message.startsWith("Cannot compare"), error.message);
      }
    }
  }));
});
