import { namedTypedTuple } from "../../../mod.ts";
import { type Cases, throws, via } from "../_test_examples.ts";

const Point = namedTypedTuple(["x", "y"]);
const point = (x: number, y: number, kind = "Float64Array") =>
  via(
    (p: ReturnType<typeof Point.of>) => [p.x, p.y, p[Symbol.toStringTag]],
    [x, y, kind],
  );

function times(this: { factor: number }, value: number): number {
  return value * this.factor;
}
const doubling = { Point, map: times, thisArg: { factor: 2 } };
const buffer = Float32Array.of(0, 1.5, -2, 0).buffer;

export const stdlibFactory: Cases = {
  "factory()": [
    [{ Point }, point(0, 0)],
    [
      { Point: namedTypedTuple(["x", "y"], { dtype: "int8" }) },
      point(0, 0, "Int8Array"),
    ],
  ],
  "factory(dtype)": [
    [{ Point, dtype: "int32" }, point(0, 0, "Int32Array")],
    [{ Point, dtype: "uint8c" }, point(0, 0, "Uint8ClampedArray")],
  ],
  "factory(typedarray, dtype)": [
    [
      { Point, typedarray: Float64Array.of(1, -1), dtype: undefined },
      point(1, -1),
    ],
    [
      { Point, typedarray: Int16Array.of(300, -1), dtype: "uint8c" },
      point(255, 0, "Uint8ClampedArray"),
    ],
  ],
  "factory(obj, dtype)": [
    [{ Point, obj: [1, -1], dtype: "int32" }, point(1, -1, "Int32Array")],
    [{ Point, obj: new Set([0.5, -0.5]), dtype: "float64" }, point(0.5, -0.5)],
    [{ Point, obj: [], dtype: "int32" }, throws(RangeError)],
  ],
  "factory(buffer, byteOffset, dtype)": [
    [
      { Point, buffer, byteOffset: 4, dtype: "float32" },
      point(1.5, -2, "Float32Array"),
    ],
    [{ Point, buffer, byteOffset: 12, dtype: "float32" }, throws(RangeError)],
  ],
  "factory.from(src, map, thisArg)": [
    [{ ...doubling, src: [1, -1] }, point(2, -2)],
    [{ ...doubling, src: { length: 2, 0: 0.25, 1: 0 } }, point(0.5, 0)],
  ],
  "factory.fromObject(obj, map, thisArg)": [
    [
      { Point, obj: { x: 2, y: -2 }, map: undefined, thisArg: undefined },
      point(2, -2),
    ],
    [{ ...doubling, obj: { y: -2, z: 9 } }, point(0, -4)],
  ],
  "factory.of(...elements)": [
    [{ Point, elements: [2, -2] }, point(2, -2)],
    [{ Point, elements: [2] }, throws(RangeError)],
  ],
};
