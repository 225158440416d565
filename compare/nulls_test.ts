import { DatabaseSync } from "node:sqlite";
import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { check, twin, values } from "../internal/_test_values.ts";
import { SortedMap } from "../keyed/mod.ts";
import { binarySearch, PriorityQueue, sortBy } from "../slices/mod.ts";
import {
  collated,
  compare,
  comparing,
  desc,
  equals,
  hash,
  maxBy,
  minBy,
  nullsFirst,
  nullsLast,
} from "./mod.ts";

const english = new Intl.Collator("en");
const MISSING = [null, undefined, NaN, new Date(NaN)];

/** A column's values, what SQLite stores for one, and what it is sorted by. */
const COLUMNS: [fc.Arbitrary<unknown>, (value: never) => unknown][] = [
  [
    fc.constantFrom(null, undefined, NaN, -Infinity, 0, 1.5, Infinity),
    (x) => x,
  ],
  [fc.constantFrom(null, undefined, "", "a", "\uffff", "😀"), (x) => x],
  [fc.constantFrom(null, ...[NaN, -1, 5].map((t) => new Date(t))), (x) => x],
  [
    fc.constantFrom(null, undefined, "", "a", "A", "b", "B"),
    (x) => collated(x, new Intl.Collator("en", { sensitivity: "base" })),
  ],
];

function idsFromSqlite(cells: unknown[], order: string): number[] {
  const db = new DatabaseSync(":memory:");
  db.exec("CREATE TABLE t (id INTEGER, x COLLATE NOCASE)");
  const insert = db.prepare("INSERT INTO t VALUES (?, ?)");
  // SQLite itself turns NaN into NULL.
  cells.forEach((x, id) =>
    insert.run(id, (x instanceof Date ? +x : x ?? null) as number)
  );
  const rows = db.prepare(`SELECT id FROM t ORDER BY x ${order}, id`).all();
  db.close();
  return rows.map((row) => row.id as number);
}

const ORDERS: Record<string, (value: unknown) => unknown> = {
  "ASC NULLS FIRST": nullsFirst,
  "ASC NULLS LAST": nullsLast,
  "DESC NULLS FIRST": (x) => nullsFirst(desc(x)),
  "DESC NULLS LAST": (x) => nullsLast(desc(x)),
};

for (const [order, wrap] of Object.entries(ORDERS)) {
  Deno.test(`all that orders by a key agrees with SQLite's ${order}`, () => {
    for (const [cell, partOf] of COLUMNS) {
      const columns = fc.array(cell, {
        minLength: 1,
        maxLength: 60,
        size: "max",
      });
      const property = fc.property(columns, (cells) => {
        const expected = idsFromSqlite(cells, order);
        const ids = cells.map((_, id) => id);
        const parts = cells.map((x) => wrap(partOf(x as never)));
        const keyOf = (id: number) => parts[id];
        const wholeKeyOf = (id: number) => [parts[id], id];
        assertEquals(sortBy(ids, keyOf), expected);
        assertEquals(ids.toSorted(comparing(keyOf)), expected);
        assertEquals([...new PriorityQueue(ids, { keyOf })], expected);
        const map = new SortedMap(ids.map((id) => [wholeKeyOf(id), id]));
        assertEquals([...map.values()], expected);
        assertEquals(minBy(ids, keyOf), expected[0]);
        assertEquals(maxBy(ids, wholeKeyOf), expected.at(-1));
        assertEquals(binarySearch(expected, wholeKeyOf(0), wholeKeyOf), [
          expected.indexOf(0),
          true,
        ]);
      });
      check(property, 10);
    }
  });
}

Deno.test("missing values are equal and share a hash, bare or wrapped", () => {
  const missing = [
    ...MISSING,
    ...MISSING.map(desc),
    desc(desc(collated(undefined, english))),
  ];
  for (const wrap of [nullsFirst, nullsLast]) {
    for (const value of missing) {
      const [a, b] = [wrap(value), wrap(null)];
      assertEquals([compare(a, b), equals(a, b), hash(a)], [0, true, hash(b)]);
    }
    for (const value of [0, "", false, [], [null], new Date(0), 0n]) {
      assert(
        !equals(wrap(value), wrap(null)) && !equals(wrap(null), wrap(value)),
      );
    }
  }
});

Deno.test("nullsLast() and nullsFirst() keep the laws of order, equality and hash", () => {
  const wraps = fc.constantFrom(...Object.values(ORDERS));
  check(fc.property(wraps, values, values, values, (wrap, ...three) => {
    const [a, b, c] = three.map((x) => wrap(x)).sort(compare);
    assert(compare(a, b) <= 0 && compare(b, c) <= 0 && compare(a, c) <= 0);
    assertEquals(compare(a, b) + compare(b, a), 0);
    assertEquals(compare(a, b) === 0, equals(a, b));
    assertEquals(hash(wrap(three[0])), hash(wrap(twin(three[0]))));
  }));
});

Deno.test("desc() around nullsLast() turns the missing values round too", () => {
  const keyOf = (n: number | null) => desc(nullsLast(n));
  assertEquals([1, null, 2].sort(comparing(keyOf)), [null, 2, 1]);
});

Deno.test("nullsLast() and nullsFirst() have no order between them", () => {
  for (const value of [1, null]) {
    assert(!equals(nullsLast(value), nullsFirst(value)));
    assertThrows(
      () => compare(nullsLast(value), nullsFirst(value)),
      TypeError,
      "no order between them",
    );
  }
});

Deno.test("collated() puts null before all text and undefined after", () => {
  const texts = ["z", undefined, "", null].map((x) => collated(x, english));
  assertEquals(texts.sort(compare).map((x) => x.value), [
    null,
    "",
    "z",
    undefined,
  ]);
  assert(equals(collated(null, english), collated(null, english)));
});
