import { formatValue } from "../internal/_format.ts";

/**
 * Shows a tuple, or any other value, as text for people to read.
 *
 * Arrays are in round brackets, with a trailing comma after a single item, and
 * strings are quoted. A buffer shows its bytes. An object with a `toString` of its
 * own speaks for itself. The text is not a storage format; use JSON or `encodeKey`
 * for that.
 *
 * @example
 * ```ts
 * import { format } from "@tuplekit/std/tuple";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(format([1, "a", [2n]]), '(1, "a", (2n,))');
 * ```
 *
 * @param value The value.
 * @returns The text.
 * @throws {RangeError} If the value nests deeper than 1,000 levels.
 */
export function format(value: unknown): string {
  return formatValue(value);
}
