import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { check } from "../../internal/_test_values.ts";
import { compare, desc, type Descending, equals } from "../../compare/mod.ts";
import { assertRefuses } from "../_test_maps.ts";
import { SortedMap } from "../sorted/sorted_map.ts";
import { keys, keysOf, shapes, toHex } from "./_test_keys.ts";
import { type EncodablePart, encodeKey } from "./encode_key.ts";
import { keyFromText, keyToText } from "./key_text.ts";

const anyKeys = fc.oneof(keys, shapes.chain(keysOf).map(({ key }) => key));

Deno.test("keyToText() is the hexadecimal of the bytes, which keyFromText() reads with desc kept", () => {
  check(
    fc.property(anyKeys, (key) => {
      const text = keyToText(key);
      assertEquals(text, toHex(encodeKey(key)));
      assert(equals(keyFromText(text), key));
      assert(equals(keyFromText(text.toUpperCase()), key));
    }),
    1000,
  );
});

Deno.test("keyToText() sorts as the keys do", () => {
  const pairs = shapes.chain((shape) => fc.tuple(keysOf(shape), keysOf(shape)));
  check(fc.property(pairs, ([{ key: a }, { key: b }]) => {
    const x = keyToText(a), y = keyToText(b);
    assertEquals(x < y ? -1 : x > y ? 1 : 0, compare(a, b));
  }));
});

Deno.test("keyFromText() gives frozen tuples", () => {
  type Key = [number[], Descending<number[]>];
  const key = keyFromText<Key>(keyToText([[1], desc([2])]));
  assert([key, key[0], key[1].value].every(Object.isFrozen));
});

Deno.test("keyFromText() names the fault and its index", () => {
  const digits = "it must be hexadecimal digits, got";
  const form = "a number is not in the form that keyToText writes";
  for (
    const [text, message] of [
      ["0x27", `1: ${digits} "x" (U+0078)`],
      ["27\n", `2: ${digits} "\\n" (U+000A)`],
      ["\ufeff27", `0: ${digits} "\ufeff" (U+FEFF)`],
      ["+7", `0: ${digits} "+"`],
      ["2７", `1: ${digits} "７"`],
      ["😀", `0: ${digits} "😀" (U+1F600)`],
      ["undefined", `0: ${digits} "u"`],
      ["272", "2: it is cut off, since the number of digits is odd"],
      ["270261", "2: the string that begins there is cut off"],
      ["2741fd9eff", "2: the descending part that begins there is cut off"],
      ["41d8d8ff", "4: a descending part must end after one item"],
      ["0261eda08000", "4: a string must be UTF-8"],
      ["40bff8000000000000", "0: no Date has this time"],
      ["27ff", "2: the type code is unknown, got 0xff"],
      ["27203dd7ffff", `2: ${form}`],
      ["1500", `0: ${form}`],
      ["1d08ffffffffffffffff", `0: ${form}`],
      ["217fffffffffffffff", `2: ${form}`],
      ["21fff8000000000001", `16: ${form}`],
    ] as const
  ) {
    assertThrows(
      () => keyFromText(text),
      SyntaxError,
      `Cannot read the key's text at index ${message}`,
    );
  }
});

Deno.test("keyFromText() reads just the text that keyToText() writes, and meets the rest with a SyntaxError", () => {
  const digits = fc.string({ unit: fc.constantFrom(..."00112459abefF") });
  const damaged = fc.tuple(anyKeys, fc.nat(), fc.nat(3), digits).map((
    [key, at, cut, added],
  ) => {
    const text = [...keyToText(key)];
    return text.toSpliced(at % (text.length + 1), cut, added.slice(0, 2))
      .join("");
  });
  const texts = fc.oneof(fc.string({ unit: "binary" }), digits, damaged);
  check(
    fc.property(texts, (text) => {
      let key;
      try {
        key = keyFromText(text);
      } catch (error) {
        assert(error instanceof SyntaxError);
        return Number(error.message.match(/ index (\d+): /)?.[1]) < text.length;
      }
      return keyToText(key) === text.toLowerCase();
    }),
    4000,
  );
});

Deno.test("keyFromText() meets deep nesting and huge text with a short SyntaxError", () => {
  const nested = (depth: number) => "05".repeat(depth) + "00".repeat(depth);
  assertEquals(keyToText(keyFromText(nested(999))), nested(999));
  for (
    const [text, message] of [
      [nested(1000), "index 1998: the value nests deeper than 1,000 levels"],
      ["41be".repeat(500_000), "nests deeper"],
      ["41fa".padEnd(1e6, "fa"), "nests deeper"],
      ["z".repeat(1e6), "index 0"],
      ["02".padEnd(1e6, "61"), "cut off"],
      ["00".repeat(2e8), "the limit is 10 million characters, got 400000000"],
    ] as const
  ) {
    const error = assertThrows(() => keyFromText(text), SyntaxError, message);
    assert(error.message.length < 120);
  }
});

Deno.test("keyToText() and keyFromText() have the same limit on length", () => {
  const longest = "a".repeat(5e6 - 2);
  assert(equals(keyFromText(keyToText([longest])), [longest]));
  assertThrows(() => keyToText([longest, null]), RangeError, "10 million");
});

Deno.test("keyToText() and keyFromText() refuse other arguments, and serve as callbacks", () => {
  assertRefuses(keyToText, keyFromText);
  assertThrows(() => keyToText(encodeKey([1]) as never), TypeError, "toHex()");
  assertEquals([[1], ["a"]].map(keyToText).map(keyFromText), [[1], ["a"]]);
});

Deno.test("keyFromText() has the type of key that is expected of it", () => {
  type Key = readonly [user: string, time: Descending<number>];
  const text = keyToText(["ann", desc(2)]);
  const key = keyFromText(text);
  expectTypeOf(key).toEqualTypeOf<readonly EncodablePart[]>();
  const [first] = keyFromText(text);
  expectTypeOf(first).toEqualTypeOf<EncodablePart>();
  expectTypeOf(keyFromText<Key>(text)).toEqualTypeOf<Key>();
  // @ts-expect-error No text holds an object.
  keyFromText<[{ x: number }]>(text);

  const posts = new SortedMap<Key, string>([[["ann", desc(1)], "old"]]);
  const page = (cursor: string | null) =>
    posts.prefix(["ann"], { after: cursor ? keyFromText(cursor) : undefined });
  assertEquals([...page(text)].length, 1);
});
