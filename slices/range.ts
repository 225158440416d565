import { wrongKind } from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";

/**
 * The numbers from `start` up to but not including `end`. With one argument, from
 * 0 up to that. A fractional step does not drift: decimals give the numbers that
 * you would write.
 *
 * @example
 * ```ts
 * import { range } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(range(3), [0, 1, 2]);
 * assertEquals(range(5, 0, -2), [5, 3, 1]);
 * assertEquals(range(0, 0.4, 0.1), [0, 0.1, 0.2, 0.3]);
 * ```
 *
 * @param start The first number.
 * @param end The bound.
 * @param step The distance, negative to count down.
 * @returns A new array, empty if `step` leads away from `end`.
 */
export function range(start: number, end?: number, step = 1): number[] {
  return end === undefined
    ? steps(0, start, step, false)
    : steps(start, end, step, false);
}

/**
 * As {@linkcode range}, but includes `end` if a step lands on it.
 *
 * @example
 * ```ts
 * import { rangeInclusive } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(rangeInclusive(1, 3), [1, 2, 3]);
 * assertEquals(rangeInclusive(0, 0.3, 0.1), [0, 0.1, 0.2, 0.3]);
 * ```
 *
 * @param start The first number.
 * @param end The bound.
 * @param step The distance, negative to count down.
 * @returns A new array, empty if `step` leads away from `end`.
 */
export function rangeInclusive(start: number, end: number, step = 1): number[] {
  return steps(start, end, step, true);
}

const ACTION = "make a range";

function steps(
  start: number,
  end: number,
  step: number,
  inclusive: boolean,
): number[] {
  checkFinite(start, "the start");
  checkFinite(end, "the end");
  checkFinite(step, "the step");
  if (step === 0) {
    throw new RangeError(`Cannot ${ACTION}: the step must not be zero, got 0`);
  }

  if ([start, end, step].every(Number.isSafeInteger)) {
    return integerSteps(start, end, step, inclusive);
  }

  // Decimals are counted in whole units of their last digit, which is exact.
  const scale = decimalScale([start, end, step]);
  const span = (inUnits(end, scale) - inUnits(start, scale)) /
    inUnits(step, scale);
  // Other steps, such as 1 / 3, land on the end if only rounding keeps them off it.
  const slack = scale ? 0 : Math.min(
    1e-6,
    2 * Number.EPSILON * (Math.abs(start) + Math.abs(end)) / Math.abs(step),
  );
  const whole = Math.round(span);
  const lands = start === end || whole > 0 && Math.abs(span - whole) <= slack;
  const count = Math.max(
    0,
    lands ? whole + Number(inclusive) : Math.ceil(span),
  );
  checkCount(count, ACTION);

  // An end such as π is no decimal, but the numbers before it still are.
  const unit = scale ?? decimalScale([start, step]);
  const first = inUnits(start, unit);
  const stride = inUnits(step, unit);
  const numbers = new Array<number>(count);
  for (let i = 0; i < count; i++) {
    numbers[i] = (first + i * stride) / (unit ?? 1);
  }
  if (lands && inclusive) numbers[count - 1] = end;
  return numbers;
}

/** Exact however far apart the ends are, as a quotient of doubles is not. */
function integerSteps(
  start: number,
  end: number,
  step: number,
  inclusive: boolean,
): number[] {
  const span = BigInt(Math.sign(step)) * (BigInt(end) - BigInt(start)) -
    (inclusive ? 0n : 1n);
  const count = span < 0n ? 0 : Number(span / BigInt(Math.abs(step))) + 1;
  checkCount(count, ACTION);
  const numbers = new Array<number>(count);
  for (let i = 0, n = start + 0; i < count; i++, n += step) numbers[i] = n;
  return numbers;
}

function inUnits(n: number, scale: number | undefined): number {
  return scale ? Math.round(n * scale) : n;
}

/** The least power of ten that makes all the numbers whole, if doubles can hold them so. */
function decimalScale(numbers: number[]): number | undefined {
  for (let scale = 1; scale <= 1e22; scale *= 10) {
    const fits = (n: number) =>
      Math.abs(n * scale) <= 1e14 && Math.round(n * scale) / scale === n;
    if (numbers.every(fits)) return scale;
  }
}

function checkFinite(value: unknown, what: string): void {
  if (typeof value !== "number") {
    throw wrongKind(ACTION, what, "a number", value);
  }
  if (!Number.isFinite(value)) {
    throw new RangeError(
      `Cannot ${ACTION}: ${what} must be finite, got ${value}`,
    );
  }
}
