import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { runInNewContext } from "node:vm";
import { check } from "../../internal/_test_values.ts";
import { equals } from "../../compare/equals.ts";
import { keyLists, ListMap } from "./_test_model.ts";
import { TupleMap } from "./tuple_map.ts";
import { TupleSet } from "./tuple_set.ts";

Deno.test("TupleSet behaves as a list, under changes during iteration too", () => {
  const ops = fc.constantFrom(
    "add",
    "add",
    "add",
    "delete",
    "delete",
    "next",
    "clear",
  );
  check(
    fc.property(
      keyLists,
      fc.array(fc.tuple(ops, fc.nat()), { maxLength: 150, size: "max" }),
      (keys, script) => {
        const set = new TupleSet<unknown>();
        const model = new ListMap();
        const [actual, expected] = [set.entries(), model.entries()];
        for (const [op, n] of script) {
          const key = keys[n % keys.length];
          if (op === "add") [set.add(key), model.set(key, key)];
          if (op === "delete") {
            assertEquals(set.delete(key), model.delete(key));
          }
          if (op === "next") {
            assert(
              equals(actual.next().value, expected.next().value),
            );
          }
          if (op === "clear" && n % 5 === 0) [set.clear(), model.clear()];
          assertEquals([set.has(key), set.size], [model.has(key), model.size]);
        }
        assert(equals([...set.entries()], [...model.entries()]));
      },
    ),
    150,
  );
});

Deno.test("TupleSet's algebra gives what Set's does, in the same order, with any set or map", () => {
  const numbers = fc.uniqueArray(fc.nat(8));
  const wrap = (list: Iterable<number>) => Array.from(list, (n) => [n, "x"]);
  check(fc.property(numbers, numbers, (a, b) => {
    const ours = new TupleSet(wrap(a));
    const entries = wrap(b).map((key) => [key, 0] as const);
    for (
      const other of [
        new TupleSet(wrap(b)),
        new Set(wrap(b)),
        new TupleMap(entries),
        new Map(entries),
      ]
    ) {
      for (
        const op of [
          "union",
          "intersection",
          "difference",
          "symmetricDifference",
        ] as const
      ) {
        assertEquals(
          [...ours[op](other)],
          wrap(new Set(a)[op](new Set(b))),
          op,
        );
      }
      for (
        const op of ["isSubsetOf", "isSupersetOf", "isDisjointFrom"] as const
      ) {
        assertEquals(ours[op](other), new Set(a)[op](new Set(b)), op);
      }
    }
    assertEquals([...ours], wrap(a));
  }));
});

Deno.test("TupleSet's algebra takes an endless set-like, and names what is no set", () => {
  const evens = {
    size: Infinity,
    has: (n: number) => n % 2 === 0,
    keys: () => [0].values(),
  };
  assertEquals([...new TupleSet([1, 2, 4]).intersection(evens)], [2, 4]);
  assertThrows(
    () => new TupleSet().union([1] as never),
    TypeError,
    "must be a set or a map, got an array",
  );
  assertThrows(() => new TupleSet(5 as never), TypeError, "must be iterable");
});

Deno.test("TupleSet.forEach() visits members that the callback adds", () => {
  const set = new TupleSet([[0]]);
  set.forEach(([n], same, self) => same[0]! < 3 && self.add([n! + 1]));
  assertEquals([...set.keys()], [[0], [1], [2], [3]]);
});

Deno.test("TupleSet.union() takes 500,000 members", () => {
  const members = Array.from({ length: 500_000 }, (_, i) => i);
  assertEquals(new TupleSet([-1]).union(new TupleSet(members)).size, 500_001);
});

Deno.test("TupleSet prints, goes to JSON, and assigns to ReadonlySet", () => {
  const set = new TupleSet<[number, number]>([[1, 2]]);
  assertEquals(Deno.inspect(set), "TupleSet(1) { [ 1, 2 ] }");
  assertEquals(JSON.stringify(set), "[[1,2]]");
  expectTypeOf(set).toExtend<ReadonlySet<[number, number]>>();
  expectTypeOf(set).toExtend<ReadonlySet<readonly number[]>>();
  // @ts-expect-error: the member is too short
  set.has([1]);
});

Deno.test("TupleSet reads a Set or Map of another realm by value", () => {
  for (const source of ["new Set([[1]])", "new Map([[[1], 0]])"]) {
    const ours = new TupleSet([[1]]);
    assertEquals(ours.difference(runInNewContext(source)).size, 0);
    assert(ours.isSubsetOf(runInNewContext(source)));
  }
});

Deno.test("TupleSet's algebra does not read a larger native set of primitives", () => {
  class Unread extends Set<number> {
    override keys(): never {
      throw new Error("read");
    }
  }
  const large = new Unread([1, 2, 3, 4]);
  assert(new TupleSet([1, 2]).isSubsetOf(large));
  assert(!new TupleSet([1, 9]).isSubsetOf(large));
  assert(new TupleSet([8, 9]).isDisjointFrom(large));
  assertEquals([...new TupleSet([1, 9]).intersection(large)], [1]);
  assertEquals([...new TupleSet([1, 9]).difference(large)], [9]);
});

Deno.test("TupleSet's algebra counts equal arrays in a native set once", () => {
  const twice = new Set([[1], [1], [2], [2]]);
  const ours = new TupleSet([[1], [3]]);
  assertEquals([...ours.symmetricDifference(twice)], [[3], [2]]);
  assert(new TupleSet([[1], [2]]).isSupersetOf(twice));
  assert(!new TupleSet([[1], [2], [3]]).isSubsetOf(twice));
});

Deno.test("assertions see a TupleSet's members, in any order", () => {
  assertEquals(new TupleSet([[1], [2]]), new TupleSet([[2], [1], [2]]));
  assertThrows(() => assertEquals(new TupleSet([[1]]), new TupleSet([[2]])));
});

Deno.test("TupleSet.from() infers tuples where the constructor infers arrays", () => {
  const set = TupleSet.from([[1, "a"], [2, "b"], [1, "a"]]);
  expectTypeOf(set).toEqualTypeOf<TupleSet<readonly [number, string]>>();
  expectTypeOf(new TupleSet([[1, "a"]])).toEqualTypeOf<
    TupleSet<(string | number)[]>
  >();
  expectTypeOf(TupleSet.from([[1]] as number[][])).toEqualTypeOf<
    TupleSet<number[]>
  >();
  assertEquals([...set], [[1, "a"], [2, "b"]]);
  // @ts-expect-error: the parts are swapped
  assert(!set.has(["a", 1]));
});
