import { brandOf, hasRecordMark } from "./_brand.ts";
import { bytesOf } from "./_bytes.ts";
import {
  ARRAY,
  BYTES,
  DATE,
  isPlainObject,
  kindOf,
  OTHER,
  tagOf,
} from "./_kind.ts";
import { checkCount, checkDepth } from "./_limits.ts";
import { isWrapper } from "./_wrappers.ts";

/** The text that `format` gives, and that the wrappers print as. */
export function formatValue(value: unknown): string {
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
    for (let i = 0; i < items.length; i++) parts.push(formatValue(items[i]));
    if (kind === BYTES) return `Uint8Array(${parts.join(", ")})`;
    return `(${parts.join(", ")}${
      kind === ARRAY && parts.length === 1 ? "," : ""
    })`;
  }
  const bytes = kind === OTHER && bytesOf(value);
  if (bytes) {
    checkCount(bytes.length, "format");
    return `${tagOf(value)}(${bytes.join(", ")})`;
  }
  if (isWrapper(value)) return `${brandOf(value)}(${formatValue(value.value)})`;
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
        `${/^[a-z_$][\w$]*$/i.test(key) ? key : formatValue(key)}: ${
          formatValue(item)
        }`,
      );
    }
  } else if (value instanceof Map || `${tagOf(value)}`.endsWith("Map")) {
    for (const [key, item] of value as Iterable<[unknown, unknown]>) {
      parts.push(`${formatValue(key)} => ${formatValue(item)}`);
    }
  } else {
    for (const item of value as Iterable<unknown>) {
      parts.push(formatValue(item));
    }
  }
  return parts;
}
