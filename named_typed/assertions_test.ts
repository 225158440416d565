// What assertion libraries, printers and a second copy of the package see.
import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import nodeAssert from "node:assert";
import { inspect } from "node:util";
import { INSPECT } from "../internal/_inspect.ts";
import { secondCopy } from "../internal/_test_second_copy.ts";
import { check } from "../internal/_test_values.ts";
import { type desc, equals } from "../compare/mod.ts";
import { namedTypedTuple, SharedRowQueue, TypedTable } from "./mod.ts";

const Point = namedTypedTuple(["x", "y"], { name: "Point" });
const Space = namedTypedTuple(["x", "y", "z"]);

function assertVerdict(a: unknown, b: unknown, equal: boolean): void {
  if (equal) {
    nodeAssert.deepStrictEqual(a, b);
    nodeAssert.deepEqual(a, b);
  } else {
    nodeAssert.notDeepStrictEqual(a, b);
    nodeAssert.notDeepEqual(a, b);
  }
}

const rows = fc.array(fc.tuple(fc.nat(1), fc.nat(1)), { maxLength: 2 });

Deno.test("assertions go by the rows of tables and cursors, whatever their history", () => {
  check(fc.property(rows, rows, fc.boolean(), (a, b, shared) => {
    const fresh = TypedTable.from(Point, a);
    const worn = new TypedTable(Point, { shared });
    for (const row of [...b, [7, 7]]) worn.push(row);
    worn.pop();
    assertVerdict(fresh, worn, equals(a, b));
    assertVerdict(fresh.cursor(), worn.cursor(), equals(a, b));
  }));
  const table = TypedTable.from(Point, [[1, 2], [3, 4]]);
  assertVerdict(table.cursor().moveTo(0), table.cursor().moveTo(1), false);
  const Size = namedTypedTuple(["w", "h"]);
  assertVerdict(table, TypedTable.from(Size, [[1, 2], [3, 4]]), false);
  assertEquals<unknown>(structuredClone(table), { $contents: table.toJSON() });
});

Deno.test("assertions go by the rows of queues, and take none", () => {
  check(fc.property(rows, rows, fc.nat(7), (a, b, earlier) => {
    const fresh = new SharedRowQueue(Point, { capacity: 2 });
    const worn = new SharedRowQueue(Point, { capacity: 3 });
    for (let i = 0; i < earlier; i++) worn.tryPush([7, 7]), worn.tryPop();
    for (const row of a) fresh.tryPush(row);
    for (const row of b) worn.tryPush(row);
    assertVerdict(fresh, worn, equals(a, b));
    worn.close();
    assertVerdict(fresh, worn, equals(a, b));
    assertEquals([...worn].map((row) => [...row]), b);
  }));
});

Deno.test("an assertion leaves out a row that another thread is still writing", () => {
  const queue = new SharedRowQueue(Point, { capacity: 4 });
  queue.tryPush([1, 2]);
  // A producer has claimed the next slot, and not yet stamped it.
  new Int32Array(queue.buffer)[32]!++;
  assertEquals<unknown>({ ...queue }, { $contents: [{ x: 1, y: 2 }] });
});

Deno.test("assertions tell a reordered tuple from another with the same items", () => {
  assertVerdict(Point([2, 1]).sort(), Point([1, 2]), false);
  assertVerdict(Point([2, 1]).toReversed(), Point([1, 2]), false);
  assertVerdict(Point([2, 1]).subtuple().sort(), Point([1, 2]), false);
  assertVerdict(Point([2, 1]).sort().subtuple(), Point([1, 2]), false);
  assertVerdict(Space([2, 1, 3]).sort(), Space([1, 3, 2]).sort(), false);
  assertVerdict(Point([2, 1]).sort(), Point([2, 1]).toReversed(), true);
  assertVerdict(Point([2, 1]).sort().reverse(), Point([2, 1]), true);
});

Deno.test("assertions take a row, a subtuple and a copy for equal", () => {
  const table = TypedTable.from(Point, [[1, 2], [3, 4]]);
  assertVerdict([...table], [Point([1, 2]), Point([3, 4])], true);
  assertVerdict(table.at(0), table.at(1), false);
  const p = Space([1, 2, 3]);
  assertVerdict(p.subtuple(), p, true);
  assertVerdict(p.subtuple(1), p.slice(1), true);
  assertEquals(Object.keys(table.at(0)!), ["0", "1"]);
});

Deno.test("a field may be called $contents", () => {
  const p = namedTypedTuple(["$contents", "y"]).of(2, 1).sort();
  assertEquals([p.$contents, p.subtuple().$contents], [2, 2]);
});

Deno.test("what assertions see does not show in printing or JSON", () => {
  const queue = new SharedRowQueue(Point, { capacity: 1 });
  queue.tryPush([1, 2]);
  class Tagged extends SharedRowQueue<"x" | "y"> {
    tag = 1;
  }
  const table = TypedTable.from(Point, [[1, 2]]);
  for (
    const [value, text, json] of [
      [queue, "SharedRowQueue {}", "{}"],
      [new Tagged(Point, { capacity: 1 }), "Tagged { tag: 1 }", '{"tag":1}'],
      [table, "TypedTable(1) [\n  Point(x=1, y=2)\n]", '[{"x":1,"y":2}]'],
      [Point([2, 1]).sort(), "Point(x=2, y=1)", '{"x":2,"y":1}'],
    ] as const
  ) assertEquals([inspect(value), JSON.stringify(value)], [text, json]);
  const cursor = table.cursor();
  assert(!(inspect(cursor) + JSON.stringify(cursor)).includes("$contents"));
});

Deno.test("the inspect hooks need no third argument, which Vitest leaves out", () => {
  const call = (value: object) =>
    Reflect.get(value, INSPECT).call(value, 2, {});
  assertEquals(call(Point([1, 2])), "Point(x=1, y=2)");
  assertEquals(call(new TypedTable(Point)), "TypedTable(0) []");
  const queue = new SharedRowQueue(Point, { capacity: 1 });
  assertEquals(inspect(call(queue)), "SharedRowQueue {}");
});

Deno.test("tuples, tables and desc() of a second copy work, and its factories are refused", async () => {
  const [other, compare] = await secondCopy<
    [typeof import("./mod.ts"), { desc: typeof desc }]
  >("named_typed/mod.ts", "compare/mod.ts");
  const Theirs = other.namedTypedTuple(["x", "y"], { name: "Theirs" });
  const sorted = Theirs([2, 1]).sort();
  for (
    const p of [Point(sorted), Point.from(sorted), Point.fromObject(sorted)]
  ) {
    assertEquals(p.toJSON(), { x: 2, y: 1 });
  }
  const theirs = other.TypedTable.from(Theirs, [[1, 5]]);
  const table = TypedTable.from(Point, theirs);
  nodeAssert.deepEqual(table, TypedTable.wrap(Point, theirs.toHandle()));
  table.push(sorted);
  assertEquals([...table.sortBy(compare.desc("x")).data], [2, 1, 1, 5]);
  for (
    const call of [
      () => new TypedTable(Theirs),
      () => new SharedRowQueue(Theirs, { capacity: 1 }),
    ]
  ) assertThrows(call, TypeError, "Theirs does not come from this copy");
});

Deno.test("Object.assign() copies the items of a reordered tuple, and nothing else", () => {
  const target = Object.assign(Point(), Point([2, 1]).sort());
  assertEquals(Object.keys(target), ["0", "1"]);
  assertVerdict(target, Point([1, 2]), true);
});

Deno.test("a cursor prints and serializes as its row", () => {
  const table = TypedTable.from(Point, [[1, 2], [3, 4]]);
  const cursor = table.cursor();
  const shown = () => [`${cursor}`, inspect(cursor), JSON.stringify(cursor)];
  const nowhere = "TableCursor(not on a row)";
  assertEquals(shown(), [nowhere, nowhere, "null"]);
  cursor.moveTo(1);
  assertEquals(shown(), [
    "Point(x=3, y=4)",
    "Point(x=3, y=4)",
    '{"x":3,"y":4}',
  ]);
  cursor.moveNext();
  table.push([5, 6]);
  assertEquals(shown(), [nowhere, nowhere, "null"]);
  cursor.moveNext();
  table.clear();
  assertEquals(shown(), [nowhere, nowhere, "null"]);
});

Deno.test("toJSON() shows the names that assertions can miss", () => {
  const parent = Point([2, 1]);
  const view = parent.subtuple();
  parent.sort();
  assertVerdict(view, Point([1, 2]), true);
  assertVerdict(view.toJSON(), Point([1, 2]).toJSON(), false);
  const size = namedTypedTuple(["w", "h"]).of(1, 2);
  nodeAssert.deepEqual(size, Point([1, 2]));
  assertVerdict(size.toJSON(), Point([1, 2]).toJSON(), false);
});
