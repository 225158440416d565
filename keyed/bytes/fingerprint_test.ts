import { assertEquals } from "@std/assert";
import fc from "fast-check";
import xxhash from "xxhash-wasm";
import { check } from "../../internal/_test_values.ts";
import { desc } from "../../compare/desc.ts";
import { fromHex, keys } from "./_test_keys.ts";
import { assertRefuses } from "../_test_maps.ts";
import { encodeKey } from "./encode_key.ts";
import { fingerprint } from "./fingerprint.ts";

Deno.test("fingerprint() is xxhash-wasm's XXH64 of the bytes, at every length", async () => {
  const { h64Raw } = await xxhash();
  check(
    fc.property(keys, (key) => fingerprint(key) === h64Raw(encodeKey(key))),
  );
  for (let length = 0; length < 140; length++) {
    const key = Array.from({ length }, (_, i) => i % 3 === 0);
    assertEquals(fingerprint(key), h64Raw(encodeKey(key)));
  }
});

Deno.test("fingerprint() never changes", () => {
  assertEquals(fingerprint([]), 0xef46db3751d8e999n);
  assertEquals(fingerprint(["SFO", "LAX"]), 0xab20772fc97e74e9n);
  assertEquals(
    fingerprint([
      null,
      1.5,
      2n,
      [true],
      new Date(0),
      "a string that fills a stripe",
    ]),
    0x5b456b61b66dd5dfn,
  );
});

Deno.test("fingerprint() of a descending part is that of its bytes, and never changes", async () => {
  const { h64Raw } = await xxhash();
  const key = ["ann", desc("a")];
  assertEquals(fingerprint(key), h64Raw(fromHex("02616e6e00 41 fd9eff ff")));
});

Deno.test("fingerprint() refuses what encodeKey() does", () => {
  assertRefuses(fingerprint, (bad) => fingerprint([{ bad } as never]));
});
