// What docs/tools.md and docs/threads.md say of JSON, clones and threads.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import * as kit from "@tuplekit/std";
import { parallelMap } from "@tuplekit/std/slices/parallel";

const { Deque, PriorityQueue, SortedMap, TupleMap, TupleSet, desc, record } =
  kit;
const Point = kit.namedTypedTuple(["x", "y"]);
const viaJson = (collection) =>
  new collection.constructor(JSON.parse(JSON.stringify(collection)));

test("JSON keeps strings, finite numbers, booleans, null and arrays", () => {
  const entries = [[["a", 1.5, [true, null]], "b"]];
  for (const Class of [TupleMap, TupleSet, SortedMap, Deque, PriorityQueue]) {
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

test("structuredClone() carries the contents of every collection", () => {
  const rows = new kit.SharedRowQueue(Point, { capacity: 1 });
  rows.tryPush([1, 2]);
  for (
    const [collection, $contents] of [
      [new TupleMap([[[1n], NaN]]), new Map([[[1n], NaN]])],
      [new TupleSet([[new Date(0)]]), new Set([[new Date(0)]])],
      [new SortedMap([[2, "b"], [1, "a"]]), [[1, "a"], [2, "b"]]],
      [new kit.KeyedTuple(["a", { b: 1 }]), ["a", { b: 1 }]],
      [new Deque([2, 1]), [2, 1]],
      [new PriorityQueue([2, 1]), [1, 2]],
      [kit.TypedTable.from(Point, [[1, 2]]), [{ x: 1, y: 2 }]],
      [rows, [{ x: 1, y: 2 }]],
    ]
  ) assert.deepEqual(structuredClone(collection), { $contents });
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
