import { checkInteger, wrongKind } from "../internal/_check.ts";
import { checkCount } from "../internal/_limits.ts";
import { randomIndexer } from "./_random.ts";
import { newArray } from "./_new_array.ts";
import type { RandomOptions } from "./slice_types.ts";

const LETTERS_AND_DIGITS =
  "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

/**
 * Random text. With the default source of random numbers it is not fit for secrets.
 *
 * @example
 * ```ts
 * import { randomString } from "@tuplekit/std/slices";
 * import { assert } from "@std/assert";
 *
 * assert(/^[a-zA-Z0-9]{8}$/.test(randomString(8)));
 * assert(/^[01]{8}$/.test(randomString(8, { alphabet: "01" })));
 * ```
 *
 * @param length How many code points.
 * @param options The `alphabet`, by default the ASCII letters and digits, and the source of random numbers.
 * @returns The text.
 */
export function randomString(
  length: number,
  options: RandomOptions & { alphabet?: string } = {},
): string {
  const action = "make a random string";
  checkInteger(length, action, "the length", 0);
  checkCount(length, action);
  const below = randomIndexer(options, action);
  const { alphabet = LETTERS_AND_DIGITS } = options;
  if (typeof alphabet !== "string" || alphabet === "") {
    throw wrongKind(
      action,
      "the alphabet",
      "a string that is not empty",
      alphabet,
    );
  }
  const letters = [...alphabet];
  const drawn = newArray<string>(length);
  for (let i = 0; i < length; i++) drawn[i] = letters[below(letters.length)]!;
  return drawn.join("");
}
