import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { check } from "../../internal/_test_values.ts";
import {
  collated,
  compare,
  desc,
  equals,
  nullsFirst,
  nullsLast,
} from "../../compare/mod.ts";
import { assertRefuses } from "../_test_maps.ts";
import { encodeKey, keyRange } from "../bytes/mod.ts";
import { SortedSet } from "./sorted_set.ts";

const unit = fc.constantFrom(..."a\0\u0001\u00ff\ue000\uffff😀\u{10ffff}");
const text = fc.string({ unit, maxLength: 3 });
const plain = { compare: (a: unknown, b: unknown) => compare(a, b) };

for (const descending of [false, true]) {
  const name = descending ? "a descending" : "an ascending";
  Deno.test(`startsWith on ${name} part gives the keys that their bytes do`, () => {
    const wrap = <T>(part: T) => descending ? desc(part) : part;
    const other = fc.constantFrom(null, 1, ["a"], Uint8Array.of(97), undefined);
    const part = fc.oneof({ weight: 8, arbitrary: text }, other).map(wrap);
    const key = fc.tuple(fc.nat(2), part, fc.oneof(fc.nat(9), text), fc.nat(4))
      .map((key) => key.slice(0, Math.min(key[3] + 1, 3)));
    const rows = fc.sample(key, { seed: 1, numRuns: 3000 })
      .map((key) => ({ key, bytes: encodeKey(key) }))
      .sort((a, b) => compare(a.bytes, b.bytes))
      .filter((row, i, all) => !equals(row.bytes, all[i - 1]?.bytes));
    const keys = rows.map((row) => row.key);
    const sets = [new SortedSet(keys), new SortedSet(keys, plain)];
    const cursor = fc.option(key, { nil: undefined, freq: 3 });
    check(
      fc.property(text, cursor, fc.boolean(), (start, after, reverse) => {
        const startsWith = wrap(start);
        const [low, high] = keyRange([1], { startsWith });
        const from = after && encodeKey(after);
        const expected = rows.filter(({ bytes }) =>
          compare(low, bytes) <= 0 && compare(bytes, high) < 0 &&
          (!from || compare(bytes, from) === (reverse ? -1 : 1))
        ).map((row) => row.key);
        if (reverse) expected.reverse();
        for (const set of sets) {
          const scan = set.prefix([1], { startsWith, after, reverse });
          assert(equals([...scan], expected));
        }
      }),
    );
  });
}

Deno.test("the start of a text is found inside any wrappers, as a key or a part", () => {
  const stored = fc.array(fc.constantFrom(..."ab😀\ud83d"), { maxLength: 4 })
    .map((units) => units.join(""));
  const texts = [...fc.sample(stored, { seed: 1, numRuns: 600 }), null];
  const wrappers: ((text: string | null) => unknown)[] = [
    (text) => text,
    desc,
    nullsFirst,
    (text) => nullsLast(desc(text)),
    (text) => desc(desc(text)),
  ];
  for (const wrap of wrappers) {
    const whole = new SortedSet(texts.map(wrap));
    const parts = new SortedSet(texts.map((text) => [wrap(text)]));
    for (const start of ["", "a", "ab", "😀", "b😀a", "c"]) {
      const expected = [...new Set(texts)].filter((t) => t?.startsWith(start))
        .map(wrap).sort(compare);
      const startsWith = wrap(start) as string;
      assert(equals([...whole.prefix(startsWith)], expected));
      assert(equals([...parts.prefix([], { startsWith })].flat(), expected));
    }
  }
});

Deno.test("startsWith refuses collated text, and says what to write", () => {
  const english = new Intl.Collator("en");
  const part = collated("alice", english);
  for (const wrapped of [part, desc(part), nullsLast(desc(part))]) {
    for (const options of [{}, plain]) {
      const set = new SortedSet<unknown>([[1, wrapped]], options);
      const whole = new SortedSet<unknown>([wrapped], options);
      for (const startsWith of ["al", desc("al"), wrapped] as string[]) {
        const cure = "Key by normalised text";
        assertThrows(() => [...whole.prefix(startsWith)], TypeError, cure);
        assertThrows(
          () => [...set.prefix([1], { startsWith })],
          TypeError,
          cure,
        );
      }
    }
  }
  // The parts before the text may be collated.
  const set = new SortedSet([[part, "tea"], [part, "jam"]]);
  assertEquals([...set.prefix([part], { startsWith: "t" })].length, 1);
});

Deno.test("startsWith refuses half of a surrogate pair, as keyRange() does", () => {
  const set = new SortedSet<unknown>(["😀", ["😀"]]);
  for (const half of ["\ud83d", "a\ude00b"]) {
    for (const startsWith of [half, desc(half)]) {
      for (
        const call of [
          () => set.prefix(startsWith),
          () => set.prefix([], { startsWith }),
          () => keyRange([], { startsWith }),
        ]
      ) assertThrows(call, TypeError, "lone surrogate");
    }
  }
});

Deno.test("startsWith refuses what is no text, or is not wrapped as the keys are", () => {
  const set = SortedSet.from([[desc("alice")]]);
  assertRefuses(
    (bad) => set.prefix([], { startsWith: bad }),
    (bad) => set.prefix([], { startsWith: desc(bad) }),
  );
  assertThrows(() => set.prefix([], { startsWith: "al" }), TypeError, "Wrap");
  assertEquals([...set.prefix([], { startsWith: undefined })].length, 1);
});

Deno.test("prefix() refuses a text where the keys are arrays, or before startsWith", () => {
  const pairs = SortedSet.from([["al", 1]]);
  // @ts-expect-error The keys are no strings.
  assertThrows(() => pairs.prefix("al"), TypeError, "Write prefix([text])");
  const names = new SortedSet<string>();
  assertEquals([...names.prefix("al")], []);
  assertThrows(
    () => names.prefix("a", { startsWith: "l" }),
    TypeError,
    "array",
  );
  // @ts-expect-error The keys ascend.
  names.prefix(desc("al"));
});

Deno.test("a cursor whose part has no order with the keys is refused, not misread", () => {
  const set = new SortedSet<unknown>([["a", desc(1)], ["a", desc(2)]]);
  const after = ["a", 2];
  assertThrows(() => set.prefix(["a"], { after }), TypeError, "Wrap");
  assertThrows(() => set.between(["a"], ["a"], { after }), TypeError, "Wrap");
});

Deno.test("startsWith finds its keys with few comparisons", () => {
  let calls = 0;
  const id = { compareTo: () => (calls++, 0) };
  const set = new SortedSet(
    Array.from({ length: 20_000 }, (_, n) => [{ ...id }, `name ${n}`]),
  );
  calls = 0;
  assertEquals([...set.prefix([id], { startsWith: "name 12" })].length, 1111);
  assert(calls < 100, `${calls} comparisons`);
});

Deno.test("the start of a text compiles in the wrappers of the keys, and not collated", () => {
  const wrap = (name: string | null) => nullsLast(desc(name));
  const names = new SortedSet(["al", null].map(wrap));
  assertEquals([...names.prefix(nullsLast(desc("a")))], [wrap("al")]);
  const rows = SortedSet.from([[wrap("al")]]);
  const startsWith = nullsLast(desc("a"));
  assertEquals([...rows.prefix([], { startsWith })], [[wrap("al")]]);
  // @ts-expect-error The keys descend.
  assertThrows(() => names.prefix(nullsLast("a")), TypeError, "Wrap");
  const german = collated("a", new Intl.Collator("de"));
  // @ts-expect-error A collator scatters the texts that start so.
  assertThrows(() => rows.prefix([], { startsWith: german }), TypeError);
});
