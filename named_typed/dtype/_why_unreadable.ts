// Finds what to blame in a text that is not a number. A character that no option
// could admit comes before a separator, which may be harmless without it.
import { reveal } from "../../internal/_reveal.ts";

type Mark = string | undefined;

const SEPARATOR = /[ ',._]/;

/** The character that starts a fraction. */
export function pointOf(group: Mark, decimal: Mark): string {
  return decimal ?? (group === "." ? "," : ".");
}

/** The reason for a mark that could group digits or start a fraction. */
export function ambiguous(mark: string): string {
  return `"${mark}" is ambiguous (set groupSeparator or decimalSeparator)`;
}

/** Why digits, less their sign and prefix, are unreadable in a radix other than 10. */
export function whyNotInRadix(
  body: string,
  radix: number,
  group: Mark,
): string {
  let separator = "";
  for (const character of body) {
    if (character === group || parseInt(character, radix) >= 0) continue;
    if (!SEPARATOR.test(character)) {
      return whyForeign(character, `is not a digit in radix ${radix}`);
    }
    separator ||= character;
  }
  return `"${separator}" is not a digit in radix ${radix} (if it groups digits, set groupSeparator)`;
}

/** Why a text, less its sign, is unreadable in radix 10. */
export function whyNotDecimal(
  body: string,
  isFloat: boolean,
  group: Mark,
  decimal: Mark,
): string {
  if (/^0(b[01]|o[0-7]|x[\da-f])/i.test(body)) {
    return `the prefix ${body.slice(0, 2)} needs the radix option${
      isFloat ? " and an integer dtype" : ""
    }`;
  }
  const point = pointOf(group, decimal);
  // The `e` of an exponent is no fault, even if something follows its digits.
  const power = /(?<=[\d.,])e[+-]?(?=\d)/i.exec(body);
  const mantissa = body.slice(0, power?.index);
  const exponent = power ? body.slice(power.index + power[0].length) : "";
  if (!power && /^[\d.,]+e[+-]?$/i.test(body)) {
    return "the exponent has no digits";
  }
  for (const character of mantissa + exponent) {
    if (character === group || character === point) continue;
    if (!/\d/.test(character) && !SEPARATOR.test(character)) {
      return whyForeign(character, "is not a digit");
    }
  }
  if (/\D/.test(exponent)) return "the exponent must be digits alone";
  if (mantissa[0] === " ") return "a space follows the sign";
  return whyMisplaced(mantissa, point, group, decimal);
}

function whyForeign(character: string, otherwise: string): string {
  const hex = character.codePointAt(0)!.toString(16).toUpperCase();
  const code = `U+${hex.padStart(4, "0")}`;
  if (reveal(character) !== character) {
    const hint = character === "\0" ? " (was UTF-16 read as UTF-8?)" : "";
    return `the invisible character ${code} ${otherwise}${hint}`;
  }
  const name = JSON.stringify(character) +
    (character > "~" ? ` (${code})` : "");
  if (/[+-]/.test(character)) return `${name} may come only once, at the start`;
  if (character > "~" && /\p{Nd}/u.test(character)) {
    return `${name} is a digit outside ASCII, and only 0 to 9 are read`;
  }
  const hint = /\p{Pd}/u.test(character) ? ' (the minus sign is "-")' : "";
  return `${name} ${otherwise}${hint}`;
}

/** The reason where there are only digits and separators. */
function whyMisplaced(
  mantissa: string,
  point: string,
  group: Mark,
  decimal: Mark,
): string {
  const [whole = "", ...after] = mantissa.split(point);
  const grouped = group === undefined ? whole : whole.replaceAll(group, "");
  const stray = /\D/.exec(grouped + after.join(""))?.[0];
  if (stray === undefined) {
    return `"${point}" comes more than once (if it groups digits, set groupSeparator)`;
  }
  if (stray === group) return `"${group}" comes after the decimal separator`;
  if (stray === "," && (group ?? decimal) === undefined) return ambiguous(",");
  if (stray === "," && decimal === undefined) {
    return `"," is not a digit (if it starts the fraction, set decimalSeparator)`;
  }
  const groups = /\d/.test(grouped[grouped.indexOf(stray) - 1] ?? "");
  return `"${stray}" is not a digit${
    groups ? " (if it groups digits, set groupSeparator)" : ""
  }`;
}
