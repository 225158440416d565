import {
  checkIterable,
  checkNoCallback,
  wrongKind,
} from "../internal/_check.ts";

/**
 * Adds numbers, or bigints, from first to last. The sum of nothing is the number 0.
 *
 * @example
 * ```ts
 * import { sum } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sum(Int8Array.of(50, 60, 70)), 180);
 * assertEquals(sum([1n, 2n]), 3n);
 * ```
 *
 * @param items All numbers or all bigints.
 * @returns The sum.
 */
export function sum(items: Iterable<number>): number;
/** Adds bigints. The sum of nothing is the number 0. */
export function sum(items: Iterable<bigint>): bigint | 0;
export function sum(items: Iterable<number | bigint>): number | bigint {
  checkNoCallback(arguments[1], "sum", "sumBy(items, valueOf)");
  return fold(items, "sum", (a, b) => a + b) ?? 0;
}

/**
 * Multiplies numbers, or bigints. The product of nothing is the number 1.
 *
 * @example
 * ```ts
 * import { product } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(product([5, 6, 7]), 210);
 * ```
 *
 * @param items All numbers or all bigints.
 * @returns The product.
 */
export function product(items: Iterable<number>): number;
/** Multiplies bigints. The product of nothing is the number 1. */
export function product(items: Iterable<bigint>): bigint | 1;
export function product(items: Iterable<number | bigint>): number | bigint {
  checkNoCallback(arguments[1], "multiply", "product(items.map(fn))");
  // One growing bigint would be copied once for each item, so they are
  // multiplied in pairs: `partial[k]`, if set, is the product of 2 ** k items.
  const partial: (bigint | undefined)[] = [];
  const total = fold(items, "multiply", (total, item: number | bigint) => {
    if (typeof item === "number") return total * item;
    let k = 0;
    for (; partial[k] !== undefined; k++) {
      item *= partial[k]!;
      partial[k] = undefined;
    }
    partial[k] = item;
    return total;
  }) as number | bigint | undefined;
  return typeof total === "bigint"
    ? partial.reduce<bigint>((all, part = 1n) => all * part, total)
    : total ?? 1;
}

function fold(
  items: Iterable<unknown>,
  action: string,
  combine: (a: number, b: number) => number,
): number | undefined {
  checkIterable(items, action);
  let total: number | undefined;
  let index = 0;
  for (const item of items) {
    const isBig = typeof (total ?? item) === "bigint";
    if (isBig ? typeof item !== "bigint" : typeof item !== "number") {
      throw wrongKind(
        action,
        `item ${index}`,
        isBig ? "a bigint" : "a number",
        item,
      );
    }
    // Bigints go through the same operators.
    total = total === undefined
      ? item as number
      : combine(total, item as number);
    index++;
  }
  return total;
}
