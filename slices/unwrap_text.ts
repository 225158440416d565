import { wrongKind } from "../internal/_check.ts";

/**
 * Takes an opening and a closing mark off a text, if it has both.
 *
 * @example
 * ```ts
 * import { unwrapText } from "@tuplekit/std/slices";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unwrapText("*abc*", "*"), "abc");
 * assertEquals(unwrapText("[abc]", "[", "]"), "abc");
 * assertEquals(unwrapText("[abc", "[", "]"), "[abc");
 * ```
 *
 * @param text The text.
 * @param open The opening mark.
 * @param close The closing mark. By default, the same.
 * @returns What lies between them, or else the whole text.
 */
export function unwrapText(
  text: string,
  open: string,
  close: string = open,
): string {
  for (
    const [what, value] of Object.entries({ "the text": text, open, close })
  ) {
    if (typeof value !== "string") {
      throw wrongKind(
        "unwrap text",
        what,
        "a string",
        value,
      );
    }
  }
  const end = text.length - close.length;
  const isWrapped = end >= open.length && text.startsWith(open) &&
    text.endsWith(close);
  return isWrapped ? text.slice(open.length, end) : text;
}
