// What `join` and `+` do with the items of a classic tuple, but within the
// limit on nesting and with errors that name the cause.
import { hasRecordMark } from "../internal/_brand.ts";
import { describe } from "../internal/_describe.ts";
import { DATE, kindOf } from "../internal/_kind.ts";
import { checkDepth } from "../internal/_limits.ts";

// Counted here, since the way down passes through the items' own methods.
let depth = 0;

function inside<T>(action: string, step: () => T): T {
  checkDepth(depth, action);
  depth++;
  try {
    return step();
  } finally {
    depth--;
  }
}

/** Whether a value is a primitive. */
export function isPrimitive(value: unknown): boolean {
  return Object(value) !== value;
}

/** An object may have no prototype, and a record's fields are never methods. */
function hasMethod(item: object, name: "toString" | "valueOf"): boolean {
  return typeof item[name] === "function" && !hasRecordMark(item);
}

function textOf(item: unknown): string {
  if (item === null || item === undefined) return "";
  if (Array.isArray(item)) return joinItems(item, ",");
  return hasMethod(item, "toString") ? String(item) : "[object Object]";
}

/** The items as `Array.prototype.join` gives them. */
export function joinItems(
  items: ArrayLike<unknown>,
  separator: string,
): string {
  return inside("print a tuple", () => {
    const parts: string[] = [];
    for (let i = 0; i < items.length; i++) parts.push(textOf(items[i]));
    return parts.join(separator);
  });
}

/** What `+` turns an item into, had a tuple no `Symbol.toPrimitive`. */
function operandOf(item: unknown): unknown {
  if (isPrimitive(item)) return item;
  const object = item as object;
  // Unlike other objects, a Date is added as text.
  if (kindOf(object) === DATE || !hasMethod(object, "valueOf")) {
    return textOf(item);
  }
  const value = object.valueOf();
  return isPrimitive(value) ? value : textOf(item);
}

function add(sum: unknown, item: unknown): unknown {
  const a = operandOf(sum);
  const b = operandOf(item);
  const kinds = [typeof a, typeof b];
  if (
    kinds.includes("symbol") ||
    kinds.includes("bigint") && kinds[0] !== kinds[1] &&
      !kinds.includes("string")
  ) {
    throw new TypeError(
      `Cannot add up a tuple: + must accept its items, got ${describe(a)} and ${
        describe(b)
      }`,
    );
  }
  return (a as number) + (b as number);
}

/** The items joined by `+`, or `undefined` if there are none. */
export function addItems(items: unknown[]): unknown {
  return inside(
    "add up a tuple",
    () => items.length === 0 ? undefined : items.reduce(add),
  );
}
