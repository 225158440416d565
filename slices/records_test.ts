// Whatever groups, searches or removes duplicates takes records by value, and
// plain objects by identity.
import { assertEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { record } from "../tuple/mod.ts";
import * as slices from "./mod.ts";

const { seq } = slices;

/** Runs every helper on keys. Each call of `key` makes a new object. */
function answers<K>(key: (n: number) => K): Record<string, unknown> {
  const keys = (...ns: number[]) => ns.map(key);
  const ns = [1, 2, 1];
  const items = keys(1, 2, 1);
  const places = (found: Iterable<K>) =>
    Array.from(found, (item) => items.indexOf(item));
  return {
    contentEquals: slices.contentEquals(items, keys(1, 1, 2)),
    countBy: slices.countBy(ns, key).size,
    countOf: slices.countOf(items, key(1)),
    difference: places(slices.difference(items, keys(1))),
    differenceBy: slices.differenceBy(ns, [1], key),
    duplicates: places(slices.duplicates(items)),
    groupBy: slices.groupBy(ns, key).size,
    hashJoin: slices.hashJoin(ns, [2], key, key),
    includes: slices.includes(items, key(2)),
    includesAll: slices.includesAll(items, keys(2, 1)),
    includesAny: slices.includesAny(new Set(items), keys(3, 1)),
    indexOf: slices.indexOf(items, key(2)),
    indexOfSlice: slices.indexOfSlice(items, keys(2, 1)),
    intersection: places(slices.intersection(items, keys(2))),
    intersectionBy: slices.intersectionBy(ns, [2], key),
    isUnique: slices.isUnique(items),
    lastIndexOf: slices.lastIndexOf(items, key(1)),
    lastIndexOfSlice: slices.lastIndexOfSlice(items, keys(1)),
    remove: places(slices.remove(items, key(1))),
    removeInPlace: slices.removeInPlace([...items], key(1)),
    replace: places(slices.replace(items, key(2), key(3))),
    replaceInPlace: slices.replaceInPlace([...items], key(1), key(3)),
    singles: slices.singles(ns, key),
    swapRemoveInPlace: slices.swapRemoveInPlace([...items], key(1)),
    symmetricDifference: places(slices.symmetricDifference(items, keys(1, 3))),
    toMap: slices.toMap(ns, (n) => [key(n), n]).size,
    union: places(slices.union(items, keys(2))),
    unionBy: slices.unionBy(ns, [2], key),
    unique: places(slices.unique(items)),
    uniqueBy: slices.uniqueBy(ns, key),
    without: places(slices.without(items, new Set(keys(1)))),
    "Seq.countBy": seq(ns).countBy(key).size,
    "Seq.groupBy": seq(ns).groupBy(key).size,
    "Seq.hashJoin": seq(ns).hashJoin([2], key, key).toArray(),
    "Seq.includes": seq(items).includes(key(2)),
    "Seq.unique": places(seq(items).unique()),
    "Seq.uniqueBy": seq(ns).uniqueBy(key).toArray(),
  };
}

Deno.test("every helper takes a record as it takes a number, bare or in a tuple", () => {
  let calls = 0;
  const point = (n: number) =>
    record(calls++ % 2 ? { x: n, y: [{ n }] } : { y: [{ n }], x: n });
  // Boxed, so that each key has a place of its own among the items.
  const expected = answers((n) => [n]);
  assertEquals([expected.unique, expected.hashJoin], [[0, 1], [[2, 2]]]);
  assertEquals(answers(point), expected);
  assertEquals(answers((n) => ["at", point(n)]), expected);
});

Deno.test("no helper takes a plain object by value", () => {
  const byValue = answers((x) => record({ x }));
  const alike = Object.entries(answers((x) => ({ x }))).filter(([name, got]) =>
    JSON.stringify(got) === JSON.stringify(byValue[name])
  );
  assertEquals(alike, []);
});

Deno.test("records keep their type, and cannot be looked up by a plain object", () => {
  const point = (x: number) => record({ x });
  type Point = ReturnType<typeof point>;
  const points = [point(1), point(1)];
  const tagged = points.map((p) => ["at", p] as const);
  expectTypeOf(slices.unique(points)).toEqualTypeOf<Point[]>();
  expectTypeOf(slices.union(points, points)).toEqualTypeOf<Point[]>();
  expectTypeOf(slices.without(tagged, [["at", point(1)]]))
    .toEqualTypeOf<(readonly ["at", Point])[]>();
  expectTypeOf([...seq([1]).groupBy(point).keys()]).toEqualTypeOf<Point[]>();
  assertEquals(slices.countBy([1, 1], point).get(point(1)), 2);
  assertEquals(slices.indexOf(tagged, ["at", point(1)]), 0);
  // @ts-expect-error: a plain object equals no record
  assertEquals(slices.includes(points, { x: 1 }), false);
  // @ts-expect-error: nor does it inside a tuple
  assertEquals(seq(tagged).includes(["at", { x: 1 }]), false);
  // @ts-expect-error: nor as the key of a group
  assertEquals(slices.groupBy([1], point).get({ x: 1 }), undefined);
});

Deno.test("an empty record is empty, and a record is written with its fields", () => {
  assertEquals(slices.firstNonEmpty([record({}), "next"]), "next");
  assertEquals(slices.joinProse([record({ x: 1 }), 2]), "{ x: 1 } and 2");
});
