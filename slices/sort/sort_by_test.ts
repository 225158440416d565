import { runInNewContext } from "node:vm";
import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { collectGarbage } from "../../internal/_test_gc.ts";
import {
  check,
  cyclic,
  Money,
  scalars,
  values,
} from "../../internal/_test_values.ts";
import {
  collated,
  compare,
  desc,
  nullsFirst,
  nullsLast,
} from "../../compare/mod.ts";
import { binarySearch } from "./binary_search.ts";
import { isSorted } from "./is_sorted.ts";
import { sortBy } from "./sort_by.ts";

/** Holds `sortBy` to the plain stable sort that its fast paths stand in for. */
function assertSortsAsCompare(keys: unknown[]) {
  const rows = keys.map((_, i) => i);
  const expected = rows.toSorted((a, b) => compare(keys[a], keys[b]));
  assertEquals(sortBy(rows, (i) => keys[i]), expected);
  assertEquals(sortBy(expected, (i) => keys[i]), expected);
  assertEquals(
    sortBy(rows, (i) => keys[i], { limit: 7 }),
    expected.slice(0, 7),
  );
}

const caseless = new Intl.Collator("en", { sensitivity: "accent" });

const many = <T>(item: fc.Arbitrary<T>) =>
  fc.array(item, { maxLength: 400, size: "max" });

Deno.test("sortBy() orders array keys by value, not as text", () => {
  assertEquals(sortBy([20, 8], (n) => [0, n]), [8, 20]);
});

Deno.test("sortBy() puts NaN last among numbers", () => {
  assertEquals(sortBy([3, NaN, 1], (n) => n), [1, 3, NaN]);
});

Deno.test("sortBy() calls the key function once an item and leaves the input alone", () => {
  const input = [3, 1, 2];
  const calls: unknown[] = [];
  sortBy(input, (...args) => calls.push(args) && args[0]);
  assertEquals(calls, [[3], [1], [2]]);
  assertEquals(input, [3, 1, 2]);
});

Deno.test("sortBy() takes any iterable, an empty one too", () => {
  assertEquals(sortBy(new Set("cab"), (c) => c), ["a", "b", "c"]);
  assertEquals(sortBy([], (x) => x), []);
});

Deno.test("sortBy() agrees with compare() on keys of every kind and shape", () => {
  check(fc.property(many(values), assertSortsAsCompare), 40);
  check(fc.property(many(scalars), assertSortsAsCompare), 40);
});

Deno.test("sortBy() agrees with compare() on every sort of column, in any wrappers", () => {
  const column = fc.constantFrom<fc.Arbitrary<unknown>>(
    fc.integer({ min: -2, max: 2 }),
    fc.integer(),
    fc.double(),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.double({ min: 0, max: 1e-320, noNaN: true }),
    fc.integer({ min: 0, max: 200 }).map((n) => 2 ** n),
    fc.constantFrom("", "a", "ab", "b"),
    fc.constantFrom("\uffff", "😀", "\ud800", "a"),
    fc.constantFrom(null, undefined, true, false, 0, -0, NaN, 1n),
    fc.nat(3).map((n) => new Date(n)),
    fc.option(fc.nat(3).map((n) => new Money(n))),
    fc.option(fc.constantFrom(-Infinity, 0, 0.5, Infinity, NaN, undefined)),
    fc.option(fc.date()),
    fc.boolean(),
    fc.bigInt({ min: -3n, max: 3n }).map((n) => 2n ** 53n + n),
    fc.bigInt({ min: -3n, max: 3n }).map((n) => n * 2n ** 1100n),
    fc.string({ unit: fc.constantFrom("a", "b", "\0"), maxLength: 6 }),
    fc.string({
      unit: fc.constantFrom(..."aя\ue000😀", "\ud83d", "\ude00"),
      maxLength: 3,
    }),
    fc.constantFrom("a", "\uffff", "😀").map((end) => "/".repeat(40) + end),
    fc.nat(40).map((n) => "/".repeat(n)),
    fc.option(fc.constantFrom("a", "A", "á", "b", "B", "", undefined))
      .map((text) => collated(text, caseless)),
    scalars,
  );
  const wrappers = fc.array(
    fc.constantFrom<(x: unknown) => unknown>(desc, desc, nullsFirst, nullsLast),
    { maxLength: 3 },
  );
  const directed = fc.tuple(column, wrappers).map(([part, wraps]) =>
    part.map((value) => wraps.reduce((x, wrap) => wrap(x), value))
  );
  const keys = fc.array(directed, { minLength: 1, maxLength: 3 })
    .chain((parts) => many(fc.tuple(...parts)));
  check(fc.property(keys, assertSortsAsCompare), 400);
});

Deno.test("sortBy() copes when the shape of the key changes half way", () => {
  assertSortsAsCompare([[1, desc(1)], [1, desc(2)], [1], [0, desc(5), 1]]);
  assertSortsAsCompare([[desc(1)], [desc(2)], [undefined], [null], [desc(3)]]);
  assertSortsAsCompare([desc(1), null, desc(2)]);
  // The keys that came before are then put together again from the columns.
  const wrapped = (x: unknown) => [nullsLast(desc(x)), nullsFirst(x), x];
  check(
    fc.property(fc.array(scalars), (cells) => {
      const keys = cells.map(wrapped);
      assertSortsAsCompare([...keys, [], ...keys]);
      assertSortsAsCompare([...keys, [null, undefined, 1], ...keys]);
    }),
    100,
  );
});

Deno.test("sortBy() follows a collator", () => {
  const swedish = new Intl.Collator("sv");
  assertEquals(sortBy(["ä", "z", "a"], (w) => [desc(collated(w, swedish))]), [
    "ä",
    "z",
    "a",
  ]);
});

Deno.test("sortBy() takes collators with the same rules, and refuses others", () => {
  const by = (locale: string) => (text: string) =>
    collated(text, new Intl.Collator(locale));
  assertEquals(sortBy(["z", "ä", "a"], by("de")), ["a", "ä", "z"]);
  assertThrows(
    () => sortBy(["de", "sv"], (locale) => by(locale)("ä")),
    TypeError,
    "Use one collator",
  );
});

Deno.test("sortBy() refuses a value with no order in a long column of another kind", () => {
  const cells: unknown[] = Array.from({ length: 100 }, (_, i) => -i);
  for (const stranger of [{}, new Money(1), desc(1)]) {
    assertThrows(
      () => sortBy(cells.with(50, stranger), (x) => [x]),
      TypeError,
      "at [0]",
    );
  }
  assertEquals(sortBy([null, {}], nullsLast), [{}, null]);
});

Deno.test("sortBy() does not overflow the stack on texts that are prefixes of each other", () => {
  const lengths = Array.from({ length: 12_000 }, (_, i) => i * 7919 % 12_000);
  const line = Array.from({ length: 12_000 }, () => "a").join("");
  assert(sortBy(lengths, (n) => line.slice(0, n)).every((n, i) => n === i));
});

Deno.test("sortBy() with a limit gives the start of the whole result", () => {
  // Shrinking such long lists would take minutes.
  const digits = fc.noShrink(
    fc.array(fc.nat(30), { maxLength: 1500, size: "max" }),
  );
  const limits = fc.constantFrom(0, 1, 10, 300, 2000, 2 ** 53 - 1, Infinity);
  check(
    fc.property(digits, limits, fc.boolean(), (keys, limit, falling) => {
      if (falling) keys.sort((a, b) => b - a);
      let calls = 0;
      const keyOf = (i: number) => (calls++, keys[i]);
      const first = sortBy(keys.keys(), keyOf, { limit });
      assertEquals(calls, limit === 0 ? 0 : keys.length);
      assertEquals(first, sortBy(keys.keys(), keyOf).slice(0, limit));
    }),
    100,
  );
});

Deno.test("sortBy() with a limit lets go of the items that are out of the race", async () => {
  const refs: WeakRef<object>[] = [];
  const rows = Array.from({ length: 3000 }, (_, i) => ({ score: -i }));
  for (const row of rows) refs.push(new WeakRef(row));
  // A WeakRef holds its target until the turn in which it was made has ended.
  await collectGarbage();
  let alive = NaN;
  function* source() {
    while (rows.length > 0) yield rows.shift()!;
    runInNewContext("gc")();
    alive = refs.filter((ref) => ref.deref()).length;
  }
  assertEquals(sortBy(source(), (row) => row.score, { limit: 1 }), [{
    score: -2999,
  }]);
  assert(alive < 600, `${alive} rows were held`);
});

Deno.test("sortBy() refuses a bad limit", () => {
  for (const limit of [-1, 1.5, NaN, -Infinity]) {
    assertThrows(() => sortBy([1], String, { limit }), RangeError, "the limit");
  }
  for (
    const options of [10, { limit: "3" }, "desc"] as never[]
  ) {
    assertThrows(() => sortBy([1], String, options), TypeError, "Cannot sort");
  }
  assertThrows(
    () => sortBy(5 as never, String, { limit: 0 }),
    TypeError,
    "iterable",
  );
});

Deno.test("sortBy() looks at a part with no order only when the parts before it tie", () => {
  const rows = Array.from({ length: 100 }, (_, i) => 99 - i);
  assertEquals(sortBy(rows, (n) => [n, {}]), rows.toReversed());
  assertThrows(
    () => sortBy(rows, (n) => [n % 2, [{}]]),
    TypeError,
    "at [1][0]: an object has no order",
  );
});

Deno.test("sortBy() names a bad argument", () => {
  assertThrows(
    () => sortBy(null as never, String),
    TypeError,
    "must be iterable, got null",
  );
  assertThrows(
    () => sortBy([], "age" as never),
    TypeError,
    'got the string "age"',
  );
});

Deno.test("sortBy() takes null for no options and for no limit", () => {
  for (const options of [null, { limit: null }] as never[]) {
    assertEquals(sortBy([2, 1], Number, options), [1, 2]);
  }
});

Deno.test("sortBy() refuses a second key function, and says what to write", () => {
  assertThrows(
    () => sortBy([1], String, String as never),
    TypeError,
    "Write one keyOf that returns a tuple",
  );
});

Deno.test("sortBy() is right when keyOf fills and returns the same array, Date or bytes each time", () => {
  const list: number[] = [];
  const date = new Date();
  const bytes = new Uint8Array(1);
  const fill = (n: number, length: number) => {
    list.length = length;
    return list.fill(n);
  };
  const keyOfs = [
    (n: number) => fill(n, 2),
    (n: number) => fill(n, 20),
    (n: number) => fill(n, 1 + n % 2),
    (n: number) => [0, fill(n, 1)],
    (n: number) => [desc(fill(-n, 1))],
    (n: number) => [date.setTime(n) && 0, date],
    (n: number) => bytes.fill(n),
  ];
  const rows = Array.from({ length: 1000 }, (_, i) => i * 77 % 250);
  const expected = rows.toSorted((a, b) => a - b);
  for (const keyOf of keyOfs) {
    assertEquals(sortBy(rows, keyOf), expected);
    assertEquals(sortBy(rows, keyOf, { limit: 9 }), expected.slice(0, 9));
  }
});

Deno.test("sortBy() agrees with compare() on texts that repeat, in part or wholly", () => {
  const text = fc.tuple(
    fc.constantFrom("", "/".repeat(40), "/".repeat(16_000)),
    fc.string({
      unit: fc.constantFrom(..."ab\uffff😀", "\ud83d"),
      maxLength: 4,
    }),
  ).map((parts) => parts.join(""));
  const texts = fc.array(text, { minLength: 1, maxLength: 30 });
  check(
    fc.property(texts, fc.nat(3), fc.boolean(), (texts, odd, down) => {
      const keys = Array.from({ length: 200 }, (_, i) => {
        const text = i % 4 < odd ? `${-i}` : texts[i * i % 31 % texts.length];
        return [down ? desc(text) : text, i % 3];
      });
      assertSortsAsCompare(keys);
    }),
    30,
  );
});

Deno.test("sortBy() agrees with compare() on many short texts, however often they repeat", () => {
  for (const distinct of [3, 150, 700, 1500]) {
    const text = (i: number) =>
      ["a", "\uffff", "😀"][i % 3] + (i * 7919 % distinct).toString(36);
    const rows = Array.from({ length: 2500 }, (_, i) => i);
    assertSortsAsCompare(rows.map((i) => [text(i), i % 5]));
    assertSortsAsCompare(rows.map((i) => [i % 2, desc(text(i))]));
  }
});

Deno.test("a part of a sort key is copied once, however often the key holds it", () => {
  let part: unknown[] = [new Date(0)];
  for (let level = 0; level < 60; level++) part = [part, part];
  const loop: unknown[] = [];
  loop.push(loop, loop);
  assertEquals(isSorted([1, 2, 3], (n) => [n, part, loop]), true);
});

Deno.test("a part of a sort key that is never compared may contain itself", () => {
  const keyOf = (n: number) => [n, cyclic()];
  assertEquals(sortBy([2, 1, 3], keyOf), [1, 2, 3]);
  assertEquals(sortBy([2, 1, 3], keyOf, { limit: 1 }), [1]);
  assertEquals(isSorted([1, 2, 3], keyOf), true);
  assertEquals(binarySearch([1, 3], keyOf(2), keyOf), [1, false]);
});
