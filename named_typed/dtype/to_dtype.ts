import { wrongClass } from "../../internal/_advice.ts";
import { checkTarget, fit, Refusal } from "./_fit.ts";
import type { Dtype, DtypeValue } from "./dtype.ts";

/**
 * Converts a number to a dtype, and throws where a typed array would wrap,
 * clamp or cut off a fraction. A float dtype rounds to its nearest value, and
 * keeps NaN and the infinities.
 *
 * @example
 * ```ts
 * import { toDtype } from "@tuplekit/std/named-typed";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals(toDtype(127n, "int8"), 127);
 * assertEquals(toDtype(5, "uint64"), 5n);
 * assertThrows(() => toDtype(128, "int8"), RangeError, "overflows");
 * ```
 *
 * @param value The number.
 * @param dtype A dtype, `"int64"` or `"uint64"`.
 * @returns The value as that dtype holds it.
 * @throws {RangeError} On overflow, or a fraction or NaN for an integer dtype.
 */
export function toDtype<D extends Dtype | "int64" | "uint64">(
  value: number | bigint,
  dtype: D,
): DtypeValue<D> {
  checkTarget(dtype, "convert");
  if (typeof value !== "number" && typeof value !== "bigint") {
    throw wrongClass(
      `convert to ${dtype}`,
      "the value",
      "a number or a bigint",
      value,
      "To keep all its digits, pass its text to parseDtype",
    );
  }
  const result = fit(value, dtype);
  if (result instanceof Refusal) {
    // A large number prints rounded, and could then seem to be inside the range.
    const shown = Number.isInteger(value) && Math.abs(Number(value)) < 1e21
      ? BigInt(value)
      : value;
    throw new result.Kind(
      `Cannot convert to ${dtype}: ${result.reason}, got ${shown}`,
    );
  }
  return result as DtypeValue<D>;
}

/**
 * Whether {@linkcode toDtype} would accept a value.
 *
 * @example
 * ```ts
 * import { fitsDtype } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([255, 256, 1.5].map((n) => fitsDtype(n, "uint8")), [true, false, false]);
 * ```
 *
 * @param value Anything. Only a number or a bigint can fit.
 * @param dtype A dtype, `"int64"` or `"uint64"`.
 * @returns Whether it fits.
 */
export function fitsDtype(
  value: unknown,
  dtype: Dtype | "int64" | "uint64",
): boolean {
  checkTarget(dtype, "check the fit");
  return (typeof value === "number" || typeof value === "bigint") &&
    !(fit(value, dtype) instanceof Refusal);
}
