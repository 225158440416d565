// Reads the text of a number exactly, under stated separators.
import {
  fit,
  fraction,
  isFloat,
  offTie,
  overflow,
  Refusal,
  type Target,
} from "./_fit.ts";
import {
  ambiguous,
  pointOf,
  whyNotDecimal,
  whyNotInRadix,
} from "./_why_unreadable.ts";

/** How the text is written. A separator is `undefined` unless it was stated. */
export interface Notation {
  radix: number;
  group: string | undefined;
  decimal: string | undefined;
}

type Reading = number | bigint | Refusal;

const PREFIXES: Record<number, string> = { 2: "0b", 8: "0o", 16: "0x" };

/** Gives one form to the spaces, apostrophes and minus signs that locales print. */
export function plainMarks(text: string): string {
  return text.replace(/[\u00a0\u2009\u202f]/g, " ").replaceAll("\u2019", "'")
    .replaceAll("\u2212", "-");
}

/** The value of the text as the dtype holds it, or why there is none. */
export function readNumber(
  text: string,
  dtype: Target,
  notation: Notation,
): Reading {
  // Right-to-left locales put invisible direction marks around the sign.
  const signed = plainMarks(text).replace(/[\u061c\u200e\u200f]/g, "").trim();
  if (signed === "") return unreadable("the text is blank");
  const negative = signed[0] === "-";
  const body = negative || signed[0] === "+" ? signed.slice(1) : signed;
  if (notation.radix !== 10) {
    return readInRadix(body, negative, dtype, notation);
  }
  if (/^(inf|infinity|∞)$/i.test(body)) {
    return fit(negative ? -Infinity : Infinity, dtype);
  }
  if (/^nan$/i.test(body)) return fit(NaN, dtype);
  return readDecimal(body, negative, dtype, notation);
}

function readInRadix(
  body: string,
  negative: boolean,
  dtype: Target,
  { radix, group }: Notation,
): Reading {
  const prefixed = body.slice(0, 2).toLowerCase() === PREFIXES[radix];
  const rest = prefixed ? body.slice(2) : body;
  const groups = group === undefined ? [rest] : rest.split(group);
  if (groups.includes("")) return unreadable("digits are missing");
  let value = 0n;
  for (const character of groups.join("")) {
    const digit = parseInt(character, radix);
    if (Number.isNaN(digit)) {
      return unreadable(whyNotInRadix(rest, radix, group));
    }
    // Past 64 bits it overflows anyway, and a growing bigint takes quadratic time.
    if (value >> 64n === 0n) value = value * BigInt(radix) + BigInt(digit);
  }
  return fit(negative ? -value : value, dtype);
}

function readDecimal(
  body: string,
  negative: boolean,
  dtype: Target,
  { group, decimal }: Notation,
): Reading {
  const point = pointOf(group, decimal);
  const [power = "", exponent = "0"] = /e([+-]?\d+)$/i.exec(body) ?? [];
  const mantissa = body.slice(0, body.length - power.length);
  const [grouped = "", decimals = "", extra] = mantissa.split(point, 3);
  const groups = group === undefined ? [grouped] : grouped.split(group);
  const whole = groups.join("");

  if (/\D/.test(whole + decimals) || extra !== undefined) {
    return unreadable(whyNotDecimal(body, isFloat(dtype), group, decimal));
  }
  if (whole + decimals === "") return unreadable("digits are missing");
  if (!isWellGrouped(groups)) {
    return unreadable(`"${group}" does not split the digits into thousands`);
  }

  if (isFloat(dtype)) {
    let value = Number(`${whole}.${decimals}e${exponent}`);
    if (dtype === "float32") {
      value = offTie(
        value,
        (near) =>
          sideOf(whole + decimals, Number(exponent) - decimals.length, near),
      );
    }
    return value === Infinity
      ? overflow(dtype)
      : fit(negative ? -value : value, dtype);
  }
  if ((group ?? decimal) === undefined && /^[1-9]\d{0,2}\.\d{3}$/.test(body)) {
    return unreadable(ambiguous("."));
  }
  const value = exactInteger(
    whole + decimals,
    Number(exponent) - decimals.length,
    dtype,
  );
  return value instanceof Refusal
    ? value
    : fit(negative ? -value : value, dtype);
}

/** Compares `digits` times ten to the `exponent` with a number halfway between floats. */
function sideOf(digits: string, exponent: number, halfway: number): number {
  // Every such number is a whole multiple of two to the -150.
  const exact = BigInt(digits) * 10n ** BigInt(Math.max(exponent, 0)) << 150n;
  const near = BigInt(halfway * 2 ** 150) *
    10n ** BigInt(Math.max(-exponent, 0));
  return Number(exact > near) - Number(exact < near);
}

/** `digits` times ten to the `exponent`, with no rounding on the way. */
function exactInteger(
  digits: string,
  exponent: number,
  dtype: Target,
): bigint | Refusal {
  const first = digits.search(/[1-9]/);
  if (first < 0) return 0n;
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  const zeros = exponent + digits.length - end;
  if (zeros < 0) return fraction();
  // No 64-bit integer has more than 20 digits.
  if (end - first + zeros > 20) return overflow(dtype);
  return BigInt(digits.slice(first, end) + "0".repeat(zeros));
}

/** Whether the groups are thousands (1,234,567) or lakhs and crores (12,34,567). */
function isWellGrouped(groups: string[]): boolean {
  if (groups.length === 1) return true;
  const [first = "", ...middle] = groups;
  if (middle.pop()!.length !== 3 || !/^[1-9]/.test(first)) return false;
  return [3, 2].some((size) =>
    first.length <= size && middle.every(({ length }) => length === size)
  );
}

function unreadable(reason: string): Refusal {
  return new Refusal(SyntaxError, reason);
}
