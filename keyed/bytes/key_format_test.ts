// Format version 1. Users have stored these bytes: add vectors, never change one.
import { assertEquals } from "@std/assert";
import { fromHex, toHex } from "./_test_keys.ts";
import { decodeKey } from "./decode_key.ts";
import { encodeKey, type KeyPart } from "./encode_key.ts";

const foo = new TextEncoder().encode("foo\0bar");

/** From design/tuple.md of FoundationDB. */
const SPECIFIED: [KeyPart, string][] = [
  [foo, "01 666f6f 00ff 626172 00"],
  ["FÔO\0bar", "02 46c3944f 00ff 626172 00"],
  [[foo, null, []], "05 01666f6f00ff62617200 00ff 0500 00"],
  [-5551212n, "11 ab4b93"],
];

/** In ascending order. */
const GOLDEN: [KeyPart, string][] = [
  [null, "00"],
  [Uint8Array.of(), "01 00"],
  [Uint8Array.of(0, 255), "01 00ff ff 00"],
  ["", "02 00"],
  ["a\0", "02 61 00ff 00"],
  ["é", "02 c3a9 00"],
  ["\ufeffa", "02 efbbbf 61 00"],
  ["😀", "02 f09f9880 00"],
  [[], "05 00"],
  [[null, [undefined]], "05 00ff 054f00 00"],
  [-(2n ** 2040n - 1n), "0b 00" + "00".repeat(255)],
  [-(2n ** 64n), "0b f6 feffffffffffffffff"],
  [-(2n ** 64n - 1n), "0c 0000000000000000"],
  [-256n, "12 feff"],
  [-1n, "13 fe"],
  [0n, "14"],
  [255n, "15 ff"],
  [256n, "16 0100"],
  [2n ** 64n - 1n, "1c ffffffffffffffff"],
  [2n ** 64n, "1d 09 010000000000000000"],
  [2n ** 2040n - 1n, "1d ff" + "ff".repeat(255)],
  [-Infinity, "21 000fffffffffffff"],
  [-1, "21 400fffffffffffff"],
  [0, "21 8000000000000000"],
  [Number.MIN_VALUE, "21 8000000000000001"],
  [1.5, "21 bff8000000000000"],
  [2, "21 c000000000000000"],
  [Infinity, "21 fff0000000000000"],
  [NaN, "21 fff8000000000000"],
  [false, "26"],
  [true, "27"],
  [new Date(-1), "40 400fffffffffffff"],
  [new Date(0), "40 8000000000000000"],
  [new Date(1e12), "40 c26d1a94a2000000"],
  [undefined, "4f"],
];

Deno.test("byte keys match the specification's vectors and the golden ones", () => {
  for (const [item, hex] of [...SPECIFIED, ...GOLDEN]) {
    assertEquals(toHex(encodeKey([item])), hex.replaceAll(" ", ""));
    assertEquals(decodeKey(fromHex(hex)), [item]);
  }
  const all = GOLDEN.map(([item]) => toHex(encodeKey([item])));
  assertEquals(all.toSorted(), all);
});

Deno.test("byte keys have one form for each value that has several", () => {
  const oddNaN = new Float64Array(
    BigUint64Array.of(0xfff8000000000123n).buffer,
  );
  assertEquals(toHex(encodeKey([])), "");
  assertEquals(toHex(encodeKey([-0])), "218000000000000000");
  assertEquals(toHex(encodeKey([oddNaN])), "0521fff800000000000000");
  assertEquals(toHex(encodeKey([new Date(NaN)])), "40fff8000000000000");
  assertEquals(toHex(encodeKey([BigInt64Array.of(1n)])), "05150100");
  assertEquals(toHex(encodeKey(new Array(1))), "4f");
});

Deno.test("byte keys of other writers may hold float32s and longer integers", () => {
  assertEquals(decodeKey(fromHex("20 3dd7ffff 20 c2280000")), [-42, 42]);
  assertEquals(decodeKey(fromHex("1d 08 ffffffffffffffff")), [2n ** 64n - 1n]);
});
