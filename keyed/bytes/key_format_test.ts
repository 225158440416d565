// Format versions 1 and 2. Users have stored these bytes: add vectors, never change one.
import { assertEquals } from "@std/assert";
import { desc } from "../../compare/desc.ts";
import { fromHex, toHex } from "./_test_keys.ts";
import { decodeKey } from "./decode_key.ts";
import { type EncodablePart, encodeKey, type KeyPart } from "./encode_key.ts";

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

/** What version 2 adds: an item, what it decodes as, and its bytes. In ascending order. */
const DESCENDING: [EncodablePart, KeyPart, string][] = [
  [[null, desc(null), null], [null, null, null], "05 00ff 41ffff 00ff 00"],
  [desc(undefined), undefined, "41 b0 ff"],
  [desc(desc(null)), null, "41 be 0000 ff"],
  [desc(desc("a")), "a", "41 be 02610000 ff"],
  [desc(new Date(1e12)), new Date(1e12), "41 bf 3d92e56b5dffffff ff"],
  [desc(true), true, "41 d8 ff"],
  [desc(NaN), NaN, "41 de 0007ffffffffffff ff"],
  [desc(1.5), 1.5, "41 de 4007ffffffffffff ff"],
  [desc(-0), 0, "41 de 7fffffffffffffff ff"],
  [desc(1n), 1n, "41 eafe ff"],
  [desc(0n), 0n, "41 eb ff"],
  [desc(-256n), -256n, "41 ed0100 ff"],
  [desc(["a", desc(1n)]), ["a", 1n], "41 fa fd9eff be150100 ff ff"],
  [desc([null]), [null], "41 fa ff00 ff ff"],
  [desc([]), [], "41 fa ff ff"],
  [desc("é"), "é", "41 fd 3c56 ff ff"],
  [desc("a\0"), "a\0", "41 fd 9e ff00 ff ff"],
  [desc("a"), "a", "41 fd9eff ff"],
  [desc(""), "", "41 fd ff ff"],
  [desc(Uint8Array.of(0, 255)), Uint8Array.of(0, 255), "41 fe ff00 00 ff ff"],
  [desc(null), null, "41 ff ff"],
];

Deno.test("descending parts match their golden vectors", () => {
  for (const [item, plain, hex] of DESCENDING) {
    assertEquals(toHex(encodeKey([item])), hex.replaceAll(" ", ""));
    assertEquals(decodeKey(fromHex(hex)), [plain]);
  }
  const all = DESCENDING.map(([item]) => toHex(encodeKey([item])));
  assertEquals(all.toSorted(), all);
});
