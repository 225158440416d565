import { checkInteger, checkNoCallback } from "../internal/_check.ts";
import { asArray } from "./_inputs.ts";
import { newArray } from "./_new_array.ts";

/**
 * Cuts the items into arrays of `size`. The last may be shorter.
 *
 * @example
 * ```ts
 * import { chunk } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(chunk([1, 2, 3, 4, 5], 2), [[1, 2], [3, 4], [5]]);
 * ```
 *
 * @param items The items.
 * @param size The length of a chunk, at least 1.
 * @returns The chunks, none of them empty.
 */
export function chunk<T>(items: Iterable<T>, size: number): T[][] {
  checkNoCallback(arguments[2], "chunk", "chunk(items, size).map(fn)");
  checkInteger(size, "chunk", "the size", 1);
  const all = plainArray(items);
  const chunks = newArray<T[]>(Math.ceil(all.length / size));
  let i = 0;
  let at = 0;
  // For pairs and triples, a literal avoids the fixed cost of `slice`.
  if (size === 2) {
    for (; at + 2 <= all.length; at += 2) {
      chunks[i++] = [all[at]!, all[at + 1]!];
    }
  } else if (size === 3) {
    for (; at + 3 <= all.length; at += 3) {
      chunks[i++] = [all[at]!, all[at + 1]!, all[at + 2]!];
    }
  }
  for (; i < chunks.length; at += size) chunks[i++] = all.slice(at, at + size);
  return chunks;
}

/**
 * Cuts the items into `count` arrays whose lengths differ by at most one, the
 * longer first. With fewer items than that, each item gets an array of its own.
 *
 * @example
 * ```ts
 * import { chunkInto } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(chunkInto([1, 2, 3, 4], 3), [[1, 2], [3], [4]]);
 * ```
 *
 * @param items The items.
 * @param count How many chunks, at least 1.
 * @returns The chunks, none of them empty.
 */
export function chunkInto<T>(items: Iterable<T>, count: number): T[][] {
  checkNoCallback(arguments[2], "chunk", "chunkInto(items, count).map(fn)");
  checkInteger(count, "chunk", "the count", 1);
  const all = plainArray(items);
  const size = Math.floor(all.length / count);
  const longer = all.length % count;
  const startOf = (i: number) => i * size + Math.min(i, longer);
  const chunks = newArray<T[]>(Math.min(count, all.length));
  for (let i = 0; i < chunks.length; i++) {
    chunks[i] = all.slice(startOf(i), startOf(i + 1));
  }
  return chunks;
}

/** An array whose `slice` is a plain array, as that of a subclass is not. */
function plainArray<T>(items: Iterable<T>): readonly T[] {
  const all = asArray(items, "chunk");
  return all.constructor === Array ? all : [...all];
}
