import { assertEquals, assertThrows } from "@std/assert";
import { cyclic, Money, nested } from "../internal/_test_values.ts";
import { collated, compare, desc } from "./mod.ts";

function assertAscending(list: unknown[]) {
  list.forEach((a, i) =>
    list.forEach((b, j) =>
      assertEquals(compare(a, b), Math.sign(i - j), `${i} and ${j}`)
    )
  );
}

Deno.test("compare() orders the kinds, and the values within each", () => {
  assertAscending([
    null,
    ...[[], [0], [0, 0], [1], [255]].map((bytes) => Uint8Array.from(bytes)),
    ...["", "10", "9", "Z", "a", "\uffff", "😀"],
    ...[[], [null], [9], Float32Array.of(9, 1), [10]],
    ...[-(2n ** 70n), 9n, 10n],
    ...[-Infinity, -1, 0, 1.5, 2, Infinity, NaN],
    ...[false, true],
    ...[new Date(-1), new Date(0), new Date(NaN)],
    undefined,
  ]);
});

Deno.test("compare() puts ordered objects between null and undefined", () => {
  assertAscending([null, new Money(5), new Money(200), undefined]);
  assertAscending([
    null,
    ...["2025-12-31", "2026-01-01"].map((d) => Temporal.PlainDate.from(d)),
    undefined,
  ]);
  assertAscending(
    ["02-28", "10-01", "10-02"].map((d) => Temporal.PlainMonthDay.from(d)),
  );
  assertAscending(
    ["PT59M", "PT1H", "P1D"].map((d) => Temporal.Duration.from(d)),
  );
});

Deno.test("compare() ties values that have no order but are equal", () => {
  const same = () => ({ equals: () => true });
  assertEquals(compare([Math.abs, same(), 1], [Math.abs, same(), 2]), -1);
});

Deno.test("compare() names the position and the kinds of values with no order", () => {
  const refuses = (a: unknown, b: unknown, text: string) =>
    assertThrows(() => compare(a, b), TypeError, text);
  refuses(
    [1, [() => {}]],
    [1, [2]],
    "Cannot compare at [1][0]: a function has no order (the other value is the number 2)",
  );
  refuses({}, {}, "Cannot compare: an object has no order");
  refuses([null], [Symbol()], "at [0]: a symbol has no order");
  refuses([new Money(1)], [{}], "at [0]: an object has no order");
  refuses(
    new Money(1),
    1,
    "an instance of Money and the number 1 have no order between them",
  );
  refuses(new Money(1), desc(1), "no order between them");
  refuses(
    [0, desc([{}])],
    [0, desc([{}])],
    "at [1][0]: an object has no order",
  );
  refuses(
    Temporal.Duration.from("P1M"),
    Temporal.Duration.from("P30D"),
    "no order between them",
  );
  refuses(
    Temporal.PlainTime.from("10:00"),
    Temporal.PlainDate.from("2026-01-01"),
    "no order between them",
  );
  refuses(
    { compareTo: () => true },
    { compareTo: () => true },
    "compareTo() must return a number, got the boolean true",
  );
});

Deno.test("compare() goes 1,000 levels deep and refuses more, and so a cycle", () => {
  assertEquals(compare(nested(1000, 1), nested(1000, 2)), -1);
  assertThrows(
    () => compare(nested(1001), nested(1001)),
    RangeError,
    "1,000 levels",
  );
  assertThrows(() => compare(cyclic(), cyclic()), RangeError, "1,000 levels");
  const throughDesc = () => {
    const key: unknown[] = [];
    key.push(desc(key));
    return key;
  };
  assertThrows(
    () => compare(throughDesc(), throughDesc()),
    RangeError,
    "1,000 levels",
  );
});

Deno.test("desc() turns the whole order round, and twice turns it back", () => {
  assertAscending([undefined, NaN, 10, 9, [2], [1], "a", null].map(desc));
  assertAscending([1, 2].map((n) => desc(desc(n))));
});

Deno.test("collated() follows the collator's language and options", () => {
  const by = (locale: string, words: string[], options = {}) =>
    words.map((word) => collated(word, new Intl.Collator(locale, options)));
  assertAscending(by("de", ["a", "ä", "z"]));
  assertAscending(by("sv", ["a", "z", "ä"]));
  assertAscending(by("en", ["file9", "file10"], { numeric: true }));
  assertThrows(
    () => compare(by("de", ["a"]), by("sv", ["a"])),
    TypeError,
    "no order between them",
  );
});

Deno.test("collated() names a bad argument", () => {
  assertThrows(
    () => collated(5 as never, new Intl.Collator()),
    TypeError,
    "the text must be a string, null or undefined, got the number 5",
  );
  assertThrows(
    () => collated("a", "de" as never),
    TypeError,
    "must be an Intl.Collator",
  );
});
