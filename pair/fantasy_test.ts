import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import {
  check,
  cyclic,
  Money,
  twin,
  values,
} from "../internal/_test_values.ts";
import {
  assertRefuses,
  notFunctions,
  notPairs,
} from "../internal/_test_refusals.ts";
import { runInNewContext } from "node:vm";
import * as R from "ramda";
import RF from "ramda-fantasy";
import { deepEquals } from "../compare/deep_equals.ts";
import { TupleMap } from "../keyed/hash/tuple_map.ts";
import { Tuple } from "./fantasy.ts";

const Real = RF.Tuple;
const text = fc.string({ maxLength: 2 });
const tuples = <B>(second: fc.Arbitrary<B>) =>
  fc.tuple(text, second).map(([a, b]) => Tuple(a, b));
const fns = fc.func<[number], number>(fc.integer());
const same = (a: Tuple<unknown, unknown>, b: Tuple<unknown, unknown>) =>
  assertEquals([...a], [...b]);

Deno.test("Tuple() is curried by the count of its arguments", () => {
  const t = Tuple("a")(1);
  expectTypeOf(t).toEqualTypeOf<Tuple<string, number>>();
  expectTypeOf(Tuple.snd(t)).toEqualTypeOf<number>();
  assertEquals([Tuple.fst(t), Tuple.snd(t), t[0], t[1], t.length], [
    "a",
    1,
    "a",
    1,
    2,
  ]);
  assertEquals([...Tuple(1, undefined)], [1, undefined]);
  assert(
    Object.isFrozen(t) && t instanceof Tuple && new Tuple("a", 1).equals(t),
  );
  assertEquals(t["@@type"], Real(1, 2)["@@type"]);
});

Deno.test("a fantasy Tuple obeys the functor laws", () => {
  check(fc.property(tuples(fc.integer()), fns, fns, (t, f, g) => {
    same(t.map((x) => x), t);
    same(t.map((x) => f(g(x))), t.map(g)["fantasy-land/map"](f));
  }));
});

Deno.test("a fantasy Tuple obeys the apply law, in both directions", () => {
  type Fn = (n: number) => number;
  const compose = (f: Fn) => (g: Fn) => (x: number) => f(g(x));
  const ap = "fantasy-land/ap";
  check(
    fc.property(tuples(fns), tuples(fns), tuples(fc.integer()), (a, u, v) => {
      same(a.map(compose).ap(u).ap(v), a.ap(u.ap(v)));
      same(v[ap](u[ap](a.map(compose))), v[ap](u)[ap](a));
      same(v[ap](u), u.ap(v));
    }),
  );
});

Deno.test("a fantasy Tuple obeys the semigroup law", () => {
  const t = tuples(fc.array(fc.nat()));
  check(
    fc.property(
      t,
      t,
      t,
      (a, b, c) => same(a.concat(b).concat(c), a.concat(b.concat(c))),
    ),
  );
});

Deno.test("a fantasy Tuple obeys the setoid laws", () => {
  const part = fc.oneof(
    fc.constantFrom(0, -0, NaN),
    fc.record({ a: fc.nat(1) }),
  );
  const t = part.map((x) => Tuple("a", [x]));
  check(fc.property(t, t, t, (a, b, c) => {
    assert(a.equals(a));
    assertEquals(a.equals(b), b.equals(a));
    if (a.equals(b)) assertEquals(a.equals(c), b.equals(c));
  }));
  for (const other of [[1, 2], null, Tuple(1, 3), Tuple(0, 2)]) {
    assert(!Tuple(1, 2).equals(other));
  }
});

Deno.test("Ramda dispatches to a fantasy Tuple", () => {
  const t = Tuple("a", [1]);
  same(R.map(R.append(2), t), Tuple("a", [1, 2]));
  same(R.concat(t, t), Tuple("aa", [1, 1]));
  same(R.ap(Tuple("f", R.length), t), Tuple("fa", 1));
  same(R.lift(R.add)(Tuple("a", 1), Tuple("b", 2)), Tuple("ab", 3));
  assertEquals([R.head(t), R.last(t), R.toString(t)], [
    "a",
    [1],
    'Tuple("a", [1])',
  ]);
  assert(R.equals(t, Tuple("a", [1])) && !R.equals(t, Tuple("a", [2])));
});

Deno.test("concat() joins a semigroup that has only the Fantasy Land method", () => {
  const sum = (
    n: number,
  ): { n: number; "fantasy-land/concat"(o: { n: number }): unknown } => ({
    n,
    "fantasy-land/concat": (other) => sum(n + other.n),
  });
  assertEquals(Tuple(sum(1), "").concat(Tuple(sum(2), ""))[0].n, 3);
});

Deno.test("fantasy Tuples are keys of a TupleMap, by their deep contents", () => {
  check(fc.property(values, values, (a, b) => {
    const key = Tuple(
      { a, b },
      Tuple(new Set([[a], 1]), new Map([[1, b], [2, a]])),
    );
    const [x, y] = [twin(a), twin(b)];
    const map = new TupleMap<unknown, number>([[key, 1], [Tuple(a, b), 2]]);
    assertEquals(
      map.get(
        Tuple(
          { b: y, a: x },
          Tuple(new Set([1, [x]]), new TupleMap([[2, x], [1, y]])),
        ),
      ),
      1,
    );
    assertEquals(map.has(Tuple(b, a)), deepEquals(a, b));
  }));
  const key = () => Tuple(RF.Maybe.Just(1), [String, new Money(1)]);
  assert(new TupleMap([[key(), 1]]).has(key()));
});

Deno.test("hashCode() tells apart what lies deep inside", () => {
  const codes = Array.from(
    { length: 900 },
    (_, i) => Tuple(0, Tuple({ x: i % 30, y: i / 30 | 0 }, 0)).hashCode(),
  );
  assert(new Set(codes).size > 890);
});

Deno.test("a fantasy Tuple names a bad argument", () => {
  const t = Tuple("a", "b");
  assertThrows(() => (Tuple as unknown as () => void)(), TypeError, "got none");
  // @ts-expect-error: a number is not a semigroup
  assertThrows(() => Tuple(1, "").concat(Tuple(2, "")), TypeError, "semigroup");
  assertRefuses([null, 1], (bad) => Tuple(bad, String).ap(Tuple(bad, 1)));
  assertRefuses(notFunctions, (bad) => t.map(bad));
  assertRefuses(notFunctions, (bad) => Tuple("a", bad).ap(t));
  assertRefuses(notPairs, Tuple.fst);
  assertRefuses(notPairs, Tuple.snd);
  assertRefuses(notPairs, (bad) => t.concat(bad));
  assertRefuses(notPairs, (bad) => Tuple("a", String).ap(bad));
  assertRefuses(notPairs, (bad) => t["fantasy-land/ap"](bad));
});

Deno.test("a fantasy Tuple meets cycles and deep nesting without overflow", () => {
  const deep = () => {
    let t: Tuple<unknown, number> = Tuple(0, 0);
    for (let i = 0; i < 5000; i++) t = Tuple(t, 0);
    return t;
  };
  const loop = () => {
    const object: Record<string, unknown> = {};
    return object.self = Tuple(object, 0);
  };
  for (const make of [deep, loop, () => Tuple(cyclic(), 0)]) {
    assertThrows(() => make().hashCode(), RangeError, "1,000 levels");
    assertThrows(() => make().equals(make()), RangeError, "1,000 levels");
  }
  assertThrows(() => `${deep()}`, RangeError, "1,000 levels");
  assertEquals(`${Tuple(cyclic(), 0)}`, `${Real(cyclic(), 0)}`);
});

Deno.test("a fantasy Tuple agrees with ramda-fantasy", () => {
  const printable = fc.oneof(
    fc.anything({
      withDate: true,
      withBigInt: true,
      withBoxedValues: true,
      withMap: true,
      maxDepth: 2,
      values: [
        fc.constantFrom(null, undefined, true, false),
        fc.string(),
        fc.float(),
      ],
    }),
    fc.array(fc.integer()).map((numbers) => new Set(numbers)),
    fc.string({ unit: "binary-ascii" }),
    fc.constantFrom(/a/g, new Error("e"), Math.max, RF.Maybe.Just([1])),
  );
  const observe = (
    T: typeof Tuple,
    a: string,
    b: string,
    x: unknown,
    y: unknown,
  ) =>
    [
      T(x, T(y)(a)),
      T(a, [x]).concat(T(b, [y])),
      T(x, y).map((v) => [v]),
      T(a, (v: unknown) => [x, v]).ap(T(b, y)),
    ].map((
      t: Tuple<unknown, unknown>,
    ) => [`${t}`, T.fst(t), t.length, Object.keys(t)]);
  check(fc.property(text, text, printable, printable, (a, b, x, y) => {
    assertEquals(observe(Tuple, a, b, x, y), observe(Real, a, b, x, y));
  }));

  const leaf = fc.constantFrom<unknown>(0, 1, NaN, "1", null, undefined, 1n);
  const data = fc.oneof(
    leaf,
    fc.array(leaf, { maxLength: 1 }),
    fc.record({ a: leaf }, { requiredKeys: [], noNullPrototype: true }),
    leaf.map((x) => new Set([x])),
    leaf.map((x) => new Map([[x, [x]]])),
    fc.nat(1).map((n) => new Date(n)),
  );
  check(
    fc.property(data, data, (x, y) => {
      for (const z of [y, structuredClone(x)]) {
        assertEquals(
          Tuple(x, z).equals(Tuple(z, x)),
          Real(x, z).equals(Real(z, x)),
        );
      }
    }),
    1000,
  );
});

Deno.test("ramda-fantasy differs where the docs say that it does", () => {
  class Box {
    n = 1;
  }
  const cases: [unknown, unknown, boolean][] = [
    [0, -0, true],
    [Float64Array.of(1), [1], true],
    [new Box(), new Box(), false],
    [/a/, /a/, false],
    [new Error("e"), new Error("e"), false],
    [Object(1), Object(1), false],
  ];
  for (const [x, y, ours] of cases) {
    assertEquals([
      Tuple(x, 0).equals(Tuple(y, 0)),
      Real(x, 0).equals(Real(y, 0)),
    ], [ours, !ours]);
  }
  const printed: [unknown, string][] = [
    [-5e-324, "-5e-324"],
    [new Set([1, "a"]), 'new Set(["a", 1])'],
    [new TupleMap([[1, 2]]), "TupleMap { 1 => 2 }"],
    [Object.assign([1], { a: 2 }), "[1]"],
  ];
  for (const [x, ours] of printed) {
    assertEquals(`${Tuple(x, 0)}`, `Tuple(${ours}, 0)`);
    assert(`${Real(x, 0)}` !== `Tuple(${ours}, 0)`);
  }
});

/** A setoid with the prefixed method alone, which ignores case. */
class Word {
  constructor(readonly text: string) {}
  "fantasy-land/equals"(other: Word): boolean {
    return this.text.toLowerCase() === other.text.toLowerCase();
  }
}

Deno.test("a fantasy Tuple asks an item's fantasy-land/equals, however deep it lies", () => {
  for (
    const wrap of <((word: unknown) => unknown)[]> [
      (word) => word,
      (word) => [NaN, { word }],
      (word) => new Set([word, 1]),
      (word) => new Map([[word, [word]]]),
      (word) => new TupleMap([[1, word]]),
      (word) => Tuple([word], 0),
    ]
  ) {
    const of = (text: string) => Tuple(0, wrap(new Word(text)));
    assert(of("a").equals(of("A")) && of("a")["fantasy-land/equals"](of("A")));
    assert(!of("a").equals(of("b")) && !of("a").equals(Tuple(0, wrap("a"))));
    assert(new TupleMap([[of("a"), 1]]).has(of("A")));
  }
});

Deno.test("a fantasy Tuple hands a setoid only another of its type", () => {
  class Count {
    "fantasy-land/equals"(): boolean {
      return true;
    }
  }
  assert(!Tuple(new Word("a"), 0).equals(Tuple(new Count(), 0)));
  assert(!Tuple(new Count(), 0).equals(Tuple(new Word("a"), 0)));
  const typed = () =>
    Object.assign(new (class {})(), {
      "@@type": "test/Unit",
      "fantasy-land/equals": () => true,
    });
  assert(Tuple(typed(), 0).equals(Tuple(typed(), 0)));
  class Strict extends Word {
    override "fantasy-land/equals"(other: Word): boolean {
      return this.text === other.text;
    }
  }
  assert(!Tuple(new Word("a"), 0).equals(Tuple(new Strict("A"), 0)));
});

Deno.test("a fantasy Tuple may hold the very same cycle as its equal", () => {
  const loop = cyclic();
  assert(Tuple([loop], 0).equals(Tuple([loop], 0)));
});

Deno.test("the prefixed methods prefer the items' prefixed concat", () => {
  const item = {
    concat: () => "plain",
    "fantasy-land/concat": () => "prefixed",
  };
  const [t, holder] = [Tuple(item, item), Tuple(item, String)];
  assertEquals<unknown>(
    [
      t.concat(t)[1],
      holder.ap(t)[0],
      t["fantasy-land/concat"](t)[1],
      t["fantasy-land/ap"](holder)[0],
    ],
    ["plain", "plain", "prefixed", "prefixed"],
  );
});

Deno.test("the constructor of a fantasy Tuple is its type representative", () => {
  const t = Tuple(1, 2);
  assert(t.constructor === Tuple && t.map(String).constructor === Tuple);
  assertEquals(Object.keys(t), ["0", "1", "length"]);
  assert(Deno.inspect(t).startsWith("Tuple {"));
});

Deno.test("a fantasy Tuple prints the values of another realm, and arrays by index", () => {
  const source = "[new Date(0), new Map([[1, 2]]), new Set([1]), Object(1)]";
  assertEquals(
    `${Tuple(runInNewContext(source), Object.create(null))}`,
    'Tuple([new Date("1970-01-01T00:00:00.000Z"), new Map([[1, 2]]), new Set([1]), new Number(1)], {})',
  );
  const odd = Object.assign([1], { [Symbol.iterator]: () => [9].values() });
  assertEquals(`${Tuple(odd, 0)}`, "Tuple([1], 0)");
});

Deno.test("hashCode() goes by the order of an array", () => {
  const codes = Array.from(
    { length: 900 },
    (_, i) => Tuple(0, [i % 30, i / 30 | 0]).hashCode(),
  );
  assert(new Set(codes).size > 890);
});

Deno.test("fantasy equals() does not look into an item that both tuples hold", () => {
  const item = {
    get field(): never {
      throw new Error("read");
    },
  };
  assert(Tuple(item, 1).equals(Tuple(item, 1)));
});
