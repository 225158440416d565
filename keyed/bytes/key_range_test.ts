import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { check } from "../../internal/_test_values.ts";
import {
  collated,
  compare,
  desc,
  equals,
  nullsLast,
} from "../../compare/mod.ts";
import { keys, toHex } from "./_test_keys.ts";
import { assertRefuses } from "../_test_maps.ts";
import { mapValues } from "../maps/map_values.ts";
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

Deno.test("keyRange() has fixed bounds for startsWith", () => {
  for (
    const [startsWith, bounds] of [
      [undefined, ["27", "27ff"]],
      ["", ["2702", "2702ff"]],
      ["a\0", ["27026100ff", "27026100ffff"]],
      [desc(""), ["2741fd", "2741fdffffff"]],
      [desc("a"), ["2741fd9e", "2741fd9effffff"]],
    ] as const
  ) {
    assertEquals(keyRange([true], { startsWith }).map(toHex), [...bounds]);
  }
});

Deno.test("keyRange() refuses a startsWith that has no range of bytes", () => {
  const sorted = collated("a", new Intl.Collator("en"));
  for (
    const [startsWith, message] of [
      [sorted, "Store normalised text"],
      [desc(sorted), "Store normalised text"],
      [nullsLast("a"), "startsWith must be a string or desc() of one"],
      [desc(1), "got the number 1"],
      [/a/, "got an instance of RegExp"],
      ["\ud83d", "at [1]: UTF-8 has no form for the lone surrogate"],
    ] as [never, string][]
  ) {
    assertThrows(() => keyRange(["a"], { startsWith }), TypeError, message);
  }
  // @ts-expect-error A collated part has no bytes.
  assertThrows(() => keyRange([], { startsWith: sorted }));
});

Deno.test("keyRange() serves as a callback, which gets an index or a key too", () => {
  type Bytes = Uint8Array<ArrayBuffer>;
  const expected = [keyRange(["a"]), keyRange(["b"])];
  const ranges = [["a"], ["b"]].map(keyRange);
  expectTypeOf(ranges).toEqualTypeOf<(readonly [start: Bytes, end: Bytes])[]>();
  assertEquals(ranges, expected);
  assertEquals(Array.from([["a"], ["b"]], keyRange), expected);
  const named = new Map([["first", ["a"]], [null, ["b"]]]);
  assertEquals([...mapValues(named, keyRange).values()], expected);
});
