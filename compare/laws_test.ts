import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check, Money, twin, values } from "../internal/_test_values.ts";
import { collated, compare, deepEquals, desc, equals, hash } from "./mod.ts";

const small = fc.nat(2);
const calendar = fc.constantFrom("iso8601", "gregory");
const day = small.map((n) => `2026-01-0${n + 1}`);
const zone = fc.constantFrom(
  "UTC",
  "Etc/UTC",
  "Asia/Calcutta",
  "Asia/Dhaka",
  "Asia/Kolkata",
  "+05:30",
);
const units = fc.array(
  fc.constantFrom(0x61, 0xd800, 0xd801, 0xdc00, 0xdc01, 0xffff),
  { maxLength: 3 },
);
const base = new Intl.Collator("en", { sensitivity: "base" });

/** Sorts of value within which any two have an order. */
const sorts: Record<string, fc.Arbitrary<unknown>> = {
  "every kind, nested": values,
  "strings with lone surrogates": units.map((codes) =>
    String.fromCharCode(...codes)
  ),
  "desc() wrappers": values.map(desc),
  "objects that opt in": small.map((n) => new Money(n)),
  "Instant": small.map((n) => new Temporal.Instant(BigInt(n))),
  "PlainDate": fc.tuple(day, calendar).map(([d, c]) =>
    Temporal.PlainDate.from(d).withCalendar(c)
  ),
  "PlainDateTime": day.map((d) => Temporal.PlainDateTime.from(d)),
  "PlainTime": small.map((n) => new Temporal.PlainTime(n)),
  "PlainYearMonth": fc.tuple(small, calendar).map(([n, c]) =>
    new Temporal.PlainYearMonth(2026, n + 1, c)
  ),
  "PlainMonthDay": fc.tuple(small, small).map(([m, y]) =>
    new Temporal.PlainMonthDay(m + 9, 1, "iso8601", 1972 + y)
  ),
  "ZonedDateTime": fc.tuple(fc.nat(1), zone, calendar).map(([n, z, c]) =>
    new Temporal.ZonedDateTime(BigInt(n), z, c)
  ),
  "Duration": fc.constantFrom("PT1H", "PT60M", "P1D", "PT24H", "-PT1S", "PT0S")
    .map((d) => Temporal.Duration.from(d)),
  "collated() wrappers": fc.constantFrom("a", "A", "á", "b").map((text) =>
    collated(text, base)
  ),
};

for (const [name, sort] of Object.entries(sorts)) {
  const item = fc.oneof({ weight: 8, arbitrary: sort }, {
    weight: 1,
    arbitrary: fc.constantFrom(null, undefined),
  });
  // Every pair and triple of a list is tried, twins included, so that ties occur.
  const lists = fc.array(fc.tuple(item), { maxLength: 5, minLength: 2 }).map((
    list,
  ) => [...list, ...list.map(twin)]);

  Deno.test(`equals() is an equivalence and compare() a total order, on ${name}`, () => {
    check(
      fc.property(lists, (list) => {
        const order = list.map((a) => list.map((b) => compare(a, b)));
        list.forEach((a, i) =>
          list.forEach((b, j) => {
            assert([-1, 0, 1].some((sign) => Object.is(sign, order[i]![j])));
            assertEquals(order[i]![j]! + order[j]![i]!, 0);
            assertEquals(equals(a, b), order[i]![j] === 0);
            assertEquals(deepEquals(a, b), order[i]![j] === 0);
            if (order[i]![j]! > 0) return;
            list.forEach((_, k) =>
              assert(order[j]![k]! > 0 || order[i]![k]! <= 0)
            );
          })
        );
      }),
      100,
    );
  });

  if (name.startsWith("collated")) continue;
  Deno.test(`equal values have one hash, on ${name}`, () => {
    check(
      fc.property(lists, (list) => {
        list.slice(0, list.length / 2).forEach((a) =>
          assert(equals(a, twin(a)))
        );
        for (const a of list) {
          for (const b of list) {
            if (equals(a, b)) assertEquals(hash(a), hash(b));
          }
        }
      }),
      100,
    );
  });
}

Deno.test("strings compare as their lists of code points do", () => {
  const text = sorts["strings with lone surrogates"] as fc.Arbitrary<string>;
  const points = (s: string) => Array.from(s, (c) => c.codePointAt(0));
  check(
    fc.property(
      text,
      text,
      (a, b) => assertEquals(compare(a, b), compare(points(a), points(b))),
    ),
    5000,
  );
});
