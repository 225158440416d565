import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { check, cyclic, twin, values } from "../internal/_test_values.ts";
import { assertRefuses, notFunctions } from "../internal/_test_refusals.ts";
import Real from "tuple-w";
import { equals } from "../compare/equals.ts";
import { TupleMap } from "../keyed/hash/tuple_map.ts";
import DefaultTuple, { Tuple } from "./classic.ts";

Deno.test("a classic Tuple is array-like and iterable, with exact types", () => {
  const t = new Tuple("Ada", 36);
  expectTypeOf(t[0]).toEqualTypeOf<string>();
  expectTypeOf(t.length).toEqualTypeOf<2>();
  expectTypeOf(t.toArray()).toEqualTypeOf<[string, number]>();
  assertEquals([t[0], t[1], t.length, new Tuple().length], ["Ada", 36, 2, 0]);
  assertEquals([...t], t.toArray());
  assertEquals(Reflect.apply(Array.of, null, t), ["Ada", 36]);
  assertEquals(new Tuple(3).toArray(), [3]);
  assert(t instanceof DefaultTuple);
});

Deno.test("a classic Tuple cannot be changed, nor can the items of a subclass", () => {
  class Point extends Tuple<[number, number]> {
    label = "p";
  }
  for (const t of [new Tuple(1, 2), new Point(1, 2)]) {
    // @ts-expect-error: the items are read-only
    assertThrows(() => t[0] = 5, TypeError);
    assert(!Reflect.set(t, "length", 0) && !Reflect.deleteProperty(t, 1));
    t.toArray().pop();
    assert(equals(t, new Tuple(1, 2)));
  }
  assertEquals(new Point(1, 2).label, "p");
});

Deno.test("unpack() and forEach() pass the items and the tuple", () => {
  const t = new Tuple("ab", 2);
  assertEquals(t.unpack((text, n) => text.repeat(n)), "abab");
  assert(t.unpack(function () {
    return this === t;
  }));
  const calls: unknown[] = [];
  t.forEach((item, i, scope) => calls.push([item, i, scope === t]));
  assertEquals(calls, [["ab", 0, true], [2, 1, true]]);
  assertRefuses(notFunctions, (bad) => t.unpack(bad));
  assertRefuses(notFunctions, (bad) => t.forEach(bad));
});

Deno.test("a classic Tuple is text after +, and its sum beside < and >", () => {
  const t = new Tuple("foo", "bar");
  assertEquals(["Hello! " + t, `${t}`, t.valueOf()], [
    "Hello! (foo, bar)",
    "(foo, bar)",
    "foobar",
  ]);
  expectTypeOf(new Tuple(1, 2).valueOf()).toEqualTypeOf<number>();
  assert(new Tuple<number[]>(5, 10, 20, 30) > new Tuple(10, 20, 30));
  assertEquals(new Tuple(new Tuple(1, 2), 3).valueOf(), 6);
  assertEquals(new Tuple(1n, 2n).valueOf(), 3n);
  assertEquals(
    `${new Tuple(Symbol("s"), Object.create(null))}`,
    "(Symbol(s), [object Object])",
  );
  assertRefuses([1n, Symbol()], (bad) => new Tuple(1, bad).valueOf());
});

Deno.test("equals() takes any array-like, and compares the items by value", () => {
  const t = new Tuple("a", "b");
  for (
    const same of [new Tuple("a", "b"), ["a", "b"], {
      0: "a",
      1: "b",
      length: 2,
    }]
  ) {
    assert(t.equals(same));
  }
  for (const other of [new Tuple("a", "b", "c"), [1, 2], null, undefined, 2]) {
    assert(!t.equals(other));
  }
  assert(new Tuple(NaN, [1], new Tuple(2)).equals([NaN, [1], new Tuple(2)]));
  assert(!new Tuple({}).equals([{}]));
});

Deno.test("classic Tuples are keys of a TupleMap", () => {
  check(fc.property(values, values, (a, b) => {
    const map = new TupleMap<unknown, number>([[
      new Tuple(a, new Tuple(b)),
      1,
    ]]);
    assertEquals(map.get(new Tuple(twin(a), new Tuple(twin(b)))), 1);
    assertEquals(map.has(new Tuple(b, new Tuple(a))), equals(a, b));
  }));
});

Deno.test("a classic Tuple refuses cycles and deep nesting, and recovers", () => {
  const deep = (levels: number) => {
    let t: Tuple = new Tuple(1, 1);
    while (--levels) t = new Tuple(t, 1);
    return t;
  };
  for (const make of [() => deep(20_000), () => new Tuple(cyclic(), 1)]) {
    const t = make();
    for (
      const use of [
        () => `${t}`,
        () => t.valueOf(),
        () => t.hashCode(),
        () => t.equals(make()),
      ]
    ) {
      assertThrows(use, RangeError, "1,000 levels");
    }
  }
  const t = deep(1000);
  assertEquals([t.valueOf(), `${t}`.length, t.hashCode()], [
    1001,
    5001,
    deep(1000).hashCode(),
  ]);
});

Deno.test("a classic Tuple agrees with tuple-w", () => {
  // NaN and objects are left out of equality: there the two differ on purpose.
  const simple = fc.constantFrom<unknown>(
    0,
    -0,
    1,
    2.5,
    "",
    "1",
    "a",
    true,
    null,
    undefined,
  );
  const item = fc.oneof(
    simple,
    fc.double(),
    fc.string(),
    fc.array(simple),
    fc.date(),
    fc.constant({}),
  );
  const lists = (of: fc.Arbitrary<unknown>) => fc.array(of, { maxLength: 3 });
  const observe = (Class: typeof Tuple, a: unknown[], b: unknown[]) => {
    const [s, t] = [new Class(...a), new Class(...b)];
    const visits: unknown[] = [];
    s.forEach((value, i) => visits.push([value, i]));
    return [s, new Class(s, t), new Class(s, 1)].map((u) => [
      u.length,
      `${u}`,
      u.valueOf(),
      +u,
      u < t,
      u >= t,
      JSON.stringify(u),
    ]).concat([visits, s.toArray(), s.unpack(Array.of)]);
  };
  check(
    fc.property(lists(item), lists(item), (a, b) => {
      assertEquals(observe(Tuple, a, b), observe(Real, a, b));
    }),
    1000,
  );
  check(fc.property(lists(simple), lists(simple), (a, b) => {
    for (const other of [a, b, b.join("")]) {
      assertEquals(new Tuple(...a).equals(other), new Real(...a).equals(other));
    }
  }));
});

Deno.test("tuple-w differs where the docs say that it does", () => {
  assertEquals("Hello! " + new Real("foo", "bar"), "Hello! foobar");
  assert(!new Real(NaN).equals([NaN]) && !new Real([1]).equals([[1]]));
  assert(Reflect.set(new Real(1), 0, 2));
  assertThrows(() => new Real().equals(null), TypeError);
});
