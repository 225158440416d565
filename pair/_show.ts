import { checkDepth } from "../internal/_limits.ts";
import { format } from "../tuple/format.ts";

/** The objects being shown, those reached through a `toString` included. */
const open = /* @__PURE__ */ new Set<object>();

/** Quotes as Ramda does, which escapes fewer characters than JSON. */
function quote(text: string): string {
  const escaped = text.replace(
    /["\\\0\b\t\n\v\f\r]/g,
    (unit) =>
      unit === "\0"
        ? "\\0"
        : unit === "\v"
        ? "\\v"
        : JSON.stringify(unit).slice(1, -1),
  );
  return `"${escaped}"`;
}

/** Shows a value in the notation of Ramda's `toString`. */
export function show(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value !== "object" || value === null) {
    return Object.is(value, -0) ? "-0" : String(value);
  }
  if (open.has(value)) return "<Circular>";
  checkDepth(open.size, "print a tuple");
  open.add(value);
  try {
    return showObject(value);
  } finally {
    open.delete(value);
  }
}

function showObject(value: object): string {
  if (Array.isArray(value)) return `[${Array.from(value, show).join(", ")}]`;
  if (value instanceof Date) return `new Date(${show(value.toJSON() ?? NaN)})`;
  if (value instanceof Map) return `new Map(${show([...value])})`;
  if (value instanceof Set) {
    return `new Set([${Array.from(value, show).sort().join(", ")}])`;
  }
  for (const Box of [Boolean, Number, String]) {
    if (value instanceof Box) {
      return `new ${Box.name}(${show(value.valueOf())})`;
    }
  }
  const text = typeof value.toString === "function"
    ? String(value.toString())
    : "[object Object]";
  if (!text.startsWith("[object ")) return text;
  if (text !== "[object Object]") return format(value);
  const members = Object.keys(value).sort().map((key) =>
    `${quote(key)}: ${show(value[key as keyof object])}`
  );
  return `{${members.join(", ")}}`;
}
