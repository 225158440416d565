import { checkCount } from "../internal/_limits.ts";
import { asArrays, checkLastInput } from "./_inputs.ts";
import { newArray } from "./_new_array.ts";
import type { ItemOfEach } from "./slice_types.ts";

/**
 * Every way to take one item from each input. The last input varies fastest.
 * With no inputs there is one way, the empty tuple.
 *
 * @example
 * ```ts
 * import { cartesian } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(cartesian([1, 2], "ab"), [[1, "a"], [1, "b"], [2, "a"], [2, "b"]]);
 * ```
 *
 * @param inputs Any number of finite iterables.
 * @returns The rows.
 * @throws {RangeError} If the rows would hold over 100 million items in all.
 */
export function cartesian<T extends readonly Iterable<unknown>[]>(
  ...inputs: T
): ItemOfEach<T>[] {
  checkLastInput(inputs, "make the product", "cartesian(a, b).map(fn)");
  const action = "make the product";
  const pools = asArrays(inputs, action);
  if (pools.some((pool) => pool.length === 0)) return [];
  const count = pools.reduce((count, pool) => count * pool.length, 1);
  checkCount(count * pools.length, action);
  const rows = newArray<unknown[]>(count);
  for (let i = 0; i < count; i++) {
    const row = rows[i] = new Array /**/(pools.length);
    for (let j = pools.length - 1, rest = i; j >= 0; j--) {
      const pool = pools[j]!;
      row[j] = pool[rest % pool.length];
      rest = rest / pool.length | 0;
    }
  }
  return rows as never;
}
