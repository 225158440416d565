// Matching the start of a text, which may be in `desc`, `nullsFirst` or `nullsLast`.
import { brandOf } from "../../internal/_brand.ts";
import { wrongKind } from "../../internal/_check.ts";
import { describe } from "../../internal/_describe.ts";

const ACTION = "scan by the start of a text";

/** Refuses anything but well-formed text, bare or wrapped. */
export function checkTextStart(
  start: unknown,
  what: string,
  wanted: string,
): void {
  const text = unwrap(start);
  if (typeof text !== "string") {
    throw wrongKind("scan a prefix", what, wanted, start);
  }
  // Byte keys have no form for one, and the order by code point scatters its matches.
  const lone = text.search(/\p{Surrogate}/u);
  if (lone >= 0) {
    throw new TypeError(
      `Cannot ${ACTION}: the lone surrogate at index ${lone} is half of a character, got ${
        describe(text)
      }. Cut text between characters, as [...text].slice(0, n).join("") does`,
    );
  }
}

/** Whether a value is text that starts with `start`, and is wrapped as that is. */
export function startsWith(value: unknown, start: unknown): boolean {
  if (typeof unwrap(value) !== "string") return false;
  while (isWrapped(value) && isWrapped(start)) {
    if (brandOf(value) !== brandOf(start)) return false;
    value = value.value;
    start = start.value;
  }
  return typeof value === "string" && typeof start === "string" &&
    value.startsWith(start);
}

/** What is inside the wrappers of a value, which must not be collated. */
function unwrap(value: unknown): unknown {
  while (isWrapped(value)) value = value.value;
  if (brandOf(value) !== "collated") return value;
  throw new TypeError(
    `Cannot ${ACTION}: it is collated, and a collator does not keep texts with the same start together. Key by normalised text, such as text.normalize().toLowerCase(), and search for that`,
  );
}

function isWrapped(value: unknown): value is { value: unknown } {
  const brand = brandOf(value);
  return brand === "desc" || brand === "nullsFirst" || brand === "nullsLast";
}
