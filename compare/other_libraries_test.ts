// Each row of the table in docs/values.md, with the real package.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { ObjectId } from "bson";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import { DateTime } from "luxon";
import moment from "moment";
import { encodeKey, groupBy, sortBy } from "../mod.ts";

/** Ascending values. As text, and as doubles, the decimals are in another order. */
const SAMPLES: Record<string, () => unknown[]> = {
  "Luxon DateTime": () => [
    DateTime.fromISO("2026-01-01T09:00+09:00", { setZone: true }),
    DateTime.fromISO("2026-01-01T01:00Z", { setZone: true }),
  ],
  "Day.js": () => ["1999-12-31", "2001-09-10"].map((day) => dayjs(day)),
  "Moment": () => ["1999-12-31", "2001-09-10"].map((day) => moment(day)),
  "decimal.js": () =>
    ["-2", "9", "10", "10.00000000000000000001"].map((n) => new Decimal(n)),
  "BSON ObjectId": () =>
    ["9", "a"].map((digit) => new ObjectId(digit.repeat(24))),
  "URL": () =>
    ["https://a.example/z", "https://b.example"].map((url) => new URL(url)),
};

const page = Deno.readTextFileSync(
  new URL("../docs/values.md", import.meta.url),
);
const rows = page.split("## Other libraries")[1]!.split("\n## ")[0]!.split("\n")
  .filter((line) => line.startsWith("|")).slice(2)
  .map((line) => line.split("|").slice(1, -1).map((cell) => cell.trim()));

/** The code in a cell, as a function of `x`. */
const keyOf = (cell: string) =>
  new Function("x", `return ${cell.match(/`(.+?)`/)![1]}`) as (
    x: unknown,
  ) => unknown;

Deno.test("the table of other libraries' classes has a row for each sample", () => {
  assertEquals(rows.map(([name]) => name), Object.keys(SAMPLES));
});

for (const [name, asItIs, toGroup, toSort] of rows) {
  const make = SAMPLES[name!]!;

  Deno.test(`${name}: as it is, it does what the table says`, () => {
    const group = () => groupBy([...make(), ...make()], (x) => [x]);
    if (asItIs!.startsWith("Refused")) {
      assertThrows(group, TypeError, "Key by a primitive that stands for it");
    } else {
      assert(asItIs!.startsWith("By identity"));
      assertEquals(group().size, make().length * 2);
    }
    assertThrows(() => sortBy(make(), (x) => [x]), TypeError, ". Order by ");
    assertThrows(() => encodeKey([make()[0] as never]), TypeError, "valueOf()");
  });

  Deno.test(`${name}: the table's keys group and sort it`, () => {
    const values = make();
    const groups = groupBy([...values, ...make()], keyOf(toGroup!));
    assertEquals(
      [...groups.values()].map((g) => g.length),
      values.map(() => 2),
    );
    const sorted = sortBy(values.toReversed(), keyOf(toSort!));
    assert(sorted.every((value, i) => value === values[i]));
  });
}

Deno.test("the table's key for decimals joins those that decimal.js calls equal", () => {
  const [, , toGroup] = rows.find(([name]) => name === "decimal.js")!;
  const values = ["0", "-0", "1.50", "1.5"].map((n) => new Decimal(n));
  assertEquals(groupBy(values, keyOf(toGroup!)).size, 2);
});
