import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { Buffer } from "node:buffer";
import { BRAND } from "../../internal/_brand.ts";
import { check, nested } from "../../internal/_test_values.ts";
import { compare, desc, type Descending, equals } from "../../compare/mod.ts";
import { KeyReader } from "./_key_reader.ts";
import { fromHex, keysOf, shapes, toHex } from "./_test_keys.ts";
import {
  decodeKey,
  type EncodablePart,
  encodeKey,
  fingerprint,
  type KeyPart,
  keyRange,
} from "./mod.ts";

const samples = shapes.chain(keysOf);
const groups = shapes.chain((shape) =>
  fc.array(keysOf(shape).map(({ key }) => key), { minLength: 6, maxLength: 6 })
);

function wrapped(levels: number, value: EncodablePart): EncodablePart {
  for (let i = 0; i < levels; i++) value = desc(value);
  return value;
}

Deno.test("keys with desc() at any depth sort in bytes as compare() sorts them", () => {
  check(
    fc.property(groups, (keys) => {
      for (const a of keys) {
        for (const other of keys) {
          // With a shared start, the later items decide too.
          for (const b of [other, [...a.slice(0, 1), ...other.slice(1)]]) {
            if (a.length === 0 && b !== other) continue;
            const order = Buffer.compare(encodeKey(a), encodeKey(b));
            assertEquals(order, compare(a, b));
          }
        }
      }
    }),
  );
});

Deno.test("a descending part is 0x41, then its value's bytes and a zero, flipped", () => {
  check(fc.property(samples, ({ key }) => {
    for (const item of [key, ...key]) {
      const flipped = [...encodeKey([item]), 0].map((byte) => byte ^ 0xff);
      const hex = `41${toHex(Uint8Array.from(flipped))}`;
      assertEquals(toHex(encodeKey([desc(item)])), hex);
      assertEquals(toHex(encodeKey([[desc(item)]])), `05${hex}00`);
    }
  }));
});

Deno.test("decodeKey() gives a key back with every desc() taken off", () => {
  check(
    fc.property(samples, ({ key, plain }) => {
      const bytes = encodeKey(key);
      assert(equals(decodeKey(bytes), plain));
      assertEquals(bytes, encodeKey(key));
    }),
    1000,
  );
  assert(Object.isFrozen(decodeKey(encodeKey([desc([1])]))[0]));
});

Deno.test("a descending part may outgrow the writer's memory", () => {
  const long = "é\0".repeat(50_000);
  const key = [desc([long, desc(long)]), long];
  assertEquals(decodeKey(encodeKey(key)), [[long, long], long]);
});

Deno.test("a key of many descending parts is read in linear time", () => {
  const bytes = encodeKey(new Array(500).fill(desc(true)));
  let reads = 0;
  const counted = new Proxy(bytes, {
    get: (_, name) => (reads++, Reflect.get(bytes, name)),
  });
  assertEquals(new KeyReader(counted).items(0), new Array(500).fill(true));
  assert(reads < 10 * bytes.length, `${reads} reads`);
});

Deno.test("keyRange() covers exactly the keys that begin with a descending prefix", () => {
  check(fc.property(groups, fc.nat(3), (keys, length) => {
    const prefix = keys[0]!.slice(0, length);
    const [start, end] = keyRange(prefix);
    for (const key of keys) {
      const bytes = encodeKey(key);
      assertEquals(
        compare(start, bytes) <= 0 && compare(bytes, end) < 0,
        equals(key.slice(0, prefix.length), prefix),
      );
    }
  }));
});

Deno.test("decodeKey() refuses a descending part that is cut off anywhere", () => {
  check(
    fc.property(samples, ({ key }) => {
      const bytes = encodeKey([desc(key)]);
      for (let end = 1; end < bytes.length; end++) {
        const cut = bytes.subarray(0, end);
        assertThrows(() => decodeKey(cut), SyntaxError, "is cut off");
      }
    }),
    60,
  );
});

Deno.test("decodeKey() names a fault in a descending part by the bytes that it was given", () => {
  for (
    const [hex, message] of [
      ["27 41", "1: the descending part that begins there is cut off"],
      ["27 41 eafe", "1: the descending part that begins there is cut off"],
      ["41 fd9e", "1: the string that begins there is cut off"],
      ["41 d8 d8 ff", "2: a descending part must end after one item, got 0xd8"],
      ["41 ff 00 ff", "2: a descending part must end after one item, got 0x00"],
      ["41 41 41", "1: the type code is unknown, got 0x41"],
      ["41 fd 00 ff ff", "2: a string must be UTF-8, got 0x00"],
    ] as const
  ) {
    assertThrows(
      () => decodeKey(fromHex(hex)),
      SyntaxError,
      `Cannot decode the key at offset ${message}`,
    );
  }
});

Deno.test("a desc() counts as a level, in bytes as in compare()", () => {
  for (
    const key of [
      (levels: number) => [wrapped(levels - 1, "a")],
      (levels: number) => [wrapped(levels - 2, Float64Array.of(1))],
      (levels: number) => nested(levels - 1, desc(1)) as EncodablePart[],
    ]
  ) {
    assertEquals(compare(key(1000), key(1000)), 0);
    const bytes = encodeKey(key(1000));
    decodeKey(bytes);
    for (
      const tooDeep of [
        () => compare(key(1001), key(1001)),
        () => encodeKey(key(1001)),
        () => keyRange(key(1001)),
        () => fingerprint(key(1001)),
        () => decodeKey(Uint8Array.of(5, ...bytes, 0)),
      ]
    ) assertThrows(tooDeep, RangeError, "1,000 levels");
  }
  const loop: EncodablePart[] = [];
  loop.push(desc(loop));
  assertThrows(() => encodeKey(loop), RangeError, "contains itself");
  const endless = fromHex("41be".repeat(250_000));
  assertThrows(() => decodeKey(endless), RangeError, "at offset 999");
});

Deno.test("a key that is refused inside desc() does not spoil the next", () => {
  assertThrows(
    () => encodeKey([0, desc([1, 2, desc(Symbol() as never)])]),
    TypeError,
    "Cannot encode the key at [1][2]: ",
  );
  assertEquals(toHex(encodeKey([true, desc(true)])), "2741d8ff");
});

Deno.test("encodeKey() knows another copy's desc() by its brand", () => {
  const foreign = new (class {
    value = 1n;
    get [BRAND]() {
      return "desc";
    }
  })();
  assertEquals(toHex(encodeKey([foreign as never])), "41eafeff");
});

Deno.test("a key with Descending parts can be named, and decodes as KeyParts", () => {
  type Post = readonly [user: string, time: Descending<Date>];
  const key: Post = ["ann", desc(new Date(0))];
  expectTypeOf(decodeKey(encodeKey(key))).toEqualTypeOf<readonly KeyPart[]>();
  expectTypeOf(desc(1)).not.toExtend<KeyPart>();
  expectTypeOf(desc({ x: 1 })).not.toExtend<EncodablePart>();
});
