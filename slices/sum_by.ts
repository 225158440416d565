import {
  checkFunction,
  checkIterable,
  checkNoCallback,
  wrongKind,
} from "../internal/_check.ts";
import { isMissing } from "../internal/_missing.ts";

/**
 * Adds a value of each item, and skips the missing ones: `null`, `undefined` and
 * NaN. What each addition rounds off is added back, so ten times 0.1 is 1.
 *
 * @example
 * ```ts
 * import { sumBy } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const bills = [{ tip: 0.1 }, { tip: null }, { tip: 0.2 }, { tip: 0.3 }];
 * assertEquals(sumBy(bills, (bill) => bill.tip), 0.6);
 * ```
 *
 * @param items The items.
 * @param valueOf Called once for each item. It gives numbers alone, or bigints alone.
 * @returns The sum: 0 if there are no values, and NaN if both infinities occur.
 * @throws {TypeError} If a value is of another kind. The error names its item.
 */
export function sumBy<T>(
  items: Iterable<T>,
  valueOf: (item: T) => number | null | undefined,
): number;
/** Adds bigints exactly. If there are none, the sum is the number 0. */
export function sumBy<T>(
  items: Iterable<T>,
  valueOf: (item: T) => bigint | null | undefined,
): bigint | 0;
export function sumBy<T>(
  items: Iterable<T>,
  valueOf: (item: T) => unknown,
): number | bigint {
  checkNoCallback(arguments[2], "sum", "one sumBy for each value");
  const { sum, scale } = addUp(items, valueOf, "sum");
  return typeof sum === "bigint" ? sum : sum * scale;
}

/**
 * The mean of a value of each item. Missing values do not count, and the others
 * are added as by {@linkcode sumBy}.
 *
 * @example
 * ```ts
 * import { meanBy } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * const films = [{ rating: 6 }, { rating: null }, { rating: 9 }];
 * assertEquals(meanBy(films, (film) => film.rating), 7.5);
 * ```
 *
 * @param items The items.
 * @param valueOf Called once for each item. It gives numbers alone, or bigints alone.
 * @returns The mean, which is a number for bigints too, or `undefined` if there are no values.
 * @throws {TypeError} If a value is of another kind. The error names its item.
 */
export function meanBy<T>(
  items: Iterable<T>,
  valueOf:
    | ((item: T) => number | null | undefined)
    | ((item: T) => bigint | null | undefined),
): number | undefined {
  checkNoCallback(arguments[2], "take the mean", "one meanBy for each value");
  const { sum, scale, count } = addUp(items, valueOf, "take the mean");
  if (count === 0) return undefined;
  if (typeof sum === "number") return sum / count * scale;
  const mean = Number(sum) / count;
  return Number.isFinite(mean) ? mean : Number(sum / BigInt(count));
}

/** Numbers are counted in this unit once their sum overflows, as their mean need not. */
const LARGE_UNIT = 2 ** 64;

/** Neumaier's summation. The total of the `count` values is `sum * scale`. */
function addUp<T>(
  items: Iterable<T>,
  valueOf: (item: T) => unknown,
  action: string,
): { sum: number | bigint; scale: number; count: number } {
  checkIterable(items, action);
  checkFunction(valueOf, action, "valueOf");
  let exact: bigint | undefined;
  let sum = 0;
  let roundedOff = 0;
  let scale = 1;
  let count = 0;
  let index = -1;
  for (const item of items) {
    index++;
    const value = valueOf(item);
    if (isMissing(value)) continue;
    if (typeof value === "number" && exact === undefined) {
      if (scale === 1 && !Number.isFinite(sum + value)) {
        scale = LARGE_UNIT;
        sum /= scale;
        roundedOff /= scale;
      }
      const part = value / scale;
      const next = sum + part;
      roundedOff += Math.abs(sum) >= Math.abs(part)
        ? sum - next + part
        : part - next + sum;
      sum = next;
    } else if (typeof value === "bigint" && (exact !== undefined || !count)) {
      exact = (exact ?? 0n) + value;
    } else throw unfit(value, index, action);
    count++;
  }
  // Beside an infinity, what was rounded off is NaN.
  if (Number.isFinite(sum)) sum += roundedOff;
  return { sum: exact ?? sum, scale, count };
}

function unfit(value: unknown, index: number, action: string): TypeError {
  const wanted = typeof value === "number"
    ? "a bigint, as those before it are"
    : typeof value === "bigint"
    ? "a number, as those before it are"
    : "a number, a bigint or missing";
  const error = wrongKind(action, `the value of item ${index}`, wanted, value);
  error.message += ". Convert it in valueOf, with Number() or BigInt()";
  return error;
}
