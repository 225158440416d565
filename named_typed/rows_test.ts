// How factories, tables and queues read a row by its fields.
import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { namedTypedTuple, SharedRowQueue, TypedTable } from "./mod.ts";

const Point = namedTypedTuple(["x", "y"], { name: "Point" });
const bad = (value: unknown) => value as never;

/** Every way in for an object. Each gives the items of the row that it made. */
const READERS: Record<string, (row: never) => Iterable<number>> = {
  "fromObject()": (row) => Point.fromObject(row),
  "fromObject() with a map": (row) => Point.fromObject(row, Number),
  "TypedTable.from()": (row) => TypedTable.from(Point, [row]).data,
  "TypedTable.set()": (row) =>
    TypedTable.from(Point, [[0, 0]]).set(0, row).data,
  "SharedRowQueue.tryPush()"(row) {
    const queue = new SharedRowQueue(Point, { capacity: 1 });
    queue.tryPush(row);
    return queue.tryPop()!;
  },
};

for (const [name, read] of Object.entries(READERS)) {
  const table = TypedTable.from(Point, [[2, 1]]);

  Deno.test(`${name} refuses a tuple that has lost its names, and gives the cure`, () => {
    const p = Point([2, 1]);
    for (
      const row of [
        { ...p, y: 9 },
        { ...p },
        { ...p.toSorted(), x: 9 },
        { ...p.slice(1), x: 9 },
        { ...table.at(0), y: 9 },
        { ...Point([0, 0]), y: 9 },
        JSON.parse(JSON.stringify(structuredClone(p))),
      ]
    ) assertThrows(() => read(bad(row)), TypeError, "...tuple.toJSON()");
    assertEquals([...read(bad({ ...p.toJSON(), y: 9 }))], [2, 9]);
    assertEquals([...read(bad({ ...p, x: 8, y: 9 }))], [8, 9]);
  });

  Deno.test(`${name} takes a cursor, and refuses a spread one`, () => {
    const cursor = table.cursor().moveTo(0);
    assertEquals([...read(bad(cursor))], [2, 1]);
    assertThrows(
      () => read(bad({ ...cursor, y: 9 })),
      TypeError,
      "a spread cursor",
    );
    const cured = { ...table.at(cursor.rowIndex)!.toJSON(), y: 9 };
    assertEquals([...read(bad(cured))], [2, 9]);
  });

  Deno.test(`${name} goes by the fields of an object that is iterable or has then()`, () => {
    const vector = {
      y: 2,
      x: 1,
      *[Symbol.iterator]() {
        yield* [this.y, this.x];
      },
    };
    assertEquals([...read(bad(vector))], [1, 2]);
    assertEquals([...read(bad({ x: 1, y: 2, then() {} }))], [1, 2]);
  });
}

Deno.test("fromObject() gives 0 for a field that an object with names lacks", () => {
  const Line = namedTypedTuple(["y"]);
  for (
    const source of [
      { y: 9 },
      { y: 9, x: undefined },
      { y: 9, 0: "a label" },
      Line.of(9),
      TypedTable.from(Line, [[9]]).cursor().moveTo(0),
    ]
  ) assertEquals([...Point.fromObject(source)], [0, 9]);
});

Deno.test("fromObject() refuses memory, which has no fields", () => {
  const { buffer } = Point([1, 2]);
  for (
    const source of [buffer, new DataView(buffer), new Float64Array(buffer)]
  ) {
    assertThrows(
      () => Point.fromObject(bad(source)),
      TypeError,
      "to the factory itself",
    );
  }
});

Deno.test("a collection's size is never taken for a field of that name", () => {
  const File = namedTypedTuple(["size"]);
  const map = new Map([["size", 7]]);
  assertThrows(() => File.fromObject(map), TypeError, "Object.fromEntries");
  assertThrows(() => TypedTable.from(File, [map]), TypeError, "a number");
  assertEquals(TypedTable.from(File, [new Set([7])]).at(0)?.size, 7);
});

Deno.test("a factory says what to write for an object or a DataView", () => {
  assertThrows(() => Point(bad({ x: 1, y: 2 })), TypeError, "use fromObject");
  const view = new DataView(new ArrayBuffer(16));
  assertThrows(() => Point(bad(view)), TypeError, "its buffer and byteOffset");
});

Deno.test("a row that has lost its names changes no table or queue", async () => {
  const row = bad({ ...Point([1, 2]), x: 9 });
  const table = TypedTable.from(Point, [[3, 4]]);
  assertThrows(() => table.push(row), TypeError, 'field "y" is missing');
  assertThrows(() => table.set(0, row), TypeError, 'field "y" is missing');
  const queue = new SharedRowQueue(Point, { capacity: 1 });
  assertThrows(() => queue.pushSync(row), TypeError, "toJSON()");
  await assertRejects(() => queue.push(row), TypeError, "toJSON()");
  assertEquals([[...table.data], queue.size], [[3, 4], 0]);
});
