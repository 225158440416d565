import { brandOf, hasRecordMark } from "../internal/_brand.ts";
import {
  ARRAY,
  BYTES,
  DATE,
  isPlainObject,
  kindOf,
  OTHER,
  tagOf,
} from "../internal/_kind.ts";
import { checkCount, checkDepth } from "../internal/_limits.ts";

/**
 * Shows a tuple, or any other value, as text for people to read.
 *
 * Arrays are in round brackets, with a trailing comma after a single item, and
 * strings are quoted. An object with a `toString` of its own speaks for itself.
 * The text is not a storage format; use JSON or `encodeKey` for that.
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
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") {
    return `[Function ${value.name || "(anonymous)"}]`;
  }
  if (typeof value !== "object" || value === null) {
    return Object.is(value, -0) ? "-0" : String(value);
  }
  if (kindOf(value) === DATE) {
    // A subclass may have a `toJSON` of its own.
    const plain = new Date((value as Date).getTime());
    return `Date(${plain.toJSON() ?? "invalid"})`;
  }

  // A cycle is refused when it closes, before its text is built 1,000 times.
  checkDepth(open.has(value) ? Infinity : open.size, "format");
  open.add(value);
  try {
    return formatObject(value);
  } finally {
    open.delete(value);
  }
}

/** The objects being formatted, those reached through a `toString` included. */
const open = /* @__PURE__ */ new Set<object>();

function formatObject(value: object): string {
  const kind = kindOf(value);
  if (kind !== OTHER && !isNamed(value)) {
    const items = value as ArrayLike<unknown>;
    checkCount(items.length, "format");
    const parts: string[] = [];
    for (let i = 0; i < items.length; i++) parts.push(format(items[i]));
    if (kind === BYTES) return `Uint8Array(${parts.join(", ")})`;
    return `(${parts.join(", ")}${
      kind === ARRAY && parts.length === 1 ? "," : ""
    })`;
  }
  const brand = brandOf(value);
  if (brand && "value" in value) return `${brand}(${format(value.value)})`;
  if (
    !hasRecordMark(value) &&
    typeof value.toString === "function" &&
    value.toString !== Object.prototype.toString
  ) {
    const text = String(value.toString());
    // Another realm has another `Object.prototype.toString`.
    if (!text.startsWith("[object ")) return text;
  }

  const name = isPlainObject(value)
    ? ""
    : `${value.constructor?.name || "Object"} `;
  const parts = membersOf(value);
  return parts.length === 0 ? `${name}{}` : `${name}{ ${parts.join(", ")} }`;
}

/** Whether a value is a named typed tuple, which prints its field names. */
function isNamed(value: object): boolean {
  return ArrayBuffer.isView(value) && "fields" in value;
}

function membersOf(value: object): string[] {
  const parts: string[] = [];
  if (!(Symbol.iterator in value && ("size" in value || "length" in value))) {
    for (const [key, item] of Object.entries(value)) {
      parts.push(
        `${/^[a-z_$][\w$]*$/i.test(key) ? key : format(key)}: ${format(item)}`,
      );
    }
  } else if (value instanceof Map || `${tagOf(value)}`.endsWith("Map")) {
    for (const [key, item] of value as Iterable<[unknown, unknown]>) {
      parts.push(`${format(key)} => ${format(item)}`);
    }
  } else {
    for (const item of value as Iterable<unknown>) parts.push(format(item));
  }
  return parts;
}
