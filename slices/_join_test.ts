import { assertEquals } from "@std/assert";
import { desc, nullsFirst, nullsLast } from "../compare/mod.ts";
import { record } from "../tuple/record.ts";
import { antiJoin, hashJoin, range, semiJoin, seq } from "./mod.ts";

const same = (item: unknown) => item;

/** How many rows each join gives when a key meets itself: inner, left, full, semi and anti. */
function rowCounts(key: unknown, matchMissing?: boolean): number[] {
  const [items, options] = [[key], { matchMissing }];
  const kinds = ["inner", "left", "full"] as const;
  const eager = [
    ...kinds.map((kind) =>
      hashJoin(items, items, same, same, { kind, matchMissing })
    ),
    semiJoin(items, items, same, same, options),
    antiJoin(items, items, same, same, options),
  ].map((rows) => rows.length);
  const lazy = [
    ...kinds.map((kind) =>
      seq(items).hashJoin(items, same, same, { kind, matchMissing })
    ),
    seq(items).semiJoin(items, same, same, options),
    seq(items).antiJoin(items, same, same, options),
  ].map((rows) => rows.count());
  assertEquals(lazy, eager);
  return eager;
}

const MATCHED = [1, 1, 1, 1, 0];
const UNMATCHED = [0, 1, 2, 0, 1];

const PLACES: ((part: unknown) => unknown)[] = [
  same,
  desc,
  nullsFirst,
  (part) => ["a", part],
  (part) => [1, [2, [part]]],
  (part) => [nullsLast(desc(part))],
  (part) => desc([part]),
  (part) => record({ id: part }),
  (part) => [record({ at: { x: [part] } })],
];

Deno.test("a key with a missing part matches itself, unless matchMissing is false", () => {
  const keys = [null, undefined, NaN, new Date(NaN)]
    .flatMap((part) => PLACES.map((place) => place(part)));
  for (const key of [...keys, Float64Array.of(1, NaN), new Array(1)]) {
    assertEquals(rowCounts(key), MATCHED);
    assertEquals(rowCounts(key, true), MATCHED);
    assertEquals(rowCounts(key, false), UNMATCHED);
  }
});

Deno.test("what is only empty or falsy is not missing", () => {
  const instance = new (class {
    value = null;
  })();
  for (
    const part of [
      0,
      0n,
      "",
      false,
      [],
      new Date(0),
      new Uint8Array(),
      instance,
    ]
  ) {
    for (const place of PLACES) {
      assertEquals(rowCounts(place(part), false), MATCHED);
    }
  }
});

Deno.test("a join's work grows with its inputs and its result, not with their product", () => {
  const size = 2000;
  let calls = 0;
  class Id {
    constructor(readonly n: number) {}
    equals(other: Id): boolean {
      calls++;
      return this.n === other.n;
    }
    hashCode(): number {
      calls++;
      return this.n;
    }
  }
  const items = range(size);
  const counted =
    (keyOf: (n: number) => unknown) => (n: number) => (calls++, keyOf(n));
  const distinct = counted((n) => [new Id(n)]);
  const alike = counted(() => [new Id(0)]);
  const gaps = counted((n) => [new Id(n % 2), null]);
  const sql = { kind: "full", matchMissing: false } as const;
  for (
    const [join, rows] of [
      [() => hashJoin(items, items, distinct, distinct, sql), size],
      [() => hashJoin(items, items, gaps, gaps, sql), 2 * size],
      [() => semiJoin(items, items, alike, alike), size],
      [() => antiJoin(items, items, alike, alike), 0],
    ] as const
  ) {
    calls = 0;
    assertEquals([join().length, calls < 20 * size], [rows, true]);
  }
});
