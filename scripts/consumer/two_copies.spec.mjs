// Values of one copy of the package, in the functions of another.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import * as kit from "@tuplekit/std";

const other = createRequire(import.meta.url)(
  "./node_modules/@tuplekit/std/dist/cjs/mod.js",
);
const english = new Intl.Collator("en");
const ENTRIES = [[[1, "a"], 1], [[2, "b"], 2]];

test("each copy has its own classes and intern pool", () => {
  assert.ok(!(new other.TupleMap() instanceof kit.TupleMap));
  assert.notEqual(other.intern(1, 2), kit.intern(1, 2));
  assert.equal(kit.intern(other.intern(1))[0], kit.intern(1));
});

for (const kind of ["TupleMap", "SortedMap"]) {
  test(`map helpers give a ${kind} that finds its keys`, () => {
    const map = new other[kind](ENTRIES);
    for (
      const result of [
        kit.mapValues(map, (n) => n),
        kit.copyMap(map),
        kit.filterEntries(map, () => true),
        kit.pickKeys(map, [[1, "a"]]),
        kit.omitKeys(map, [[2, "b"]]),
        kit.mergeMaps(map, new kit.TupleMap([[[3, "c"], 3]])),
        kit.invertMap(new other[kind]([[1, [1, "a"]]]))[0],
      ]
    ) {
      assert.equal(result[Symbol.toStringTag], kind);
      assert.equal(result.get([1, "a"]), 1);
    }
    assert.ok(kit.hasKeys(map, [[2, "b"]]));
    assert.ok(kit.mapsEqual(map, new kit[kind](ENTRIES)));
    assert.ok(kit.deepEquals(map, new kit[kind](ENTRIES)));
    assert.ok(!kit.deepEquals(map, new kit[kind]([ENTRIES[0], [[2, "b"], 3]])));
    assert.equal(new kit[kind](map).get([2, "b"]), 2);
  });
}

test("a map helper keeps the comparator of a SortedMap", () => {
  const compare = (a, b) => b - a;
  const map = new other.SortedMap([[1, "a"], [2, "b"]], { compare });
  assert.deepEqual([...kit.mapValues(map, String).keys()], [2, 1]);
});

for (const kind of ["TupleSet", "SortedSet"]) {
  test(`the set algebra of a ${kind} compares members by value`, () => {
    const ours = new kit[kind]([[1], [2]]);
    for (const Theirs of [other.TupleSet, other.SortedSet]) {
      const theirs = new Theirs([[2], [3]]);
      assert.deepEqual([...ours.union(theirs)], [[1], [2], [3]]);
      assert.deepEqual([...ours.intersection(theirs)], [[2]]);
      assert.deepEqual([...ours.difference(theirs)], [[1]]);
      assert.ok(new kit[kind]([[3]]).isSubsetOf(theirs));
      assert.ok(!ours.isDisjointFrom(theirs));
    }
  });
}

for (const kind of ["SortedSet", "PriorityMap"]) {
  test(`a ${kind} is copied from and compared with one of the other copy`, () => {
    const theirs = new other[kind](ENTRIES);
    assert.deepEqual([...kit[kind].from(theirs)], ENTRIES);
    assert.ok(kit.deepEquals(theirs, new kit[kind](ENTRIES)));
    assert.ok(
      !kit.deepEquals(theirs, new kit[kind]([ENTRIES[0], [[2, "b"], 3]])),
    );
  });
}

const KEYS = {
  "a record": (copy, n) => copy.record({ at: [n], by: { name: "a" } }),
  "desc()": (copy, n) => copy.desc([n, "a"]),
  "nullsFirst()": (copy, n) => copy.nullsFirst(n),
  "nullsLast()": (copy, n) => copy.nullsLast(copy.desc(n)),
  "a record that holds desc()": (copy, n) => copy.record({ n: copy.desc(n) }),
  "a Deque": (copy, n) => new copy.Deque([n, "a"]),
};

for (const [what, make] of Object.entries(KEYS)) {
  test(`${what} is one key in both copies`, () => {
    const [ours, theirs] = [make(kit, 1), make(other, 1)];
    assert.ok(kit.equals(ours, theirs) && other.equals(ours, theirs));
    assert.ok(!kit.equals(ours, make(other, 2)));
    assert.equal(kit.hash(theirs), kit.hash(ours));
    // Enough keys that they are found by their hash.
    const map = new kit.TupleMap(
      kit.range(0, 100).map((n) => [[make(kit, n)], n]),
    );
    assert.equal(map.get([make(other, 42)]), 42);
    assert.equal(kit.unique([ours, theirs]).length, 1);
  });
}

test("a record is known in the other copy", () => {
  assert.ok(kit.isRecord(other.record({ a: 1 })));
  assert.equal(
    kit.intern(other.record({ a: 1 })),
    kit.intern(kit.record({ a: 1 })),
  );
});

test("wrappers of both copies sort together", () => {
  const texts = ["b", null, "a", "C"];
  const sorted = (keyOf) =>
    kit.sortBy(
      texts,
      (text) => [keyOf(texts.indexOf(text) % 2 ? kit : other, text)],
    );
  assert.deepEqual(sorted((c, text) => c.desc(text)), ["b", "a", "C", null]);
  assert.deepEqual(sorted((c, text) => c.nullsLast(text)), [
    "C",
    "a",
    "b",
    null,
  ]);
  assert.deepEqual(
    sorted((c, text) => c.nullsFirst(kit.desc(c.collated(text, english)))),
    [null, "C", "b", "a"],
  );
});

test("desc() of the other copy has the same bytes, and sorts a table", () => {
  assert.deepEqual(
    kit.encodeKey([other.desc("a")]),
    kit.encodeKey([kit.desc("a")]),
  );
  const Point = kit.namedTypedTuple(["x"]);
  const table = kit.TypedTable.from(Point, [[1], [2]]).sortBy(other.desc("x"));
  assert.equal(table.at(0).x, 2);
});

test("a cursor read by the other copy goes on with a scan", () => {
  const keys = ["al", "alf", "bo"].map((name) => [1, kit.desc(name)]);
  const after = other.keyFromText(kit.keyToText(keys[1]));
  const rest = new kit.SortedSet(keys).prefix([1], {
    after,
    startsWith: other.desc("al"),
  });
  assert.deepEqual([...rest], [keys[0]]);
});

test("a KeyedTuple holds one of the other copy", () => {
  const nested = new kit.KeyedTuple([new other.KeyedTuple([{ a: 1 }])]);
  assert.equal(nested.findValue(0).findValue("a"), 1);
});

test("a table takes the rows of the other copy by their fields", () => {
  const row = other.namedTypedTuple(["x", "y"])([2, 1]).sort();
  const table = kit.TypedTable.from(kit.namedTypedTuple(["x", "y"]), [row]);
  assert.deepEqual(table.toJSON(), [{ x: 2, y: 1 }]);
});
