import { hasRecordMark } from "../internal/_brand.ts";
import { DATE, kindOf } from "../internal/_kind.ts";
import { checkDepth } from "../internal/_limits.ts";
import { format } from "../tuple/format.ts";

/** The objects being shown, those reached through a `toString` included. */
const open = /* @__PURE__ */ new Set<object>();

const BOXED = /^\[object (Boolean|Number|String)]$/;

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

/** Shows a fantasy Tuple, with its items in the notation of Ramda's `toString`. */
export function showTuple(tuple: ArrayLike<unknown>): string {
  return `Tuple(${show(tuple[0])}, ${show(tuple[1])})`;
}

function show(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value !== "object" || value === null) {
    return Object.is(value, -0) ? "-0" : String(value);
  }
  if (kindOf(value) === DATE) {
    const date = new Date(Date.prototype.getTime.call(value));
    return `new Date(${show(date.toJSON() ?? NaN)})`;
  }
  if (open.has(value)) return "<Circular>";
  // The outermost tuple is a level too.
  checkDepth(1 + open.size, "print a tuple");
  open.add(value);
  try {
    return showObject(value);
  } finally {
    open.delete(value);
  }
}

/** Whether a value is of a built-in class, in any realm and whatever its tag. */
function isA(
  Class: { prototype: object },
  method: string,
  value: object,
): boolean {
  if (!(method in value)) return false;
  try {
    Reflect.get(Class.prototype, method).call(value);
    return true;
  } catch {
    return false;
  }
}

function showObject(value: object): string {
  const parts: string[] = [];
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) parts.push(show(value[i]));
    return `[${parts.join(", ")}]`;
  }
  if (isA(Map, "has", value)) {
    for (const [key, item] of value as Map<unknown, unknown>) {
      parts.push(`[${show(key)}, ${show(item)}]`);
    }
    return `new Map([${parts.join(", ")}])`;
  }
  if (isA(Set, "has", value)) {
    for (const item of value as Set<unknown>) parts.push(show(item));
    return `new Set([${parts.sort().join(", ")}])`;
  }
  const box = BOXED.exec(Object.prototype.toString.call(value))?.[1];
  const inner = box && value.valueOf?.();
  if (box && typeof inner === box.toLowerCase()) {
    return `new ${box}(${show(inner)})`;
  }
  const text = typeof value.toString === "function" && !hasRecordMark(value)
    ? String(value.toString())
    : "[object Object]";
  if (!text.startsWith("[object ")) return text;
  if (text !== "[object Object]") return format(value);
  for (const key of Object.keys(value).sort()) {
    parts.push(`${quote(key)}: ${show(value[key as keyof object])}`);
  }
  return `{${parts.join(", ")}}`;
}
