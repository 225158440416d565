// Whether a number fits a dtype. Errors are returned, so a fallback needs no catch.
import { checkDtype, DTYPES } from "../_dtypes.ts";
import type { Dtype } from "./dtype.ts";

/** What a number can be converted to. */
export type Target = Dtype | "int64" | "uint64";

const TARGETS = /* @__PURE__ */ (() => [...DTYPES, "int64", "uint64"])();

const RANGES: Record<string, [least: number | bigint, most: number | bigint]> =
  {
    int8: [-128, 127],
    uint8: [0, 255],
    uint8c: [0, 255],
    int16: [-32768, 32767],
    uint16: [0, 65535],
    int32: [-2147483648, 2147483647],
    uint32: [0, 4294967295],
    int64: [-9223372036854775808n, 9223372036854775807n],
    uint64: [0n, 18446744073709551615n],
  };

/** Why a value was refused. It is not an Error, whose stack trace is costly. */
export class Refusal {
  constructor(
    readonly Kind: new (message: string) => Error,
    readonly reason: string,
  ) {}
}

/** Refuses anything but a dtype, `"int64"` or `"uint64"`. */
export function checkTarget(dtype: unknown, action: string): void {
  checkDtype(dtype, action, TARGETS);
}

/** Whether a dtype holds fractions. */
export function isFloat(dtype: Target): boolean {
  return dtype === "float64" || dtype === "float32";
}

/** The refusal of a value that is too large or too small. */
export function overflow(dtype: Target): Refusal {
  const range = RANGES[dtype];
  return new Refusal(
    RangeError,
    range
      ? `the value overflows the range ${range[0]} to ${range[1]}`
      : "the value overflows to infinity",
  );
}

/** The refusal of a fraction for an integer dtype. */
export function fraction(): Refusal {
  return new Refusal(RangeError, "the value has a fraction");
}

/** The value as the dtype holds it, or why it cannot. */
export function fit(
  value: number | bigint,
  dtype: Target,
): number | bigint | Refusal {
  if (isFloat(dtype)) {
    const rounded = dtype === "float32"
      ? Math.fround(
        offTie(Number(value), (near) =>
          Number(value > near) - Number(value < near)),
      )
      : Number(value);
    return Math.abs(rounded) === Infinity && rounded !== value
      ? overflow(dtype)
      : rounded;
  }
  if (Number.isNaN(value)) {
    return new Refusal(RangeError, "an integer cannot be NaN");
  }
  const [least, most] = RANGES[dtype]!;
  if (value < least || value > most) return overflow(dtype);
  if (typeof value === "number" && !Number.isInteger(value)) return fraction();
  // Adding zero turns -0, which no integer type has, into 0.
  return typeof most === "bigint" ? BigInt(value) : Number(value) + 0;
}

/**
 * A double that rounds to the same float32 as the exact value that it is nearest
 * to. Only halfway between two floats does that take a nudge, towards the `side`
 * (-1, 0 or 1) on which the exact value lies.
 */
export function offTie(near: number, side: (near: number) => number): number {
  const size = Math.abs(near);
  const nudge = size * Number.EPSILON;
  const low = Math.fround(size - nudge);
  const high = Math.min(Math.fround(size + nudge), 2 ** 128);
  return low < high && low + high === 2 * size
    ? near + side(near) * nudge
    : near;
}
