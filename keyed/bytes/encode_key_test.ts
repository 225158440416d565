import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { pack, unpack } from "fdb-tuple";
import { Buffer } from "node:buffer";
import {
  check,
  cyclic,
  nested,
  scalars,
  twin,
} from "../../internal/_test_values.ts";
import { compare, equals } from "../../compare/mod.ts";
import { keys, toHex } from "./_test_keys.ts";
import { assertRefuses } from "../_test_maps.ts";
import { decodeKey } from "./decode_key.ts";
import { encodeKey, type KeyPart } from "./encode_key.ts";
import { keyRange } from "./key_range.ts";

Deno.test("encodeKey() gives bytes that sort as compare() does", () => {
  check(
    fc.property(keys, keys, keys, (shared, x, y) => {
      const a = [...shared, ...x], b = [...twin(shared) as KeyPart[], ...y];
      assertEquals(Buffer.compare(encodeKey(a), encodeKey(b)), compare(a, b));
    }),
    3000,
  );
});

Deno.test("encodeKey() agrees with fdb-tuple, both ways", () => {
  // fdb-tuple writes a whole number as an integer unless it is wrapped.
  const theirs = (item: unknown): unknown =>
    typeof item === "number"
      ? { type: "double", value: item }
      : item instanceof Uint8Array
      ? Buffer.from(item)
      : Array.isArray(item)
      ? item.map(theirs)
      : item;
  const ours = (item: unknown): unknown =>
    typeof item === "number"
      ? BigInt(item)
      : Array.isArray(item)
      ? item.map(ours)
      : (item as { value?: number })?.value ?? item;
  const { key } = fc.letrec<{ key: KeyPart[] }>((tie) => ({
    key: fc.array(
      fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(null, true, false),
        fc.string({ unit: "binary" }),
        fc.uint8Array(),
        fc.double({ noNaN: true }).map((n) => n + 0),
        fc.tuple(fc.bigInt(), fc.bigInt(0n, 255n)).map(([n, bits]) =>
          n >> bits
        ),
        tie("key"),
      ),
      { maxLength: 5 },
    ),
  }));
  check(
    fc.property(key, (key) => {
      const packed = pack(theirs(key) as never);
      assertEquals(toHex(encodeKey(key)), toHex(packed));
      assert(equals(decodeKey(packed), key));
      assert(equals(ours(unpack(Buffer.from(encodeKey(key)), true)), key));
    }),
    1000,
  );
});

Deno.test("encodeKey() orders keys as Deno KV does", async () => {
  // Deno KV has five of the kinds, and tells -0 from 0.
  const part = scalars.filter((x) =>
    x !== null && x !== undefined && !(x instanceof Date) && !Object.is(x, -0)
  );
  const samples = fc.sample(fc.array(part, { minLength: 1, maxLength: 3 }), {
    seed: 1,
    numRuns: 600,
  }) as Deno.KvKeyPart[][];
  using kv = await Deno.openKv(":memory:");
  const hexes = samples.map((key) => toHex(encodeKey(key as KeyPart[])));
  for (const [i, key] of samples.entries()) await kv.set(key, hexes[i]);
  const listed = await Array.fromAsync(
    kv.list({ prefix: [] }),
    ({ value }) => value,
  );
  assertEquals(listed, [...new Set(hexes)].sort());
});

Deno.test("encodeKey() never changes a key that it gave out", () => {
  const texts = Array.from(
    { length: 400 },
    (_, i) => "é\0".repeat(i % 50 ? i % 9 : i * 9),
  );
  const encoded = texts.map((text, i) => encodeKey([i, text, i]));
  assertEquals(encoded.map(decodeKey), texts.map((text, i) => [i, text, i]));
});

Deno.test("encodeKey() gives each key a buffer that holds nothing else", () => {
  for (const size of [0, 1, 62, 63, 4094, 4095, 10_000]) {
    const text = "a".repeat(size);
    for (const key of [encodeKey([text]), ...keyRange([text]), encodeKey([])]) {
      assertEquals(new Uint8Array(key.buffer), key);
      assertEquals(new Uint8Array(structuredClone(key).buffer), key);
    }
  }
});

Deno.test("encodeKey() loses no other key when one is transferred", () => {
  const [before, sent, after] = ["a", "b", "c"].map((s) => encodeKey([s]));
  const received = structuredClone(sent!, { transfer: [sent!.buffer] });
  assertEquals(
    [before!, received, after!, encodeKey(["d"])].map(toHex),
    ["026100", "026200", "026300", "026400"],
  );
});

Deno.test("encodeKey() can be called from a getter in the key", () => {
  const key = Object.defineProperty(["a", 0], 1, {
    get: () => encodeKey([true]),
  });
  assertEquals(toHex(encodeKey(key)), "026100012700");
});

Deno.test("encodeKey() refuses what has no bytes, and says where it is", () => {
  for (const item of [{}, Symbol(), Math.abs, new Map()]) {
    assertThrows(
      () => encodeKey([1, [item as never]]),
      TypeError,
      "Cannot encode the key at [1][0]: an item must be",
    );
  }
  for (const text of ["a\ud800", "a\udc00", "a\ud800b"]) {
    assertThrows(
      () => encodeKey([text]),
      TypeError,
      "lone surrogate at index 1",
    );
  }
  assertThrows(() => encodeKey([2n ** 2040n]), RangeError, "255 bytes");
  assertRefuses(encodeKey);
  for (const key of ["a", undefined, Uint8Array.of(1)]) {
    assertThrows(() => encodeKey(key as never), TypeError, "must be an array");
  }
});

Deno.test("encodeKey() takes 1,000 levels and 500,000 items, within the limits", () => {
  for (
    const key of [nested(1000), new Array(500_000).fill(1), [
      "é".repeat(500_000),
    ]]
  ) {
    assert(equals(decodeKey(encodeKey(key as KeyPart[])), key));
  }
  for (
    const key of [nested(1001), cyclic(), new Array(2 ** 31), ["a".repeat(1e8)]]
  ) {
    assertThrows(
      () => encodeKey(key as KeyPart[]),
      RangeError,
      "Cannot encode the key",
    );
  }
});

Deno.test("encodeKey() counts bytes, not characters, against the limit", () => {
  const key = ["€".repeat(34e6)];
  assertThrows(() => encodeKey(key), RangeError, "100 million bytes");
});
