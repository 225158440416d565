import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { compare, desc } from "../compare/mod.ts";
import { DTYPES } from "./_dtypes.ts";
import { runWorker } from "./_test_run_worker.ts";
import { namedTypedTuple } from "./named_typed_tuple.ts";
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
