// The private names that released tests of the public API use as mere data.

export const BRAND: unique symbol = Symbol.for("tuplekit.brand");
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

const ARRAY_CLASSES = {
  float64: Float64Array,
  float32: Float32Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int8: Int8Array,
  uint8: Uint8Array,
  uint8c: Uint8ClampedArray,
};
type Dtype = keyof typeof ARRAY_CLASSES;

export const DTYPES = Object.keys(ARRAY_CLASSES) as readonly Dtype[];

export function arrayClassOf(dtype: Dtype): Float64ArrayConstructor {
  return ARRAY_CLASSES[dtype] as Float64ArrayConstructor;
}
