// What compiles here is the test. `hashJoin` makes the same check, and takes its
// deprecated overload where `semiJoin` does not compile.
import { assertEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import type { Descending, Hashable, Ordered } from "../compare/mod.ts";
import { type RecordOf, tupled } from "../tuple/mod.ts";
import type { KeyCheck } from "./_key_check.ts";
import { antiJoin, hashJoin, semiJoin, seq } from "./mod.ts";

type Id<Brand> = string & { readonly brand: Brand };
type Tree<T> = T | Tree<T>[];
enum Suit {
  Hearts = "hearts",
  Spades = "spades",
}

const users = [{ id: "1", age: 30 }];
const orders = [{ user: 1, code: "1" }];

/** Whether a join of such keys compiles, whichever is on the left. */
type Verdicts<A, B, Empty = object> = [
  unknown extends KeyCheck<A, B, Empty> ? true : false,
  unknown extends KeyCheck<B, A, Empty> ? true : false,
];

Deno.test("key types that overlap can be joined", () => {
  accepts<Verdicts<string | null, string>>();
  accepts<Verdicts<string | null, number | null>>();
  accepts<Verdicts<"a", string>>();
  accepts<Verdicts<"a" | "b", "b" | "c">>();
  accepts<Verdicts<1, number>>();
  accepts<Verdicts<true, boolean>>();
  accepts<Verdicts<unknown, number>>();
  accepts<Verdicts<string, unknown>>();
  accepts<Verdicts<never, string>>();
  accepts<Verdicts<void, undefined>>();
  accepts<Verdicts<NonNullable<unknown>, string>>();
  accepts<Verdicts<Id<"user">, Id<"order">>>();
  accepts<Verdicts<Id<"user">, "u1">>();
  accepts<Verdicts<Suit, "hearts">>();
  accepts<Verdicts<Suit, string>>();
  accepts<Verdicts<`a${string}`, `${string}z`>>();
  accepts<Verdicts<readonly [string, number], [string, number]>>();
  accepts<
    Verdicts<[string | null, 1], readonly [string, number | undefined]>
  >();
  accepts<Verdicts<[string, unknown], [unknown, number]>>();
  accepts<Verdicts<[string, number], (string | number)[]>>();
  accepts<Verdicts<[string, string], readonly (string | null)[]>>();
  accepts<Verdicts<[string, number?], [string, boolean?]>>();
  accepts<Verdicts<[string, ...number[]], readonly [string | null, 1, 2]>>();
  accepts<Verdicts<[...string[], number], readonly [string | null, number]>>();
  accepts<Verdicts<[[string | null], 1], [readonly [string], number]>>();
  accepts<Verdicts<[string | null], Iterable<string>>>();
  accepts<Verdicts<Float64Array, [number, number]>>();
  accepts<Verdicts<Int8Array, Float64Array>>();
  accepts<Verdicts<Date | null, Date | undefined>>();
  accepts<Verdicts<Uint8Array | null, Uint8Array | string>>();
  accepts<Verdicts<Descending<string | null>, Descending<string | 1>>>();
  accepts<
    Verdicts<RecordOf<{ x: 1 | 2; y: string }>, RecordOf<{ x: number; y: "a" }>>
  >();
  accepts<Verdicts<Hashable & { a: 1 }, Hashable & { a: 2 }>>();
  accepts<Verdicts<Tree<string>, Tree<string | null>[]>>();
  accepts<Verdicts<Ordered, Tree<symbol | 1>>>();
});

Deno.test("key types that can never be equal cannot be joined", () => {
  refuses<Verdicts<string, number>>();
  refuses<Verdicts<number, bigint>>();
  refuses<Verdicts<string | null, number>>();
  refuses<Verdicts<null, undefined>>();
  refuses<Verdicts<"a", "b">>();
  refuses<Verdicts<true, false>>();
  refuses<Verdicts<Id<"user">, number>>();
  refuses<Verdicts<Suit, "clubs">>();
  refuses<Verdicts<Date, string>>();
  refuses<Verdicts<Date, number>>();
  refuses<Verdicts<Date, [Date]>>();
  refuses<Verdicts<string, [string]>>();
  refuses<Verdicts<[id: string], [id: number]>>();
  refuses<Verdicts<[string, number], [number, string]>>();
  refuses<Verdicts<[string], [string, string]>>();
  refuses<Verdicts<[string, number?], [number]>>();
  refuses<Verdicts<string[], number[]>>();
  refuses<Verdicts<[string, number], string[]>>();
  refuses<Verdicts<[1, [string]], [1, [number]]>>();
  refuses<Verdicts<[string, ...number[]], [string, 1, "a"]>>();
  refuses<Verdicts<Uint8Array, number[]>>();
  refuses<Verdicts<Float64Array, [string]>>();
  refuses<Verdicts<Descending<string>, string>>();
  refuses<Verdicts<Descending<string>, Descending<number>>>();
  refuses<
    Verdicts<RecordOf<{ id: string; n: 1 }>, RecordOf<{ id: number; n: 1 }>>
  >();
  refuses<Verdicts<RecordOf<{ id: string }>, [string]>>();
});

function accepts<_ extends [true, true]>(): void {}
function refuses<_ extends [false, false]>(): void {}

Deno.test("the semi, anti and full joins refuse keys that can never be equal", () => {
  const full = { kind: "full" } as const;
  const counts = [
    // @ts-expect-error A string is no number.
    semiJoin(users, orders, (u) => [u.id], (o) => [o.user]),
    // @ts-expect-error The parts are swapped.
    antiJoin(users, orders, (u) => [u.id, u.age], (o) => [o.user, o.code]),
    // @ts-expect-error A string is no number.
    hashJoin(users, orders, (u) => u.id, (o) => o.user, full),
    // @ts-expect-error A part is left out.
    seq(users).semiJoin(orders, (u) => [u.id, u.age], (o) => [o.code]),
    // @ts-expect-error One key is in an array.
    seq(users).antiJoin(orders, (u) => [u.id], (o) => o.code),
    // @ts-expect-error A string is no number.
    seq(users).hashJoin(orders, (u) => u.id, (o) => o.user, full),
  ].map((rows) => [...rows].length);
  assertEquals(counts, [0, 1, 2, 0, 1, 2]);
});

Deno.test("the joins take keys of a generic type", () => {
  function count<T, A, B extends string, F extends (item: T) => string>(
    items: T[],
    a: (item: T) => A,
    b: (item: T) => B,
    f: F,
    field: keyof T,
  ): number[] {
    return [
      semiJoin(items, items, a, a),
      semiJoin(items, items, a, b),
      semiJoin(items, items, b, String),
      semiJoin(items, items, f, f),
      semiJoin(items, items, (x) => x, (x) => x),
      semiJoin(items, items, (x) => x[field], (x) => x[field] ?? null),
      antiJoin(items, items, (x) => [a(x), 1], (x) => [b(x), 1]),
      hashJoin(items, items, (x) => [a(x)], (x) => [a(x)], { kind: "full" }),
      seq(items).semiJoin(items, a, b).toArray(),
      seq(items).hashJoin(items, a, a, { kind: "full" }).toArray(),
    ].map((rows) => rows.length);
  }
  assertEquals(count(["a"], String, String, String, "length"), [
    1,
    1,
    1,
    1,
    1,
    1,
    0,
    1,
    1,
    1,
  ]);
});

Deno.test("an inner or left hashJoin() compiles whatever its keys are", () => {
  type User = typeof users[number];
  type Order = typeof orders[number];
  const none = hashJoin(users, orders, (u) => [u.id], (o) => [o.user]);
  expectTypeOf(none).toEqualTypeOf<(readonly [User, Order])[]>();
  const alone = seq(users).hashJoin(orders, (u) => u.id, (o) => o.user, {
    kind: "left",
  });
  expectTypeOf([...alone]).toEqualTypeOf<
    (readonly [User, Order | undefined])[]
  >();
  assertEquals([none.length, alone.count()], [0, 1]);
});

Deno.test("hashJoin() takes explicit type arguments, a generic kind, and serves as a value", () => {
  type Rows = (readonly [number, string])[];
  function join<Kind extends "inner" | "left">(kind: Kind): number[] {
    return hashJoin([1], ["1"], String, String, { kind }).map(([n]) => n);
  }
  const typed: (
    a: number[],
    b: string[],
    f: (n: number) => unknown,
    g: (s: string) => unknown,
  ) => Rows = hashJoin;
  const fixed = hashJoin<number, string>;
  expectTypeOf<ReturnType<typeof fixed>>().toEqualTypeOf<Rows>();
  const results: Rows[] = [
    typed([1], ["1"], String, String),
    fixed([1], ["1"], String, String),
    tupled(fixed)([[1], ["1"], String, String]),
    hashJoin<number, string, "inner">([1], ["1"], String, String),
    hashJoin([1], ["1"], String, String, JSON.parse("{}")),
    seq([1]).hashJoin<string>(["1"], String, String).toArray(),
  ];
  assertEquals(results, new Array(6).fill([[1, "1"]]));
  assertEquals(join("left"), [1]);
});
