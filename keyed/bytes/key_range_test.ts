import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check } from "../../internal/_test_values.ts";
import { compare, equals } from "../../compare/mod.ts";
import { keys, toHex } from "./_test_keys.ts";
import { assertRefuses } from "../_test_maps.ts";
import { encodeKey, type KeyPart } from "./encode_key.ts";
import { keyRange } from "./key_range.ts";

function covers(prefix: KeyPart[], key: KeyPart[]): boolean {
  const [start, end] = keyRange(prefix);
  return compare(start, encodeKey(key)) <= 0 &&
    compare(encodeKey(key), end) < 0;
}

Deno.test("keyRange() covers exactly the keys that begin with the prefix", () => {
  check(
    fc.property(keys, keys, (prefix, key) => {
      assert(covers(prefix, [...prefix, ...key]));
      assertEquals(
        covers(prefix, key),
        equals(key.slice(0, prefix.length), prefix),
      );
    }),
    1000,
  );
});

Deno.test("keyRange() leaves out keys whose bytes merely begin the same", () => {
  assert(!covers(["a"], ["a\0"]) && !covers(["a"], ["ab"]));
  assert(
    !covers([[]], [[null]]) && !covers([Uint8Array.of()], [Uint8Array.of(0)]),
  );
});

Deno.test("keyRange() has fixed bounds, and refuses anything but an array", () => {
  assertEquals(keyRange([]).map(toHex), ["", "ff"]);
  assertEquals(keyRange(["a"]).map(toHex), ["026100", "026100ff"]);
  assertRefuses(keyRange);
});
