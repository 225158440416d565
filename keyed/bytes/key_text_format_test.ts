// Users store this text. Add vectors, and never change one.
import { assert, assertEquals } from "@std/assert";
import { desc, equals } from "../../compare/mod.ts";
import type { EncodablePart } from "./encode_key.ts";
import { keyFromText, keyToText } from "./key_text.ts";

const VECTORS: [key: EncodablePart[], text: string][] = [
  [[], ""],
  [[null], "00"],
  [[Uint8Array.of(0, 255)], "0100ffff00"],
  [[""], "0200"],
  [["a\0"], "026100ff00"],
  [["é\uffff😀"], "02c3a9efbfbff09f988000"],
  [["SFO", "LAX"], "0253464f00024c415800"],
  [[[null, [undefined]]], "0500ff054f0000"],
  [[-(2n ** 64n)], "0bf6feffffffffffffffff"],
  [[-5551212n], "11ab4b93"],
  [[0n], "14"],
  [[2n ** 64n - 1n], "1cffffffffffffffff"],
  [[2n ** 64n], "1d09010000000000000000"],
  [[-Infinity], "21000fffffffffffff"],
  [[-1], "21400fffffffffffff"],
  [[-0], "218000000000000000"],
  [[1.5], "21bff8000000000000"],
  [[NaN], "21fff8000000000000"],
  [[false, true], "2627"],
  [[new Date(1e12)], "40c26d1a94a2000000"],
  [[new Date(NaN)], "40fff8000000000000"],
  [[undefined], "4f"],
  [[desc("a")], "41fd9effff"],
  [[desc(null)], "41ffff"],
  [[[desc(null)]], "0541ffff00"],
  [[desc(desc("a"))], "41be02610000ff"],
  [[desc([1n, desc(true)])], "41faeafebe2700ffff"],
  [["ann", desc(1n), 2n], "02616e6e0041eafeff1502"],
];

Deno.test("keys have the text that they have always had", () => {
  for (const [key, text] of VECTORS) {
    assertEquals(keyToText(key), text);
    assert(equals(keyFromText(text), key), text);
    assert(equals(keyFromText(text.toUpperCase()), key), text);
  }
});
