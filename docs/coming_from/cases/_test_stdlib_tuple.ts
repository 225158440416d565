import { namedTypedTuple } from "../../../mod.ts";
import { calls, type Cases, via } from "../_test_examples.ts";

/** A tuple whose fields are the first of x, y, z, w and v. */
const of = (...values: number[]) =>
  namedTypedTuple([..."xyzwv".slice(0, values.length)]).from(values);
const p = of(1, 0, -1);
const five = of(1, 0, -1, 0, 1);
const sorted = of(1, 0, -1).sort();
const Point = namedTypedTuple(["x", "y"], { name: "Point", dtype: "int8" });
const view = Point(new ArrayBuffer(16), 4);
const negative = (n: number) => n < 0;
const never = () => false;
const addSquare = (total: number, n: number) => total + n * n;
const addField = (text: string, _n: number, _i: number, field: string) =>
  text + field;

/** Expects a tuple with these fields and values, in this order of indexes. */
const holds = (fields: Record<string, number>) =>
  via(
    (result: typeof p | undefined, given: { p: typeof p }) =>
      Array.from((result ?? given.p).entries(), ([, ...entry]) => entry),
    Object.entries(fields),
  );

export const stdlibTuple: Cases = {
  "tuple.BYTES_PER_ELEMENT": [[{ p }, 8], [{ p: view }, 1]],
  "tuple.buffer": [
    [{ p }, Float64Array.of(1, 0, -1).buffer],
    [{ p: view }, via((buffer: ArrayBuffer) => buffer.byteLength, 16)],
  ],
  "tuple.byteLength": [[{ p: of(1, -1) }, 16], [{ p: view }, 2]],
  "tuple.byteOffset": [[{ p }, 0], [{ p: view }, 4]],
  "tuple.length": [[{ p }, 3], [{ p: view }, 2]],
  "tuple.name": [[{ p: view }, "Point"], [{ p }, "tuple"]],
  "tuple.fields": [[{ p: view }, ["x", "y"]], [{ p: sorted }, ["x", "y", "z"]]],
  "tuple.orderedFields": [[{ p }, ["x", "y", "z"]], [{ p: sorted }, [
    "z",
    "y",
    "x",
  ]]],
  "tuple.copyWithin()": [
    [
      { p: of(2, -2, 1, -1, 1), target: 3, start: 0, end: 2 },
      holds({ x: 2, y: -2, z: 1, w: 2, v: -2 }),
    ],
    [{ p: of(1, 2), target: 0, start: -1, end: 9 }, holds({ x: 2, y: 2 })],
  ],
  "tuple.entries()": [
    [{ p: of(1, -1) }, [[0, "x", 1], [1, "y", -1]]],
    [{ p: sorted }, [[0, "z", -1], [1, "y", 0], [2, "x", 1]]],
  ],
  "tuple.every()": [[{ p, test: negative }, false], [{
    p: of(-1),
    test: negative,
  }, true]],
  "tuple.fieldOf()": [
    [{ p, value: -1, from: 0 }, "z"],
    [{ p, value: 2, from: 0 }, undefined],
    [{ p: five, value: -0, from: -2 }, "w"],
  ],
  "tuple.fill()": [
    [{ p: of(1, -1), value: 2, start: 0, end: 2 }, holds({ x: 2, y: 2 })],
    [{ p: of(1, -1), value: 2, start: -1, end: 9 }, holds({ x: 1, y: 2 })],
  ],
  "tuple.filter()": [
    [{ p, test: (n: number) => n >= 0 }, holds({ x: 1, y: 0 })],
    [{ p, test: never }, null],
  ],
  "tuple.find()": [[{ p, test: negative }, -1], [
    { p, test: never },
    undefined,
  ]],
  "tuple.findField()": [[{ p, test: negative }, "z"], [
    { p, test: never },
    undefined,
  ]],
  "tuple.findIndex()": [[{ p, test: negative }, 2], [{ p, test: never }, -1]],
  "tuple.forEach()": [
    calls({ p }, [1, 0, "x"], [0, 1, "y"], [-1, 2, "z"]),
    calls({ p: sorted }, [-1, 0, "z"], [0, 1, "y"], [1, 2, "x"]),
  ],
  "tuple.includes()": [
    [{ p, value: -1, from: 0 }, true],
    [{ p, value: 1, from: -2 }, false],
  ],
  "tuple.indexOf()": [
    [{ p, value: 2, from: 0 }, -1],
    [{ p: five, value: -0, from: -2 }, 3],
  ],
  "tuple.ind2key()": [
    [{ p, index: 1 }, "y"],
    [{ p, index: 100 }, undefined],
    [{ p, index: -1 }, "z"],
  ],
  "tuple.join()": [[{ p, separator: "|" }, "1|0|-1"], [
    { p, separator: "" },
    "10-1",
  ]],
  "tuple.keys()": [
    [{ p: view }, [[0, "x"], [1, "y"]]],
    [{ p: sorted }, [[0, "z"], [1, "y"], [2, "x"]]],
  ],
  "tuple.key2ind()": [[{ p, field: "y" }, 1], [{ p, field: "length" }, -1]],
  "tuple.lastFieldOf()": [[{ p: five, value: 0 }, "w"], [
    { p: five, value: 2 },
    undefined,
  ]],
  "tuple.lastIndexOf()": [[{ p: five, value: 0 }, 3], [
    { p: five, value: 2 },
    -1,
  ]],
  "tuple.map()": [
    [{ p, fn: (n: number) => n * 2 }, holds({ x: 2, y: 0, z: -2 })],
    [{ p: view, fn: () => 200 }, holds({ x: -56, y: -56 })],
  ],
  "tuple.reduce()": [
    [{ p, fn: addSquare, initial: 0 }, 2],
    [{ p, fn: addField, initial: "" }, "xyz"],
  ],
  "tuple.reduceRight()": [
    [{ p, fn: addSquare, initial: 0 }, 2],
    [{ p, fn: addField, initial: "" }, "zyx"],
  ],
  "tuple.reverse()": [
    [{ p: of(1, 0, -1) }, holds({ z: -1, y: 0, x: 1 })],
    [{ p: of(1, -1).reverse() }, holds({ x: 1, y: -1 })],
  ],
  "tuple.set()": [
    [
      { p: of(1, 0, -1), values: [-2, 2], offset: 1 },
      holds({ x: 1, y: -2, z: 2 }),
    ],
    [{ p: of(1), values: [], offset: 1 }, holds({ x: 1 })],
  ],
  "tuple.slice()": [
    [{ p, start: 1, end: 3 }, holds({ y: 0, z: -1 })],
    [{ p, start: -1, end: 0 }, null],
  ],
  "tuple.some()": [[{ p, test: negative }, true], [
    { p: view, test: negative },
    false,
  ]],
  "tuple.sort()": [
    [
      { p: of(1, -1, 0, 2, -2), comparator: undefined },
      holds({ v: -2, y: -1, z: 0, x: 1, w: 2 }),
    ],
    [
      { p: of(9, 10, 9), comparator: (a: number, b: number) => b - a },
      holds({ y: 10, x: 9, z: 9 }),
    ],
  ],
  "tuple.subarray()": [
    [{ p: five, start: 2, end: 5 }, Float64Array.of(-1, 0, 1)],
    [{ p, start: -1, end: 0 }, new Float64Array(0)],
  ],
  "tuple.subtuple()": [
    [{ p: five, start: 2, end: 5 }, holds({ z: -1, w: 0, v: 1 })],
    [{ p, start: -1, end: 0 }, null],
  ],
  "tuple.toJSON()": [[{ p }, { x: 1, y: 0, z: -1 }], [{ p: sorted }, {
    x: 1,
    y: 0,
    z: -1,
  }]],
  "tuple.toLocaleString()": [
    [{ p, locales: "en" }, "1,0,-1"],
    [{ p: of(-1234.5), locales: "de" }, "-1.234,5"],
  ],
  "tuple.toString()": [
    [{ p: Point.of(1, -1) }, "Point(x=1, y=-1)"],
    [{ p: sorted }, "tuple(x=1, y=0, z=-1)"],
  ],
  "tuple.values()": [[{ p }, [1, 0, -1]], [{ p: sorted }, [-1, 0, 1]]],
};
