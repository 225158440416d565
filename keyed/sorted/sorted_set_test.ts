import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { check } from "../../internal/_test_values.ts";
import { collated, compare, deepEquals } from "../../compare/mod.ts";
import { assertRefuses, assertTellsApart } from "../_test_maps.ts";
import { TupleSet } from "../hash/tuple_set.ts";
import { SortedMap } from "./sorted_map.ts";
import { SortedSet } from "./sorted_set.ts";

const backwards = { compare: (a: unknown, b: unknown) => compare(b, a) };
const OPERATIONS = [
  "union",
  "intersection",
  "difference",
  "symmetricDifference",
] as const;
const RELATIONS = ["isSubsetOf", "isSupersetOf", "isDisjointFrom"] as const;

Deno.test("SortedSet gives the keys where SortedMap gives the entries", () => {
  const key = fc.array(fc.nat(5), { maxLength: 2 });
  check(
    fc.property(fc.array(key), key, key, fc.boolean(), (keys, a, b, flag) => {
      const set = new SortedSet(keys);
      const map = new SortedMap(keys.map((key) => [key, key]));
      for (const side of ["floor", "ceiling", "lower", "higher"] as const) {
        assertEquals(set[side](a), map[side](a)?.[0]);
      }
      const options = { excludeStart: flag, includeEnd: flag, reverse: flag };
      assertEquals(
        [...set.range(a, b, options)],
        Array.from(map.range(a, b, options), ([key]) => key),
      );
      assertEquals([set.first(), set.last()], [
        map.first()?.[0],
        map.last()?.[0],
      ]);
      assertEquals([...set.reversed()], [...map.keys()].reverse());
      assertEquals([[...set.keys()], [...set.entries()]], [[...set], [...map]]);
      set.clear();
      assertEquals([set.size, [...set.values()]], [0, []]);
    }),
  );
});

Deno.test("SortedSet's algebra gives what Set's does, in its own order, with any set or map", () => {
  const numbers = fc.uniqueArray(fc.nat(8));
  const keyOf = fc.constantFrom<(n: number) => unknown>((n) => n, (n) => [n]);
  const orders = fc.constantFrom({ compare }, backwards);
  check(fc.property(numbers, numbers, keyOf, orders, (a, b, keyOf, options) => {
    const ours = new SortedSet(a.map(keyOf), options);
    const theirs = b.map(keyOf);
    const entries = theirs.map((key) => [key, 0] as const);
    for (
      const other of [
        new SortedSet(theirs),
        new SortedMap(entries, backwards),
        new TupleSet(theirs),
        new Set([...theirs, ...b.map(keyOf)]),
        new Map(entries),
      ]
    ) {
      for (const name of OPERATIONS) {
        const result = ours[name](other);
        const expected = Array.from(new Set(a)[name](new Set(b)), keyOf);
        assertEquals([...result], expected.sort(options.compare), name);
        assert(result.options.compare === options.compare);
      }
      for (const name of RELATIONS) {
        assertEquals(ours[name](other), new Set(a)[name](new Set(b)), name);
      }
    }
    assertEquals(ours.size, a.length);
  }));
});

Deno.test("SortedSet's algebra matches members by its own order, whichever set is larger", () => {
  const anyCase = {
    compare: (a: string, b: string) =>
      compare(a.toLowerCase(), b.toLowerCase()),
  };
  const ours = new SortedSet(["Ann", "Bob"], anyCase);
  for (const theirs of [["ann"], ["ann", "ANN", "aNN"]]) {
    for (const Kind of [Set, TupleSet, SortedSet]) {
      const other = new Kind(theirs);
      assertEquals([...ours.union(other)], ["Ann", "Bob"]);
      assertEquals([...ours.intersection(other)], ["Ann"]);
      assertEquals([...ours.difference(other)], ["Bob"]);
      assertEquals([...ours.symmetricDifference(other)], ["Bob"]);
      assertEquals(RELATIONS.map((is) => ours[is](other)), [
        false,
        true,
        false,
      ]);
    }
  }
  assert(new SortedSet(["ann"]).isDisjointFrom(ours));
});

Deno.test("SortedSet's algebra takes members with no hash, other realms and endless sets", () => {
  const english = new Intl.Collator("en", { sensitivity: "base" });
  const names = new SortedSet([collated("Zoë", english)]);
  assert(names.isSubsetOf(new Set([collated("zoe", english)])));
  assert(new SortedSet([[1]]).isSubsetOf(runInNewContext("new Set([[1]])")));
  const evens = {
    size: Infinity,
    has: (n: number) => n % 2 === 0,
    keys: () => [2].values(),
  };
  const ours = new SortedSet([1, 2, 4], backwards);
  assertEquals([...ours.intersection(evens)], [4, 2]);
  assertEquals(RELATIONS.map((is) => ours[is](evens)), [false, false, false]);
});

Deno.test("SortedSet's algebra does not read a larger set that it can ask", () => {
  const unread = { keys: () => assert(false, "read") };
  for (const Kind of [Set, TupleSet, SortedSet]) {
    const large = Object.assign(new Kind([1, 2, 3]), unread);
    const ours = new SortedSet([1, 9]);
    assertEquals([...ours.intersection(large)], [1]);
    assertEquals([...ours.difference(large)], [9]);
    assert(!ours.isSubsetOf(large));
  }
});

Deno.test("other sets take a SortedSet in their algebra", () => {
  assert(new TupleSet([[1]]).isSubsetOf(new SortedSet([[1], [2]])));
  assertEquals([...new Set([3]).union(new SortedSet([2, 1]))], [3, 1, 2]);
});

Deno.test("SortedSet copies members on the way in and out, and keeps the first of equal ones", () => {
  const member: [number[], Date] = [[1], new Date(5)];
  const set = new SortedSet([member]);
  member[0][0] = 9;
  set.at(0)![1].setTime(7);
  assertEquals([...set], [[[1], new Date(5)]]);
  assert(Object.isFrozen(set.first()![0]));
  const byLength = { compare: (a: string, b: string) => a.length - b.length };
  assertEquals([...new SortedSet(["a", "b"], byLength)], ["a"]);
});

Deno.test("SortedSet.forEach() visits members that the callback adds ahead", () => {
  const seen: unknown[] = [];
  const set = new SortedSet([1]);
  set.forEach(function (this: unknown[], n, same, self) {
    this.push([n, same]);
    if (n < 3) self.add(n + 1).add(-n);
  }, seen);
  assertEquals(seen, [[1, 1], [2, 2], [3, 3]]);
});

Deno.test("SortedSet refuses arguments of the wrong kind, and stays as it was", () => {
  const set = new SortedSet<unknown>([[1]]);
  assertRefuses(
    (bad) => new SortedSet([], bad),
    (bad) => SortedSet.from([], { compare: bad }),
    (bad) => set.forEach(bad),
    ...[...OPERATIONS, ...RELATIONS].map((name) => (bad: never) =>
      set[name](bad)
    ),
  );
  assertThrows(() => new SortedSet(5 as never), TypeError, "must be iterable");
  assertThrows(() => SortedSet.from([], String as never), TypeError, "options");
  assertThrows(() => set.add([{}]), TypeError, "Cannot compare at [0]");
  assertEquals([...set], [[1]]);
});

Deno.test("SortedSet prints, serializes and compares as a set", () => {
  const set = new SortedSet([[2], [1]]);
  assertEquals(inspect(set), "SortedSet(2) { [ 1 ], [ 2 ] }");
  assertEquals(JSON.stringify(set), "[[1],[2]]");
  assert(deepEquals(set, new SortedSet(JSON.parse("[[1],[2]]"))));
  assert(!deepEquals(set, new SortedSet([[1], [3]])));
  assertEquals<unknown>(structuredClone(set), { $contents: [[1], [2]] });
  assertEquals(Object.assign(new SortedSet([[3]]), set).toJSON(), [[3]]);
  assertTellsApart(
    () => new SortedSet(),
    () => new SortedSet([[1]]),
    () => new SortedSet([[2]]),
    () => new SortedSet([[1], [2]]),
  );
});

Deno.test("SortedSet has exact types, and assigns to ReadonlySet", () => {
  type Key = [number, string];
  const set = new SortedSet<Key>();
  expectTypeOf(set).toExtend<ReadonlySet<Key>>();
  expectTypeOf(set).toExtend<ReadonlySet<readonly unknown[]>>();
  expectTypeOf(set.at(0)).toEqualTypeOf<Key | undefined>();
  expectTypeOf([...set.prefix([1], { startsWith: "a" })]).toEqualTypeOf<
    Key[]
  >();
  expectTypeOf(set.union(new Set([1]))).toEqualTypeOf<
    SortedSet<Key | number>
  >();
  // @ts-expect-error The member is too short.
  set.has([1]);
});

Deno.test("SortedSet.from() infers tuples, and no literals", () => {
  const set = SortedSet.from([[2, "b"], [1, "a"]]);
  expectTypeOf(set).toEqualTypeOf<SortedSet<readonly [number, string]>>();
  assertEquals([...set.add([0, "z"])], [[0, "z"], [1, "a"], [2, "b"]]);
  // @ts-expect-error The items are the wrong way round.
  set.has(["a", 1]);
  expectTypeOf(SortedSet.from([[[1, true], 1n]]))
    .toEqualTypeOf<SortedSet<readonly [readonly [number, boolean], bigint]>>();
  expectTypeOf(SortedSet.from([1, 2])).toEqualTypeOf<SortedSet<number>>();
  expectTypeOf(SortedSet.from(["a"])).toEqualTypeOf<SortedSet<string>>();
  expectTypeOf(SortedSet.from([] as ["x" | "y", number[]][]))
    .toEqualTypeOf<SortedSet<readonly ["x" | "y", number[]]>>();
  const byText = SortedSet.from([[1, "b"], [2, "a"]], {
    compare: (a, b) => a[1].localeCompare(b[1]),
  });
  expectTypeOf(byText).toEqualTypeOf<typeof set>();
  assertEquals(byText.first(), [2, "a"]);
  expectTypeOf(new SortedSet([[1, "a"]]))
    .toEqualTypeOf<SortedSet<(string | number)[]>>();
});
