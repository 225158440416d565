import { checkInteger } from "../compare/_check.ts";
import { asArray } from "./_inputs.ts";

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
  checkInteger(size, "chunk", "the size", 1);
  const all = asArray(items, "chunk");
  const chunks = new Array<T[]>(Math.ceil(all.length / size));
  for (let i = 0; i < chunks.length; i++) {
    chunks[i] = cut(all, i * size, Math.min(size, all.length - i * size));
  }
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
  checkInteger(count, "chunk", "the count", 1);
  const all = asArray(items, "chunk");
  const size = Math.floor(all.length / count);
  const longer = all.length % count;
  return Array.from(
    { length: Math.min(count, all.length) },
    (_, i) =>
      cut(all, i * size + Math.min(i, longer), i < longer ? size + 1 : size),
  );
}

function cut<T>(all: readonly T[], start: number, length: number): T[] {
  const part = new Array<T>(length);
  for (let i = 0; i < length; i++) part[i] = all[start + i]!;
  return part;
}
