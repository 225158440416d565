import { wrongClass } from "../../internal/_advice.ts";
import {
  checkInteger,
  checkOptions,
  wrongKind,
} from "../../internal/_check.ts";
import { describe } from "../../internal/_describe.ts";
import { reveal } from "../../internal/_reveal.ts";
import { checkTarget, isFloat, Refusal, type Target } from "./_fit.ts";
import { type Notation, plainMarks, readNumber } from "./_read_number.ts";
import type { Dtype, DtypeValue } from "./dtype.ts";

/**
 * How the text given to {@linkcode parseDtype} is written.
 *
 * @example
 * ```ts
 * import { parseDtype, type ParseDtypeOptions } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * const german: ParseDtypeOptions = { groupSeparator: ".", decimalSeparator: "," };
 * assertEquals(parseDtype("1.234,5", "float64", german), 1234.5);
 * ```
 */
export interface ParseDtypeOptions<Fallback = never> {
  /** From 2 to 36, for integer dtypes. The default is 10. */
  radix?: number;
  /** The character between groups of digits. By default none is allowed. */
  groupSeparator?: string;
  /** The character before a fraction: by default `"."`, or `","` if `"."` groups. */
  decimalSeparator?: string;
  /** Returned in place of an error for text that is unreadable or does not fit. */
  fallback?: Fallback;
}

/**
 * Reads a whole text as a number of a dtype. Integers are read exactly, also
 * beyond 2 ** 53. White space around the number is ignored. Separators are
 * never guessed: `"1,234"` is refused until an option says what the comma means.
 *
 * @example
 * ```ts
 * import { parseDtype } from "@tuplekit/std/named-typed";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals(parseDtype("ff", "uint8", { radix: 16 }), 255);
 * assertEquals(parseDtype("1,234", "int64", { groupSeparator: "," }), 1234n);
 * assertEquals(parseDtype("200", "int8", { fallback: 10 }), 10);
 * assertThrows(() => parseDtype("1,234", "int32"), SyntaxError, "ambiguous");
 * ```
 *
 * @param text The text.
 * @param dtype A dtype, `"int64"` or `"uint64"`.
 * @param options The notation, and a fallback.
 * @returns The value as that dtype holds it, or the fallback.
 * @throws {SyntaxError} If the text is not a number, or is ambiguous.
 * @throws {RangeError} On overflow, or a fraction for an integer dtype.
 */
export function parseDtype<
  D extends Dtype | "int64" | "uint64",
  Fallback = never,
>(
  text: string,
  dtype: D,
  options: ParseDtypeOptions<Fallback> = {},
): DtypeValue<D> | NoInfer<Fallback> {
  checkTarget(dtype, "parse");
  const action = `parse as ${dtype}`;
  if (typeof text !== "string") {
    throw wrongClass(
      action,
      "the text",
      "a string",
      text,
      "Pass String(value)",
    );
  }
  const result = readNumber(text, dtype, notationOf(options, dtype, action));
  if (!(result instanceof Refusal)) return result as DtypeValue<D>;
  if ("fallback" in options) return options.fallback as Fallback;
  throw new result.Kind(
    `Cannot ${action}: ${result.reason}, got ${reveal(describe(text))}`,
  );
}

function notationOf(
  options: ParseDtypeOptions<unknown>,
  dtype: Target,
  action: string,
): Notation {
  checkOptions(options, action);
  const { radix = 10 } = options;
  checkInteger(radix, action, "the radix");
  if (isFloat(dtype) ? radix !== 10 : radix < 2 || radix > 36) {
    throw new RangeError(
      `Cannot ${action}: the radix must be ${
        isFloat(dtype) ? "10" : "from 2 to 36"
      }, got ${radix}`,
    );
  }
  const group = separator(options.groupSeparator, "groupSeparator", action);
  const decimal = separator(
    options.decimalSeparator,
    "decimalSeparator",
    action,
  );
  if (group !== undefined && group === decimal) {
    throw new RangeError(
      `Cannot ${action}: the two separators must differ, got "${group}" for both`,
    );
  }
  return { radix, group, decimal };
}

function separator(
  mark: string | undefined,
  what: string,
  action: string,
): string | undefined {
  if (mark === undefined) return undefined;
  if (typeof mark !== "string") throw wrongKind(action, what, "a string", mark);
  const plain = plainMarks(mark);
  if (/^[^\da-z+-]$/i.test(plain)) return plain;
  throw new RangeError(
    `Cannot ${action}: ${what} must be one character other than a digit, letter or sign, got ${
      reveal(describe(mark))
    }`,
  );
}
