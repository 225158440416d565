import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { check } from "../../internal/_test_values.ts";
import { equals } from "../../compare/equals.ts";
import { fromHex, keys } from "./_test_keys.ts";
import { assertRefuses } from "../_test_maps.ts";
import { decodeKey } from "./decode_key.ts";
import { encodeKey } from "./encode_key.ts";

Deno.test("decodeKey() gives back what was encoded", () => {
  check(
    fc.property(keys, (key) => equals(decodeKey(encodeKey(key)), key)),
    2000,
  );
});

Deno.test("decodeKey() keeps strings exactly, a leading U+FEFF included", () => {
  const unit = fc.constantFrom("binary" as const, "binary-ascii" as const);
  const text = unit.chain((unit) =>
    fc.string({ unit, maxLength: 40, size: "max" })
  );
  check(fc.property(text, (text) => {
    const key = [text, `\ufeff${text}`, text.repeat(150)];
    assertEquals(decodeKey(encodeKey(key)), key);
  }));
});

Deno.test("decodeKey() reads a view, and gives frozen tuples of its own memory", () => {
  const bytes = Buffer.from(fromHex("ff 05 010700 00 ff")).subarray(1, -1);
  const key = decodeKey(bytes);
  bytes.fill(0);
  assertEquals(key, [[Uint8Array.of(7)]]);
  assert(Object.isFrozen(key) && Object.isFrozen(key[0]));
});

Deno.test("decodeKey() names the fault and its offset", () => {
  for (
    const [hex, message] of [
      ["27 0261", "1: the string that begins there is cut off"],
      ["02 6100ff", "0: the string that"],
      ["02 e282", "0: the string that"],
      ["01 61", "0: the byte string that"],
      ["27 05 0500", "1: the nested tuple that"],
      ["21 80", "0: the number that"],
      ["20 80", "0: the float that"],
      ["40", "0: the Date that"],
      ["16 01", "0: the integer that"],
      ["1d", "0: the integer that"],
      ["40 bff8000000000000", "0: no Date has this time, got 1.5"],
      ["02 61 eda080 00", "2: a string must be UTF-8, got 0xed 0xa0 0x80"],
      ["00 ff", "1: the type code is unknown, got 0xff"],
      ["30", "0: a UUID is not supported"],
      ["33", "0: a versionstamp is not supported"],
    ] as const
  ) {
    assertThrows(
      () => decodeKey(fromHex(hex)),
      SyntaxError,
      `Cannot decode the key at offset ${message}`,
    );
  }
});

Deno.test("decodeKey() takes exactly the UTF-8 that TextDecoder does", () => {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  const byte = fc.constantFrom(
    ...fromHex("41 7f 80 8f 90 9f a0 bf c0 c1 c2 df e0 ed ef f0 f4 f5 ff"),
  );
  check(
    fc.property(fc.array(byte, { maxLength: 4, size: "max" }), (bytes) => {
      const decode = () => decodeKey(Uint8Array.of(2, ...bytes, 0));
      let text: string;
      try {
        text = decoder.decode(Uint8Array.from(bytes));
      } catch {
        return void assertThrows(decode, SyntaxError, "UTF-8");
      }
      assertEquals(decode(), [text]);
    }),
    4000,
  );
});

Deno.test("decodeKey() meets random and damaged bytes with a value or a SyntaxError", () => {
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.uint8Array({ maxLength: 2 }));
  const damaged = fc.tuple(keys, fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([key, edits]) => {
      const bytes = [...encodeKey(key)];
      for (const [at, cut, added] of edits) {
        bytes.splice(at % (bytes.length + 1), cut, ...added);
      }
      return Uint8Array.from(bytes);
    });
  check(
    fc.property(
      fc.oneof(fc.uint8Array({ maxLength: 30 }), damaged),
      (bytes) => {
        let key;
        try {
          key = decodeKey(bytes);
        } catch (error) {
          assert(error instanceof SyntaxError);
          return Number(error.message.match(/ at offset (\d+): /)?.[1]) <
            bytes.length;
        }
        return equals(decodeKey(encodeKey(key)), key);
      },
    ),
    6000,
  );
});

Deno.test("decodeKey() refuses deep nesting, huge input and anything but bytes", () => {
  assertThrows(
    () => decodeKey(new Uint8Array(500_000).fill(5)),
    RangeError,
    "at offset 999",
  );
  assertThrows(
    () => decodeKey(new Uint8Array(1e8 + 1)),
    RangeError,
    "100 million",
  );
  assertRefuses(decodeKey, (bad) => decodeKey([bad] as never));
  assertThrows(() => decodeKey("\x02a" as never), TypeError, "Ask the store");
});

Deno.test("decodeKey() takes a buffer of any realm, and any view of single bytes", () => {
  const key = ["é", -1];
  const bytes = encodeKey(key);
  const { length } = bytes;
  const padded = Uint8Array.of(0xff, ...bytes, 0xff).buffer;
  const buffers: ArrayBufferLike[] = [
    new ArrayBuffer(length),
    new ArrayBuffer(length, { maxByteLength: 99 }),
    new SharedArrayBuffer(length),
    runInNewContext(`new ArrayBuffer(${length})`),
  ];
  for (const buffer of buffers) new Uint8Array(buffer).set(bytes);
  for (
    const source of [
      ...buffers,
      new DataView(padded, 1, length),
      new Int8Array(padded, 1, length),
      new Uint8ClampedArray(padded, 1, length),
    ]
  ) assertEquals(decodeKey(source), key);
  assertEquals([new ArrayBuffer(0), Uint8Array.of()].map(decodeKey), [[], []]);
});

Deno.test("decodeKey() refuses what only looks like bytes, and says what to write", () => {
  for (
    const [source, message] of [
      [Float64Array.of(0), "got an instance of Float64Array"],
      [{ [Symbol.toStringTag]: "ArrayBuffer", byteLength: 0 }, "got an object"],
      [[0x27], "Uint8Array.from(array)"],
      [new Blob(), "await blob.arrayBuffer()"],
      ["27", "keyFromText"],
    ] as [never, string][]
  ) assertThrows(() => decodeKey(source), TypeError, message);
});

Deno.test("decodeKey() does not take a transferred key for the empty one", () => {
  const bytes = encodeKey(["a"]);
  const sources = [bytes, bytes.buffer, new DataView(bytes.buffer)];
  bytes.buffer.transfer();
  for (const source of sources) {
    assertThrows(() => decodeKey(source), TypeError, "was transferred");
  }
});

Deno.test("decodeKey() reads the two integers that Python's layer writes in the long form", () => {
  for (
    const [value, theirs, ours] of [
      [2n ** 64n - 1n, "1d 08 ffffffffffffffff", "1c ffffffffffffffff"],
      [1n - 2n ** 64n, "0b f7 0000000000000000", "0c 0000000000000000"],
    ] as const
  ) {
    assertEquals(decodeKey(fromHex(theirs)), [value]);
    assertEquals(encodeKey([value]), fromHex(ours));
  }
});
