import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { check } from "../../internal/_test_values.ts";
import { compare, desc, nullsLast } from "../../compare/mod.ts";
import { record } from "../../tuple/mod.ts";
import { DTYPES } from "../_dtypes.ts";
import { runWorker } from "../_test_run_worker.ts";
import { namedTypedTuple } from "../tuple/named_typed_tuple.ts";
import type { TableHandle } from "./table_types.ts";
import { TypedTable } from "./typed_table.ts";

const Point = namedTypedTuple(["x", "y"], { name: "Point" });
const sample = () => TypedTable.from(Point, [[1, 2], [3, 4]]);

Deno.test("TypedTable behaves as an array of rows under any sequence of operations", () => {
  const name = fc.constantFrom(
    "push",
    "push",
    "push",
    "pop",
    "set",
    "view",
    "cursor",
    "sort",
    "column",
    "trim",
    "reserve",
    "wrap",
  );
  const steps = fc.array(fc.tuple(name, fc.nat(4), fc.nat(99)), {
    maxLength: 60,
    size: "max",
  });
  check(
    fc.property(
      fc.constantFrom(...DTYPES),
      fc.boolean(),
      steps,
      (dtype, shared, steps) => {
        const Row = namedTypedTuple(["x", "y"], { dtype });
        let table = new TypedTable(Row, { shared });
        const model: { x: number; y: number }[] = [];
        for (const [name, x, y] of steps) {
          const i = y % model.length - x % 2 * model.length;
          if (name === "push") {
            assertEquals(
              table.push([[x, y], { y, x }, Row([x, y]).reverse()][y % 3]!),
              model.push({ x, y }),
            );
          } else if (name === "pop") {
            assertEquals(
              table.pop()?.toJSON(),
              model.pop(),
            );
          } else if (name === "trim") {
            assertEquals(
              table.trim().buffer.byteLength,
              model.length * Row().byteLength,
            );
          } else if (name === "reserve") {
            assert(
              table.reserve(y).capacity >= y,
            );
          } else if (name === "wrap") {
            table = TypedTable.wrap(
              Row,
              structuredClone(table.toHandle()),
            );
          } else if (name === "sort") {
            table.sortBy(desc("x"));
            model.sort((a, b) => b.x - a.x);
          } else if (name === "column") {
            table.setColumn("y", table.column("y").reverse());
            model.map((row) => row.y).reverse().forEach((y, i) =>
              model[i]!.y = y
            );
          } else if (model.length > 0) {
            if (name === "set") table.set(i, [x, model.at(i)!.y]);
            else if (name === "view") table.at(i)!.x = x;
            else table.cursor().moveTo(i).x = x;
            model.at(i)!.x = x;
          }
        }
        assertEquals(table.toJSON(), model);
        const scanned = [];
        for (const row = table.cursor(); row.moveNext();) {
          scanned[row.rowIndex] = { x: row.x, y: row.y };
        }
        assertEquals(scanned, model);
        assertEquals(table.buffer instanceof SharedArrayBuffer, shared);
      },
    ),
  );
});

Deno.test("TypedTable.sortBy() orders as compare does, NaN included", () => {
  const number = fc.constantFrom(0, -0, 1, NaN, -Infinity);
  check(fc.property(fc.array(fc.tuple(number, number)), (rows) => {
    assertEquals(
      [...TypedTable.from(Point, rows).sortBy().data],
      rows.toSorted(compare).flat(),
    );
    const expected = rows.toSorted((a, b) =>
      compare([a[1], b[0]], [b[1], a[0]])
    );
    assertEquals(
      [...TypedTable.from(Point, rows).sortBy("y", desc("x")).data],
      expected.flat(),
    );
  }));
});

Deno.test("TypedTable's growth leaves views behind, and takes cursors along", () => {
  const table = sample();
  const [view, cursor] = [table.at(0)!, table.cursor().moveTo(0)];
  table.push(view);
  cursor.x = 9;
  assertEquals([view.x, [...table.column("x")]], [1, [9, 3, 1]]);
  assert(view instanceof Point);
});

Deno.test("TypedTable's buffer holds the rows one after another, and nothing else", () => {
  const Row = namedTypedTuple(["x", "y"], { dtype: "int16" });
  const bytes = Uint8Array.of(1, 0, 0xfe, 0xff, 0, 1, 4, 0);
  assertEquals(
    new Uint8Array(TypedTable.from(Row, [[1, -2], [256, 4]]).buffer),
    bytes,
  );
  const table = TypedTable.wrap(Row, bytes.buffer, {
    byteOffset: 2,
    length: 1,
  });
  assertStrictEquals(table.buffer, bytes.buffer);
  table.push([7, 7]);
  assertEquals([[...table.data], bytes[6]], [[-2, 256, 7, 7], 4]);
});

Deno.test("TypedTable can be moved to a worker and back, or shared with it", async () => {
  const table = sample();
  const handle = table.toHandle();
  const back = await runWorker<TableHandle>({ job: "table", handle }, [
    handle.buffer as ArrayBuffer,
  ]);
  assertEquals([...TypedTable.wrap(Point, back).data], [3, 2, 7, 4]);
  assertThrows(() => table.at(0), TypeError, "transferred");
  assertThrows(() => table.push([1, 2]), TypeError, "transferred");

  const shared = TypedTable.from(Point, [[1, 2]], { shared: true });
  await runWorker({ job: "table", handle: shared.toHandle() });
  assertEquals(shared.at(0)!.x, 3);
});

Deno.test("TypedTable prints its first rows, and clear() keeps its room", () => {
  const table = sample();
  assertEquals(
    Deno.inspect(table),
    "TypedTable(2) [\n  Point(x=1, y=2),\n  Point(x=3, y=4)\n]",
  );
  while (table.push([0, 0]) < 25);
  assert(Deno.inspect(table).endsWith("... 5 more\n]"));
  table.clear();
  assertEquals([Deno.inspect(table), table.capacity, table.at(0)], [
    "TypedTable(0) []",
    32,
    undefined,
  ]);
});

Deno.test("bad input to TypedTable gets a clear error, and changes nothing", () => {
  const table = sample();
  const bad = (value: unknown) => value as never;
  for (
    const [call, Kind, cause] of [
      [() => new TypedTable(bad(["x"])), TypeError, "factory"],
      [
        () => new TypedTable(Point, { capacity: 1e9 }),
        RangeError,
        "100 million",
      ],
      [() => new TypedTable(Point, { shared: bad(1) }), TypeError, "boolean"],
      [() => TypedTable.from(Point, bad(null)), TypeError, "iterable"],
      [
        () => TypedTable.wrap(Point, bad(new Float64Array(2))),
        TypeError,
        "a buffer",
      ],
      [
        () => TypedTable.wrap(Point, new ArrayBuffer(24)),
        RangeError,
        "whole rows",
      ],
      [
        () => TypedTable.wrap(Point, new ArrayBuffer(24), { byteOffset: 4 }),
        RangeError,
        "multiple of 8",
      ],
      [
        () => TypedTable.wrap(Point, new ArrayBuffer(24), { length: 2 }),
        RangeError,
        "32 bytes",
      ],
      [
        () => TypedTable.wrap(namedTypedTuple(["y", "x"]), table.toHandle()),
        TypeError,
        "rows must be",
      ],
      [() => table.push([1]), RangeError, "takes 2"],
      [() => table.push(bad(1)), TypeError, "the row"],
      [() => table.set(0, bad({ x: 9 })), TypeError, 'field "y"'],
      [() => table.set(2, [0, 0]), RangeError, "length is 2"],
      [() => table.at(0.5), RangeError, "integer"],
      [() => table.setColumn("x", [9, bad("9")]), TypeError, "a number"],
      [() => table.setColumn("x", [9]), RangeError, "takes 2"],
      [() => table.sortBy(bad("z")), RangeError, "one of x, y"],
      [() => table.column(bad(0)), TypeError, "one of x, y"],
      [() => table.cursor().y, RangeError, "not on a row"],
      [() => table.cursor().y = 1, RangeError, "not on a row"],
      [() => table.at(0)!.reverse(), TypeError, "toReversed"],
      [() => table.at(0)!.subtuple().sort(), TypeError, "toSorted"],
      [
        () => new TypedTable(namedTypedTuple(["moveTo"])).cursor(),
        RangeError,
        "hide",
      ],
    ] as const
  ) assertThrows(call, Kind, cause);
  assertEquals([...table.data], [1, 2, 3, 4]);
});

Deno.test("TypedTable.wrap() never takes a handle's spare room for rows", () => {
  const table = new TypedTable(Point, { capacity: 8 });
  table.push([1, 2]);
  const handle = table.toHandle();
  assertEquals(TypedTable.wrap(Point, handle, { length: undefined }).length, 1);
  for (const options of [{ length: 3 }, { byteOffset: 16 }]) {
    assertThrows(
      () => TypedTable.wrap(Point, handle, options),
      TypeError,
      "a handle has its own",
    );
  }
});

Deno.test("TypedTable reads an object by its fields, though it has a length", () => {
  const roads = [{ x: 1, y: 2, length: 5 }, { x: 3, y: 4, length: 2 }];
  assertEquals([...TypedTable.from(Point, roads).column("y")], [2, 4]);
});

Deno.test("TypedTable.reserve() before every few pushes copies each row only a few times", () => {
  const table = new TypedTable(Point);
  let copied = 0;
  while (table.length < 20_000) {
    const { buffer, length } = table;
    if (table.reserve(length + 10).buffer !== buffer) copied += length;
    for (let i = 0; i < 10; i++) table.push([i, i]);
  }
  assert(copied < 2 * table.length, `${copied} rows were copied`);
  assertEquals(new TypedTable(Point).reserve(3).capacity, 3);
  assertEquals(sample().reserve(100).capacity, 100);
});

Deno.test("a cursor waits at the end, and then finds every row pushed since", () => {
  check(fc.property(fc.array(fc.boolean(), { size: "+1" }), (steps) => {
    const table = new TypedTable(Point);
    const cursor = table.cursor();
    let next = 0;
    for (const pushes of steps) {
      if (pushes) table.push([table.length, 0]);
      else if (next < table.length) {
        assert(cursor.moveNext());
        assertEquals([cursor.x, cursor.rowIndex], [next, next++]);
      } else {
        assertEquals([cursor.moveNext(), cursor.rowIndex], [false, next]);
        assertThrows(() => cursor.y, RangeError, "not on a row");
      }
    }
  }));
});

Deno.test("a cursor at the end writes nothing, and moveTo() starts it again", () => {
  const table = sample();
  const cursor = table.cursor();
  while (cursor.moveNext());
  table.push([5, 6]);
  assertThrows(() => cursor.x = 9, RangeError, "not on a row");
  assert(cursor.moveTo(0).moveNext());
  assertEquals([cursor.x, [...table.column("x")]], [3, [1, 3, 5]]);
});

Deno.test("whatever uses a transferred buffer says so", () => {
  const table = sample();
  const cursor = table.cursor().moveTo(0);
  const buffer = table.buffer as ArrayBuffer;
  structuredClone(buffer, { transfer: [buffer] });
  for (
    const call of [
      () => cursor.x,
      () => cursor.x = 1,
      () => table.toJSON(),
      () => Point(buffer),
      () => TypedTable.wrap(Point, buffer),
    ]
  ) assertThrows(call, TypeError, "transferred");
  assertEquals(TypedTable.wrap(Point, new ArrayBuffer(0)).length, 0);
});

Deno.test("a buffer is known by what it is, and not by its tag or realm", () => {
  const tagged = <T extends object>(object: T, value: string) =>
    Object.defineProperty(object, Symbol.toStringTag, { value });
  for (
    const [buffer, shared] of [
      [tagged(new ArrayBuffer(16), "SharedArrayBuffer"), false],
      [tagged(new SharedArrayBuffer(16), "Memory"), true],
      [runInNewContext("new ArrayBuffer(16)"), false],
    ]
  ) {
    assertStrictEquals(Point(buffer as ArrayBuffer).buffer, buffer);
    const grown = TypedTable.wrap(Point, buffer).reserve(2);
    assertEquals(grown.buffer instanceof SharedArrayBuffer, shared);
  }
  const fake = tagged({ byteLength: 16 }, "ArrayBuffer") as ArrayBuffer;
  assertThrows(() => Point(fake), TypeError, "an array or an iterable");
  assertThrows(() => TypedTable.wrap(Point, fake), TypeError, "a buffer");
});

Deno.test("TypedTable's errors name the real cause, and say what to write", () => {
  const table = sample();
  const bad = (value: unknown) => value as never;
  const late = Promise.resolve({ x: 1, y: 2 });
  const handle = { ...table.toHandle(), dtype: Object.create(null) };
  for (
    const [call, cause] of [
      [() => table.column(bad("x\u200b")), 'got the string "x\\u200b"'],
      [
        () => new TypedTable(namedTypedTuple(["\ufeffx"])).push(bad({ x: 1 })),
        'field "\\ufeffx"',
      ],
      [() => table.push(bad({ y: 2, length: 5 })), 'field "x"'],
      [() => table.push(bad(late)), "Await it first"],
      [() => Point.fromObject(bad(late)), "Await it first"],
      [() => table.push([bad(new Decimal(1)), 2]), "Number(value)"],
      [() => table.setColumn("x", bad(new Set([1, 2]))), "Array.from(values)"],
      [() => table.sortBy(bad(nullsLast("x"))), "or desc(field)"],
      [() => table.set(1e300, [0, 0]), "length is 2"],
      [() => TypedTable.wrap(Point, handle), "a table's handle"],
    ] as const
  ) assertThrows(call, Error, cause);
  assertEquals([table.at(1e300), table.at(-Infinity)], [undefined, undefined]);
});

Deno.test("TypedTable takes a record for a row, and an array-like for a column", () => {
  const table = TypedTable.from(Point, [record({ y: 2, x: 1, length: 2 })]);
  assertEquals([...table.setColumn("y", { length: 1, 0: 7 }).data], [1, 7]);
  assertEquals([...Point.fromObject(record({ y: 2 }))], [0, 2]);
});

Deno.test("TypedTable grows up to the limit where doubling would pass it", () => {
  const Byte = namedTypedTuple(["n"], { dtype: "int8" });
  const table = new TypedTable(Byte, { capacity: 6e7 });
  assertEquals(table.reserve(6e7 + 1).capacity, 1e8);
  assertThrows(() => table.reserve(1e8 + 1), RangeError, "100 million");
});

Deno.test("TypedTable.wrap() takes bytes as a file gives them, and keeps within them", () => {
  const items = Float64Array.of(9, 1, 2, 3, 4, 9, 9);
  const { buffer } = items;
  for (
    const bytes of [
      new Uint8Array(buffer, 8, 32),
      Buffer.from(buffer, 8, 32),
      new DataView(buffer, 8, 32),
    ]
  ) {
    const table = TypedTable.wrap(Point, bytes);
    assertStrictEquals(table.buffer, buffer);
    table.push([5, 6]);
    assertEquals([...table.data], [1, 2, 3, 4, 5, 6]);
    assertEquals([...TypedTable.wrap(Point, bytes, { byteOffset: 16 }).data], [
      3,
      4,
    ]);
    assertThrows(
      () => TypedTable.wrap(Point, bytes, { length: 3 }),
      RangeError,
      "at least 48 bytes, got 32",
    );
  }
  assertEquals([...items], [9, 1, 2, 3, 4, 9, 9]);

  const askew = Buffer.from(new ArrayBuffer(17), 1);
  assertThrows(() => TypedTable.wrap(Point, askew), RangeError, "Wrap a copy");
  assertEquals(TypedTable.wrap(Point, new Uint8Array(askew)).length, 1);

  const gone = [new Uint8Array(buffer), new DataView(buffer)];
  structuredClone(buffer, { transfer: [buffer] });
  for (const bytes of gone) {
    assertThrows(() => TypedTable.wrap(Point, bytes), TypeError, "transferred");
  }
});

Deno.test("TypedTable.wrap() takes no row for a handle", () => {
  assertThrows(
    () => TypedTable.wrap(Point, sample().at(0)!),
    TypeError,
    "a table's handle",
  );
});

Deno.test("new TypedTable() refuses rows or a buffer, which it would drop", () => {
  const make = (options: unknown) => () =>
    new TypedTable(Point, options as never);
  for (const rows of [sample(), new Set([[1, 2]]), [[1, 2]].values()]) {
    assertThrows(make(rows), TypeError, "use TypedTable.from");
  }
  const { buffer } = sample();
  for (const memory of [buffer, { buffer }, sample().toHandle()]) {
    assertThrows(make(memory), TypeError, "use TypedTable.wrap");
  }
  assertThrows(
    () => sample().sortBy(Math.abs as never),
    TypeError,
    "use sortBy on its rows",
  );
});

Deno.test("TypedTable.toJSON() goes through a subclass's iterator and at()", () => {
  class Doubled extends TypedTable<"x" | "y"> {
    override at(index: number) {
      return super.at(index)?.map((n) => n * 2);
    }
  }
  class Backwards extends TypedTable<"x" | "y"> {
    override *[Symbol.iterator]() {
      for (let i = this.length; i-- > 0;) yield this.at(i)!;
    }
  }
  class Plain extends TypedTable<"x" | "y"> {
    override *[Symbol.iterator]() {
      yield* this.toJSON() as never[];
    }
  }
  const stored = [{ x: 1, y: 2 }, { x: 3, y: 4 }];
  for (
    const [Class, shown] of [
      [Doubled, [{ x: 2, y: 4 }, { x: 6, y: 8 }]],
      [Backwards, stored.toReversed()],
      [Plain, stored],
    ] as const
  ) {
    const table = new Class(Point);
    for (const row of stored) table.push(row);
    assertEquals<unknown>(table.toJSON(), shown);
    assertEquals<unknown>({ ...table }, { $contents: stored });
  }
});
