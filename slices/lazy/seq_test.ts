import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { check, values } from "../../internal/_test_values.ts";
import * as eager from "../mod.ts";
import { type Seq, seq } from "./seq.ts";

/** An endless source that counts what is done to it. */
function naturals() {
  const source = {
    read: 0,
    closed: 0,
    [Symbol.iterator]: (): Iterator<number> => ({
      next: () => ({ value: source.read++ }),
      return: () => ({ done: true, value: source.closed++ }),
    }),
  };
  return source;
}

function fail(): never {
  throw new Error("broken");
}

const steps: ((chain: Seq<number>) => Seq<unknown>)[] = [
  (s) => s.map((n) => n),
  (s) => s.filter((n) => n % 2),
  (s) => s.flatMap((n) => [n, n]),
  (s) => s.scan((a, b) => a + b, 0),
  (s) => s.take(Infinity),
  (s) => s.drop(2),
  (s) => s.takeWhile(() => true),
  (s) => s.dropWhile((n) => n < 2),
  (s) => s.concat([1]),
  (s) => seq([1]).concat(s),
  (s) => s.enumerate(),
  (s) => s.zip("abcdefgh"),
  (s) => seq("abcdefgh").zip(s),
  (s) => s.windows(2),
  (s) => s.chunk(2),
  (s) => s.cartesian("ab"),
  (s) => s.hashJoin([1], (n) => n % 2, (n) => n),
  (s) => s.unique(),
];

Deno.test("every step is lazy, and closes its source once on an exit or an error", () => {
  for (const step of steps) {
    const source = naturals();
    const chain = step(seq(source));
    assertEquals(source.read, 0);
    assertEquals(chain.take(3).count(), 3);
    assert(source.read <= 6 && source.closed === 1, `${step}`);
    assertThrows(() => chain.drop(1).map(fail).toArray(), Error, "broken");
    assertEquals(source.closed, 2);
  }
});

Deno.test("a chain over an array gives the same items each time", () => {
  for (const step of steps) {
    const chain = step(seq([0, 1, 2, 3, 1]));
    assertEquals(chain.toArray(), chain.toArray());
  }
});

Deno.test("an end reads no more than it needs", () => {
  const ends: [(chain: Seq<number>) => unknown, unknown, number][] = [
    [(s) => s.first(), 0, 1],
    [(s) => s.find((n) => n > 1), 2, 3],
    [(s) => s.some((n) => n > 1), true, 3],
    [(s) => s.every((n) => n < 1), false, 2],
    [(s) => s.enumerate().includes([1, 1]), true, 2],
    [(s) => s.take(2).toArray(), [0, 1], 2],
  ];
  for (const [end, result, read] of ends) {
    const source = naturals();
    assertEquals([end(seq(source)), source.read, source.closed], [
      result,
      read,
      1,
    ]);
  }
  assertEquals(seq(naturals()).map(fail).take(0).toArray(), []);
});

Deno.test("the plain steps and ends agree with those of arrays", () => {
  check(fc.property(fc.array(fc.nat(9)), fc.nat(9), (items, n) => {
    const s = seq(items);
    const test = (item: number, i: number) => item + i < n;
    const add = (total: number, item: number, i: number) => total + item * i;
    const cut = [...items, n].findIndex((item, i) => !test(item, i));
    const same = (a: Seq<unknown>, b: unknown[]) => assertEquals([...a], b);
    same(s.map(test), items.map(test));
    same(s.filter(test), items.filter(test));
    same(s.flatMap((x, i) => [x, i]), items.flatMap((x, i) => [x, i]));
    same(s.take(n), items.slice(0, n));
    same(s.drop(n), items.slice(n));
    same(s.takeWhile(test), items.slice(0, cut));
    same(s.dropWhile(test), items.slice(cut));
    same(s.concat("ab", s), [...items, "a", "b", ...items]);
    same(
      s.scan(add, 1),
      items.map((_, i) => items.slice(0, i + 1).reduce(add, 1)),
    );
    assertEquals(
      [s.first(), s.find(test), s.some(test), s.every(test), s.reduce(add, 1)],
      [
        items[0],
        items.find(test),
        items.some(test),
        items.every(test),
        items.reduce(add, 1),
      ],
    );
  }));
});

Deno.test("the tuple steps agree with the eager functions", () => {
  const list = fc.array(values, { maxLength: 6 });
  const size = fc.integer({ min: 1, max: 4 });
  check(
    fc.property(list, list, size, size, (a, b, size, step) => {
      const s = seq(a);
      const key = (item: unknown) => [typeof item];
      const same = (chain: Seq<unknown>, rows: unknown[]) => {
        assertEquals([...chain], rows);
        assertEquals(
          [...chain.map(Object.isFrozen)],
          rows.map(Object.isFrozen),
        );
      };
      same(s.zip(b, "xyz"), eager.zip(a, b, "xyz"));
      same(s.enumerate(size), eager.enumerate(a, size));
      same(s.windows(size, { step }), eager.windows(a, size, { step }));
      same(s.chunk(size), eager.chunk(a, size));
      same(s.cartesian(), eager.cartesian(a));
      same(s.cartesian(b, "xy"), eager.cartesian(a, b, "xy"));
      same(s.uniqueBy(key), eager.uniqueBy(a, key));
      assertEquals(s.unique().count(), eager.unique(a).length);
      for (const kind of ["inner", "left"] as const) {
        same(
          s.hashJoin(b, key, key, { kind }),
          eager.hashJoin(a, b, key, key, { kind }),
        );
      }
      assertEquals([...s.groupBy(key)], [...eager.groupBy(a, key)]);
      assertEquals([...s.countBy(key)], [...eager.countBy(a, key)]);
    }),
    100,
  );
});

Deno.test("Seq.zip() closes the other inputs when one ends, fails or will not close", () => {
  const stuck = {
    [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: fail }),
  };
  const source = naturals();
  assertEquals(seq(source).zip("a").toArray(), [[0, "a"]]);
  assertThrows(() => seq([1]).map(fail).zip(source).first(), Error, "broken");
  assertThrows(() => seq(stuck).zip(source).first(), Error, "broken");
  assertEquals(source.closed, 3);
});

Deno.test("a chain keeps exact types", () => {
  const s = seq([1]);
  expectTypeOf(s.zip("a", [true]).toArray())
    .toEqualTypeOf<(readonly [number, string, boolean])[]>();
  expectTypeOf(s.windows(2).toArray())
    .toEqualTypeOf<(readonly [number, number])[]>();
  expectTypeOf(s.concat("a").filter((x) => typeof x === "string").toArray())
    .toEqualTypeOf<string[]>();
  expectTypeOf(s).toExtend<Seq<number | string>>();
  const [numbers, letters] = s.zip("a").pipe(eager.unzip);
  assertEquals([numbers, letters], [[1], ["a"]]);
});

Deno.test("a chain takes 1,000 steps and refuses more", () => {
  let chain = seq([1]);
  for (let i = 0; i < 1000; i++) chain = chain.flatMap((n) => [n]);
  assertEquals(chain.toArray(), [1]);
  assertThrows(() => seq(chain).take(1), RangeError, "Cannot");
  assertThrows(() => seq([1]).concat(chain), RangeError, "Cannot");
});

Deno.test("a chain refuses bad arguments when the step is added", () => {
  const s = seq([1]);
  const free = [
    "constructor",
    "unique",
    "first",
    "count",
    "toArray",
    "includes",
  ];
  for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(s))) {
    if (free.includes(name)) continue;
    assertThrows(() => Reflect.get(s, name).call(s, null), TypeError, "Cannot");
  }
  for (const name of ["take", "drop", "chunk", "windows"] as const) {
    for (const n of [-1, 0.5, NaN]) {
      assertThrows(() => s[name](n), RangeError, "Cannot");
    }
  }
  assertThrows(() => seq(1 as never), TypeError, "Cannot");
  // @ts-expect-error The initial value is missing.
  assertThrows(() => s.reduce(Math.max), TypeError, "initial");
  // @ts-expect-error A string is not flattened.
  assertThrows(() => s.flatMap(String).first(), TypeError, "Cannot flatten");
  assertThrows(
    () => s.hashJoin([], String, String, { kind: "outer" as never }),
    TypeError,
    "Cannot join",
  );
});
