import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { check, Money, twin, values } from "../internal/_test_values.ts";
import { deepEquals, equals, hash } from "../compare/mod.ts";
import { format, isRecord, isTuple, record, type RecordOf } from "./mod.ts";

const NAMES = [
  "a",
  "0",
  "__proto__",
  "constructor",
  "equals",
  "hashCode",
  "compareTo",
  "toString",
  "length",
];

Deno.test("records are equal exactly when their fields are, in any order, and then share a hash", () => {
  const entries = fc.uniqueArray(
    fc.tuple(
      fc.constantFrom(...NAMES),
      fc.oneof(fc.constantFrom(0, undefined, Math.abs), values),
    ),
    { maxLength: 3, selector: ([name]) => name },
  );
  const make = (list: [string, unknown][]) => record(Object.fromEntries(list));
  const sorted = (list: [string, unknown][]) =>
    list.toSorted(([a], [b]) => a < b ? -1 : 1);
  check(
    fc.property(entries, entries, (a, b) => {
      const same = equals(sorted(a), sorted(b));
      assertEquals(equals(make(a), make(b)), same);
      assertEquals(equals(make(b), make(a)), same);
      assertEquals(deepEquals(make(a), make(b)), same);
      const other = make(a.map(([name, value]) => [name, twin(value)]));
      for (const equal of [other, make(a.toReversed())]) {
        assert(equals([make(a)], [equal]));
        assertEquals(hash([make(a)]), hash([equal]));
      }
    }),
    1000,
  );
});

Deno.test("hash() tells a record's fields apart, and spreads a grid of them", () => {
  const hashes = new Set(
    Array.from(
      { length: 65_536 },
      (_, i) => hash(record({ x: i >> 8, y: i & 255 })) & 65_535,
    ),
  );
  assert(hashes.size > 40_500, `${hashes.size} buckets`);
});

Deno.test("a record equals no plain object, though deepEquals() looks inside both", () => {
  const point = record({ x: 1 });
  for (const plain of [{ x: 1 }, { ...point }, structuredClone(point)]) {
    assert(!isRecord(plain) && !equals(point, plain) && !equals(plain, point));
    assert(deepEquals(point, plain));
  }
  assert(!isRecord(Object.create(point)) && !isRecord(null));
  assert(!equals(record({ a: undefined }), record({ b: undefined })));
  assert(!equals(record({}), []));
});

Deno.test("record() makes a deep frozen copy, and leaves other objects as they are", () => {
  const source = {
    list: [{ n: 1 }],
    when: new Date(5),
    bytes: Buffer.from([1]),
    price: new Money(1),
    tags: new Set([1]),
  };
  const made = record(source);
  assert(isTuple(made.list) && isRecord(made.list[0]) && Object.isFrozen(made));
  assert(made.price === source.price && made.tags === source.tags);
  source.list[0]!.n = source.bytes[0] = source.when.setTime(9);
  assertEquals(
    [made.list[0].n, made.bytes.toString("hex"), made.when.getTime()],
    [1, "01", 5],
  );
  assert(!Object.isFrozen(source));
});

Deno.test("a record is an ordinary object to JSON, printing and assertions", () => {
  const made = record({ b: 1, a: [2], [Symbol()]: 3 });
  assertEquals(JSON.stringify(made), '{"b":1,"a":[2]}');
  assertEquals(Deno.inspect(made), "{ b: 1, a: [ 2 ] }");
  assertEquals(format([made]), "({ b: 1, a: (2,) },)");
  assertEquals<unknown>(made, { a: [2], b: 1 });
  assertEquals(
    format(record({ toString: Math.abs })),
    "{ toString: [Function abs] }",
  );
  const odd = record(JSON.parse('{"__proto__":{"x":1}}'));
  assertEquals(JSON.stringify(odd), '{"__proto__":{"x":1}}');
});

Deno.test("record() takes an object with no prototype, or of another realm", () => {
  const bare = Object.assign(Object.create(null), { a: { b: 1 } });
  for (const source of [bare, runInNewContext("({ a: { b: 1 } })")]) {
    assert(equals(record(source), record({ a: { b: 1 } })));
  }
});

Deno.test("record() refuses anything but a plain object, and says what to write", () => {
  for (const bad of [null, undefined, 1, "ab", Math.abs, new Date(0)]) {
    assertThrows(() => record(bad as never), TypeError, "a plain object, got");
  }
  assertThrows(() => record([1]), TypeError, "An array is a key as it is");
  assertThrows(() => record(new Money(1)), TypeError, "Money. List its fields");
});

Deno.test("record() goes 1,000 levels deep and refuses more, and so a cycle", () => {
  const nested = (levels: number, wrap: (inner: unknown) => unknown) => {
    let inner: unknown = 0;
    for (let i = 1; i < levels; i++) inner = wrap(inner);
    return { inner };
  };
  for (const wrap of [(x: unknown) => [x], (x: unknown) => ({ x })]) {
    const [a, b] = [record(nested(1000, wrap)), record(nested(1000, wrap))];
    assert(equals(a, b) && hash(a) === hash(b));
    assertThrows(() => hash([a]), RangeError, "1,000 levels");
    assertThrows(() => equals([a], [b]), RangeError, "1,000 levels");
    assertThrows(() => record(nested(1001, wrap)), RangeError, "1,000 levels");
  }
  const cycle: Record<string, unknown> = {};
  cycle.a = cycle.b = cycle;
  assertThrows(() => record(cycle), RangeError, "contains itself");
});

Deno.test("record() has exact, deeply readonly types, and takes interfaces", () => {
  interface Place {
    city: string;
    at: [number, number];
  }
  interface Trip {
    stops: Place[];
    when: Date;
    price: Money;
    id: string & { brand: "id" };
    extra: unknown;
    note?: { text: string } | null;
  }
  type Made = RecordOf<Trip>;
  expectTypeOf<keyof Made>().toEqualTypeOf<keyof Trip>();
  expectTypeOf<Made["stops"]>().toEqualTypeOf<readonly RecordOf<Place>[]>();
  expectTypeOf<Made["stops"][0]["at"]>()
    .toEqualTypeOf<readonly [number, number]>();
  expectTypeOf<Made["when"]>().toEqualTypeOf<Date>();
  expectTypeOf<Made["price"]>().toEqualTypeOf<Money>();
  expectTypeOf<Made["id"]>().toEqualTypeOf<Trip["id"]>();
  expectTypeOf<Made["extra"]>().toEqualTypeOf<unknown>();
  expectTypeOf<Made["note"]>()
    .toEqualTypeOf<RecordOf<{ text: string }> | null | undefined>();

  const place: Place = { city: "Oslo", at: [60, 11] };
  let made: RecordOf<Place> = record(place);
  made = record({ at: [60, 11], city: "Oslo" });
  const turn: RecordOf<{ to: "left" | "right" }> = record({ to: "left" });
  const generic = <T extends object>(x: T): RecordOf<T> => record(x);
  assert(equals(generic(place), made) && isRecord(turn));
  assertThrows(() => {
    // @ts-expect-error: it is readonly
    made.at[0] = 0;
  }, TypeError);
  // @ts-expect-error: a plain object is no record
  made = place;
  // @ts-expect-error: nor is a spread one
  made = { ...made };
  // @ts-expect-error: a field is missing
  made = record({ city: "Oslo" });
});

Deno.test("record() keeps a field for which Object.prototype has a setter, as Node's has for __proto__", () => {
  Object.defineProperty(Object.prototype, "trap", {
    set() {},
    configurable: true,
  });
  try {
    assertEquals(Object.entries(record({ trap: 1 })), [["trap", 1]]);
  } finally {
    Reflect.deleteProperty(Object.prototype, "trap");
  }
});
