// What docs/tools.md and docs/threads.md say of JSON, clones and threads.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { inspect } from "node:util";
import * as kit from "@tuplekit/std";
import { parallelMap } from "@tuplekit/std/slices/parallel";

const { Deque, PriorityQueue, SortedMap, TupleMap, TupleSet, desc, record } =
  kit;
const { PriorityMap, SortedSet } = kit;
const Point = kit.namedTypedTuple(["x", "y"]);
const viaJson = (collection) =>
  new collection.constructor(JSON.parse(JSON.stringify(collection)));

test("JSON keeps strings, finite numbers, booleans, null and arrays", () => {
  const entries = [[["a", 1.5, [true, null]], "b"]];
  for (
    const Class of [
      TupleMap,
      TupleSet,
      SortedMap,
      SortedSet,
      Deque,
      PriorityQueue,
      PriorityMap,
    ]
  ) {
    assert.deepEqual([...viaJson(new Class(entries))], entries);
  }
});

test("JSON loses every other kind", () => {
  const back = (...keys) => [...viaJson(new TupleSet(keys))];
  assert.deepEqual(back([null], [undefined], [NaN], [Infinity]), [[null]]);
  assert.deepEqual(back(new Date(0)), ["1970-01-01T00:00:00.000Z"]);
  assert.throws(() => back([1n]), TypeError);
  for (const key of [Uint8Array.of(1), record({ a: 1 }), desc(1)]) {
    assert.ok(!viaJson(new TupleSet([key])).has(key));
  }
  assert.deepEqual(back(new TupleSet([1])), [[1]]);
});

function rowQueue(...rows) {
  const queue = new kit.SharedRowQueue(Point, { capacity: 1 });
  for (const row of rows) queue.tryPush(row);
  return queue;
}

/** How to make each collection, some items for it, and its `$contents` then. */
const COLLECTIONS = {
  TupleMap: [
    (items) => new TupleMap(items),
    [[[1n], NaN]],
    new Map([[[1n], NaN]]),
  ],
  TupleSet: [
    (items) => new TupleSet(items),
    [[new Date(0)]],
    new Set([[new Date(0)]]),
  ],
  SortedMap: [(items) => new SortedMap(items), [[2, "b"], [1, "a"]], [
    [1, "a"],
    [2, "b"],
  ]],
  SortedSet: [(items) => new SortedSet(items), [[2], [1]], [[1], [2]]],
  KeyedTuple: [(items) => new kit.KeyedTuple(items), ["a", { b: 1 }], ["a", {
    b: 1,
  }]],
  Deque: [(items) => new Deque(items), [2, 1], [2, 1]],
  PriorityQueue: [(items) => new PriorityQueue(items), [2, 1], [1, 2]],
  PriorityMap: [
    (items) => new PriorityMap(items),
    [[["a"], 2]],
    new Map([[["a"], 2]]),
  ],
  TypedTable: [(rows) => kit.TypedTable.from(Point, rows), [[1, 2]], [{
    x: 1,
    y: 2,
  }]],
  SharedRowQueue: [(rows) => rowQueue(...rows), [[1, 2]], [{ x: 1, y: 2 }]],
};

for (const [kind, [make, items, $contents]] of Object.entries(COLLECTIONS)) {
  test(`structuredClone() and spreading carry the contents of a ${kind}`, () => {
    const collection = make(items);
    assert.deepEqual(structuredClone(collection), { $contents });
    assert.deepEqual({ ...collection }, { $contents });
    assert.notEqual(collection.$contents, collection.$contents);
  });

  test(`printing and JSON leave out the $contents of a ${kind}`, () => {
    const text = inspect(make(items)) + JSON.stringify(make([]));
    assert.ok(!text.includes("$contents"), text);
  });

  test(`Object.assign() onto a ${kind} throws nothing and changes nothing`, () => {
    assert.deepEqual(Object.assign(make([]), make(items)), make([]));
    assert.deepEqual(Object.assign(make(items), make([])), make(items));
  });
}

test("structuredClone() throws for a function in a collection, as in an array", () => {
  const entries = [[1, Math.abs]];
  for (
    const holder of [
      entries,
      new TupleMap(entries),
      new SortedMap(entries),
      new Deque(entries),
    ]
  ) {
    assert.throws(() => structuredClone(holder), { name: "DataCloneError" });
  }
});

test("a thread gets values without their class, which can be put back", async () => {
  const module = "data:text/javascript,export default (x) => x";
  const table = kit.TypedTable.from(Point, [[1, 2], [3, 4]]);
  const [tuple, bytes, fields, wrapper, point, moved, map, view, slice] =
    await parallelMap([
      kit.tuple(1),
      Buffer.from("ab"),
      record({ a: 1 }),
      desc(1),
      Point([1, 2]),
      Point([2, 1]).sort().toJSON(),
      new TupleMap([[[1], 2]]),
      table.at(1),
      table.at(1).slice(),
    ], { module });
  assert.ok(!Object.isFrozen(tuple) && kit.equals(tuple, kit.tuple(1)));
  assert.equal(bytes.toString("hex"), "97,98");
  assert.equal(Buffer.from(bytes).toString("hex"), "6162");
  assert.ok(!kit.isRecord(fields));
  assert.ok(kit.equals(record(fields), record({ a: 1 })));
  assert.deepEqual(wrapper, { value: 1 });
  assert.deepEqual([point.y, Point(point).y], [undefined, 2]);
  assert.equal(Point.fromObject(moved).x, 2);
  assert.deepEqual(map, { $contents: new Map([[[1], 2]]) });
  assert.equal(view.buffer.byteLength, table.buffer.byteLength);
  assert.equal(slice.buffer.byteLength, 16);

  for (const item of [Math.abs, Symbol(), Promise.resolve()]) {
    await assert.rejects(parallelMap([item], { module }), TypeError);
  }
});

test("the cause of an error from a thread keeps its message, and no fields", async () => {
  const module = `data:text/javascript,export default () => {
    throw new Error("a", { cause: Object.assign(new Error("b"), { code: 1 }) })
  }`;
  const { cause } = await parallelMap([1], { module }).catch((error) => error);
  assert.deepEqual([cause.message, cause.code], ["b", undefined]);
});
