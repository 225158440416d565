import { checkNoCallback, wrongKind } from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { asDecimals, timesPowerOfTen } from "./_decimals.ts";
import { newArray } from "./_new_array.ts";

/**
 * The numbers from `start` up to but not including `end`. With one argument, from
 * 0 up to that. A fractional step does not drift: decimals give the numbers that
 * you would write. The start is always there if it lies before the end.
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
  checkNoCallback(arguments[3] ?? step, ACTION, "range(start, end).map(fn)");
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
  checkNoCallback(
    arguments[3] ?? step,
    ACTION,
    "rangeInclusive(start, end).map(fn)",
  );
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

  const isBeforeEnd = (n: number) => step > 0 ? n < end : n > end;
  if (!isBeforeEnd(start)) return inclusive && start === end ? [end] : [];
  const span = stepsBetween(start, end, step);
  // The start counts, even if the span is so small that it rounds to zero.
  const count = Math.max(1, Math.ceil(span));
  const withEnd = inclusive && span === count;
  checkCount(count + Number(withEnd), ACTION);

  const numberAt = stepper(start, step, count);
  const numbers = newArray<number>(count + Number(withEnd));
  for (let i = 0; i < count; i++) numbers[i] = numberAt(i);
  // A step too fine for numbers of this size can be rounded onto the end.
  let length = count;
  while (!isBeforeEnd(numbers[length - 1]!)) length--;
  if (inclusive && length < numbers.length) numbers[length++] = end;
  numbers.length = length;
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
  const numbers = newArray<number>(count);
  for (let i = 0, n = start + 0; i < count; i++, n += step) numbers[i] = n;
  return numbers;
}

/** How many steps lead to the end: a whole number if one lands on it. */
function stepsBetween(start: number, end: number, step: number): number {
  const decimals = asDecimals([start, end, step]);
  if (decimals) {
    const [first, last, stride] = decimals.units as [number, number, number];
    return (last - first) / stride;
  }
  const span = Number.isFinite(end - start)
    ? (end - start) / step
    : end / step - start / step;
  // A step such as 1 / 3 lands on the end if only rounding keeps it off it.
  const slack = Math.min(
    1e-6,
    2 * Number.EPSILON * (Math.abs(start / step) + Math.abs(end / step)),
  );
  const whole = Math.round(span);
  return Math.abs(span - whole) <= slack ? whole : span;
}

/** Gives the number after `i` steps. An end such as π is no decimal, but those before it may be. */
function stepper(
  start: number,
  step: number,
  count: number,
): (i: number) => number {
  const decimals = asDecimals([start, step]);
  if (decimals) {
    const [first, stride] = decimals.units as [number, number];
    const fromUnits = timesPowerOfTen(decimals.exponent);
    if (Number.isSafeInteger(Math.abs(first) + count * Math.abs(stride))) {
      return (i) => fromUnits(first + i * stride);
    }
  }
  // From far below zero, the distance can overflow where the number does not.
  return (i) =>
    Number.isFinite(i * step)
      ? start + i * step
      : 2 * (start / 2 + i * (step / 2));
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
