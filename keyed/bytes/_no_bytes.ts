// The words for a value that has no byte form.
import { brandOf, hasRecordMark } from "../../internal/_brand.ts";
import { describe } from "../../internal/_describe.ts";
import { isPlainObject, kindOf, OTHER, tagOf } from "../../internal/_kind.ts";

const KINDS =
  "an item must be null, undefined, a boolean, a number, a bigint, a string, a Date, bytes, an array or desc() of one";
const USE_FIELDS = "Use a tuple of the fields, such as [row.x, row.y]";
const USE_ITEMS = "Store an array of its items";

/** Why an item cannot be encoded, and what to write instead. */
export function whyNoBytes(item: unknown): string {
  if (typeof item !== "object" || item === null) {
    return `${KINDS}, got ${describe(item)}`;
  }
  if (hasRecordMark(item)) {
    return `a record has no byte form, since its fields have no order. ${USE_FIELDS}`;
  }
  switch (brandOf(item)) {
    case "collated":
      return "collated() has no byte form, since a collator gives no sort key. Store normalised text, such as text.normalize().toLowerCase(), and then the text itself";
    case "nullsLast":
      return "nullsLast() has no byte form. Put a flag before the value instead: [x == null, x] or [x == null, desc(x)]";
    case "nullsFirst":
      return "nullsFirst() has no byte form. Put a flag before the value instead: [x != null, x] or [x != null, desc(x)]";
  }
  return `${KINDS}, got ${describe(item)}. ${standIn(item)}`;
}

/** Why a whole key that is no array is refused, and what to write instead. */
export function whyNoKey(key: unknown): string {
  const reason = `it must be an array, got ${describe(key)}`;
  if (isPlainObject(key)) return `${reason}. ${USE_FIELDS}`;
  if (key === null || key === undefined) return reason;
  return kindOf(key) === OTHER && Symbol.iterator in Object(key)
    ? `${reason}. ${USE_ITEMS}`
    : `${reason}. Write a key of one item as [item]`;
}

function standIn(object: object): string {
  if (isPlainObject(object)) return USE_FIELDS;
  const tag = String(tagOf(object));
  if (tag.startsWith("Temporal.")) {
    return "Store its epochNanoseconds, or a tuple of its fields, such as [date.year, date.month, date.day]";
  }
  if (tag === "Promise") return "Await it first";
  if (tag.endsWith("ArrayBuffer") || tag === "DataView") {
    return "Store a Uint8Array of its bytes";
  }
  if (Symbol.iterator in object) return USE_ITEMS;
  // A decimal's valueOf() is text, in which "10" comes before "9".
  return "Store a primitive that stands for it and sorts as it does: the valueOf() of a date, a bigint of a decimal's smallest unit, or the text of an id or a URL";
}
