import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { expectTypeOf } from "expect-type";
import { inspect } from "node:util";
import { compare, equals } from "../../compare/mod.ts";
import { TupleMap } from "../../keyed/hash/tuple_map.ts";
import { format, toTuple } from "../../tuple/mod.ts";
import { arrayClassOf, DTYPES } from "../_dtypes.ts";
import type { Dtype, NamedTypedTuple, NamedTypedTupleMethods } from "../mod.ts";
import { namedTypedTuple } from "./named_typed_tuple.ts";

const Point = namedTypedTuple(["x", "y", "z"], { name: "Point" });

Deno.test("namedTypedTuple() makes real typed arrays of every dtype in every form", () => {
  for (const dtype of DTYPES) {
    const Base = arrayClassOf(dtype);
    const Own = namedTypedTuple(["x", "y", "z"], { dtype });
    const size = Base.BYTES_PER_ELEMENT;
    const plain = new Base(4);
    plain.set([1, 2, 3, 4]);
    for (
      const p of [
        Point([2, 3, 4], dtype),
        new Point(new Set([2, 3, 4]), dtype),
        Point({ length: 3, 0: 2, 1: 3, 2: 4 }, dtype),
        Point(Int8Array.of(2, 3, 4), dtype),
        new Point(plain.buffer, size, dtype),
        Point(plain.buffer.slice(size), dtype),
        Own(plain.buffer, size),
        Own.of(2, 3, 4),
        Own.from([2, 3, 4].values()),
        Own.fromObject({ z: 4, y: 3, x: 2 }),
      ]
    ) {
      assertEquals([p.x, p.y, p.z, p.dtype, Object.keys(p)], [2, 3, 4, dtype, [
        "0",
        "1",
        "2",
      ]]);
      assert(p instanceof Base && ArrayBuffer.isView(p));
      assertStrictEquals(Object.getPrototypeOf(p.subarray(1)), Base.prototype);
    }
    assertEquals([...Point(dtype), ...new Own()], [0, 0, 0, 0, 0, 0]);
  }
});

Deno.test("each of many factories reads and writes its own fields", () => {
  const buffer = new SharedArrayBuffer(16);
  for (let i = 0; i < 40; i++) {
    const p = namedTypedTuple(["a", "b"])(buffer);
    p.b = i;
    assertEquals([p.a, p.b, new Float64Array(buffer)[1]], [0, i, i]);
  }
});

Deno.test("from() and fromObject() pass the field and thisArg, and a missing field is 0", () => {
  const calls: unknown[] = [];
  function record(this: unknown, ...args: unknown[]) {
    return calls.push([this, ...args]);
  }
  assertEquals([...Point.from(["a", "b", "c"], record, "t")], [1, 2, 3]);
  assertEquals([...Point.fromObject({ y: "v" }, record, "t")], [0, 4, 0]);
  assertEquals(calls.slice(2), [["t", "c", 2, "z"], ["t", "v", "y"]]);
});

Deno.test("fields and dtypes are in the static type", () => {
  const p = Point([1, 2, 3]);
  expectTypeOf(p.x).toEqualTypeOf<number>();
  expectTypeOf(p).toExtend<Float64Array>();
  expectTypeOf(Point([1, 2, 3], "int8").toSorted()).toExtend<Int8Array>();
  expectTypeOf(p.map((n) => n).with(0, 1).toReversed().x).toEqualTypeOf<
    number
  >();
  expectTypeOf(p.filter(() => true)?.x).toEqualTypeOf<number | undefined>();
  expectTypeOf(p.findField(() => true)).toEqualTypeOf<
    "x" | "y" | "z" | undefined
  >();
  // @ts-expect-error: there is no such field.
  assertEquals(p.nope, undefined);
  const unknown: unknown = p;
  assertEquals(unknown instanceof Point && unknown.y, 2);
});

Deno.test("instanceof holds for a factory's whole tuples only", () => {
  const p = Point([3, 1, 2], "int8");
  const whole: unknown[] = [
    p,
    p.toSorted(),
    p.subtuple(),
    p.filter(() => true),
  ];
  const other: unknown[] = [
    p.slice(1),
    p.subarray(),
    namedTypedTuple(["x", "y", "z"])(),
    null,
    1,
  ];
  assert(whole.every((value) => value instanceof Point));
  assert(!other.some((value) => value instanceof Point));
});

Deno.test("sorting keeps each field's value, however often it is done", () => {
  const p = Point([2, -3, 0]).sort().sort();
  assertEquals([...p], [-3, 0, 2]);
  assertEquals(JSON.stringify(p), '{"x":2,"y":-3,"z":0}');
  assertEquals([[...Point(p)], [...Point.fromObject(p)]], [[2, -3, 0], [
    2,
    -3,
    0,
  ]]);
  assertEquals([...Point([3, NaN, 1]).sort()], [1, 3, NaN]);
});

Deno.test("a comparator that throws leaves the tuple as it was", () => {
  const p = Point([3, 2, 1]);
  let calls = 0;
  assertThrows(
    () => p.sort((a, b) => calls++ ? JSON.parse("") : a - b),
    SyntaxError,
  );
  assertEquals([[...p], p.orderedFields], [[3, 2, 1], ["x", "y", "z"]]);
});

Deno.test("a subtuple and its parent agree on each field when either is reordered", () => {
  const p = Point([1, 2, 3]);
  const tail = p.subtuple(1)!;
  tail.reverse();
  assertEquals([[...p], p.toJSON()], [[1, 3, 2], { x: 1, y: 2, z: 3 }]);
  p.reverse();
  tail.y = 7;
  assertEquals([tail.toJSON(), p.y], [{ y: 7, z: 3 }, 7]);
  assertEquals([...tail.entries()], [[0, "z", 3], [1, "x", 1]]);
});

Deno.test("any number of different parts can be derived", () => {
  const wide = namedTypedTuple([..."abcdefghi"])([0, 1, 2, 3, 4, 5, 6, 7, 8]);
  for (let mask = 1; mask < 300; mask++) {
    const part = wide.filter((n) => mask >> n & 1)!;
    assertEquals(part.fields.map((field) => part[field]), [...part]);
  }
});

Deno.test("tuples print with their names, and work as values and keys", () => {
  const p = Point([2, 1, 3]).sort();
  for (const text of [`${p}`, format(p), inspect(p), Deno.inspect(p)]) {
    assertEquals(text, "Point(x=2, y=1, z=3)");
  }
  assert(
    equals(p, [1, 2, 3]) &&
      equals(Point([1, 2, 3], "uint8"), Uint8Array.of(1, 2, 3)),
  );
  assertEquals([compare(p, Point([1, 2, 4])), toTuple(p)], [-1, [1, 2, 3]]);
  const map = new TupleMap([[p, "found"]]);
  p.x = 9;
  assertEquals(map.get(Point([1, 2, 3])), "found");
  assertEquals([...[...map.keys()][0]!.entries()], [[0, "y", 1], [1, "x", 2], [
    2,
    "z",
    3,
  ]]);
});

Deno.test("namedTypedTuple() refuses a field that would hide a member or an index", () => {
  for (
    const field of [
      "name",
      "fields",
      "length",
      "0",
      "-0",
      "1.5",
      "NaN",
      "map",
      "buffer",
      "__proto__",
      "constructor",
      "toHex",
    ]
  ) {
    assertThrows(() => namedTypedTuple([field]), RangeError, "reserved");
  }
  assertEquals(namedTypedTuple(["01", "a b"]).of(1, 2).toJSON(), {
    "01": 1,
    "a b": 2,
  });
});

Deno.test("bad input to a factory or a tuple gets a clear error", () => {
  const p = Point();
  const bad = (value: unknown) => value as never;
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
  for (
    const [call, Kind, cause] of [
      [() => namedTypedTuple(["a", "a"]), RangeError, "duplicate"],
      [() => namedTypedTuple([]), RangeError, "at least one"],
      [() => namedTypedTuple(bad("xy")), TypeError, "array of strings"],
      [() => namedTypedTuple(bad([1])), TypeError, "a string"],
      [() => namedTypedTuple(["a"], bad("int8")), TypeError, "options"],
      [() => namedTypedTuple(["a"], { name: bad(1) }), TypeError, "name"],
      [() => Point(bad("int64")), RangeError, "dtype"],
      [() => Point([1, 2]), RangeError, "takes 3 values, got 2"],
      [() => Point(endless), RangeError, "got more"],
      [() => Point(new Array(3)), TypeError, 'field "x"'],
      [() => Point(bad(1)), TypeError, "use of"],
      [() => Point(bad(null)), TypeError, "got null"],
      [() => Point(new ArrayBuffer(32), 4), RangeError, "multiple of 8"],
      [() => Point(new ArrayBuffer(24), 8), RangeError, "at least 32 bytes"],
      [() => Point(new ArrayBuffer(24), -8), RangeError, "offset"],
      [() => Point.fromObject(bad(new Map())), TypeError, "object with fields"],
      [() => p.map(bad(null)), TypeError, "a function"],
      [() => p.map(() => bad("1")), TypeError, "a number"],
      [() => p.slice(0.5), RangeError, "integer"],
      [() => p.with(3, 1), RangeError, "no such index"],
      [() => p.key2ind(bad(0)), TypeError, "a string"],
      [() => Object.preventExtensions(Point()).sort(), TypeError, "toSorted"],
    ] as const
  ) assertThrows(call, Kind, cause);
});

Deno.test("a named typed tuple takes an index of any size", () => {
  const p = namedTypedTuple(["x", "y", "z"]).of(1, 2, 3);
  assertEquals([...p.slice(-1e300, 2 ** 53)!], [1, 2, 3]);
  assertEquals([p.ind2key(1e300), p.fieldOf(2, -1e300)], [undefined, "y"]);
  assertThrows(() => p.with(1e300, 0), RangeError, "no such index");
});

Deno.test("a subtuple finds only the fields that now lie in its range", () => {
  const p = namedTypedTuple(["w", "x", "y", "z"]).of(1, 2, 3, 4);
  const middle = p.subtuple(1, 3)!;
  p.reverse();
  assertEquals(p.fields.map((field) => middle.key2ind(field)), [-1, 1, 0, -1]);
  assertEquals(
    [-3, -2, 1, 2].map((index) => middle.ind2key(index)),
    [undefined, "y", "x", undefined],
  );
});

Deno.test("a named typed tuple can be used where its fields and dtype are generic", () => {
  function total<F extends string, D extends Dtype>(
    p: NamedTypedTuple<F, D>,
    field: F,
  ): number {
    const methods: NamedTypedTupleMethods<F, D> = p;
    return methods.map((n) => n * 2).reduce((a, b) => a + b) + p[field];
  }
  assertEquals(total(namedTypedTuple(["x", "y"]).of(1, 2), "y"), 8);
});
