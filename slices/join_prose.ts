import {
  checkNoCallback,
  checkOptions,
  wrongKind,
} from "../internal/_check.ts";
import { toArray } from "../internal/_to_array.ts";
import { format } from "../tuple/format.ts";
import { isRecord } from "../tuple/record.ts";

/**
 * Joins items as a sentence lists them. Tuples, records and objects with no text
 * of their own are written as by `format`, and other values as by `String`. For a
 * language's own rules, use `Intl.ListFormat`.
 *
 * @example
 * ```ts
 * import { joinProse } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(joinProse([1, 2, 3]), "1, 2 and 3");
 * assertEquals(joinProse([[0, 1], [2, 3]], { last: " or " }), "(0, 1) or (2, 3)");
 * ```
 *
 * @param items The items.
 * @param options `last` goes before the last item, by default `" and "`, and `separator` between the others, by default `", "`.
 * @returns The text, empty if there are no items.
 */
export function joinProse(
  items: Iterable<unknown>,
  options: { separator?: string; last?: string } = {},
): string {
  checkNoCallback(arguments[2] ?? options, "join", "joinProse(items.map(fn))");
  checkOptions(options, "join");
  const { separator = ", ", last = " and " } = options;
  if (typeof separator !== "string") {
    throw wrongKind("join", "separator", "a string", separator);
  }
  if (typeof last !== "string") {
    throw wrongKind("join", "last", "a string", last);
  }
  const words = toArray(items, "join").map(textOf);
  const final = words.pop() ?? "";
  return words.length === 0 ? final : words.join(separator) + last + final;
}

function textOf(item: unknown): string {
  if (typeof item !== "object") return String(item);
  // `String` throws on an object with no prototype.
  if (
    Array.isArray(item) || isRecord(item) ||
    typeof item?.toString !== "function"
  ) {
    return format(item);
  }
  const text = String(item);
  return text.startsWith("[object ") ? format(item) : text;
}
