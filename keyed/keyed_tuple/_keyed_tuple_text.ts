// The written forms of a KeyedTuple's entries.
import { describe } from "../../internal/_describe.ts";
import { isPlainObject } from "../../internal/_kind.ts";
import { checkDepth } from "../../internal/_limits.ts";
import { format } from "../../tuple/format.ts";
import { InputError } from "./keyed_tuple_errors.ts";

/** A key as it is written in an object literal. */
export function keyText(key: string): string {
  // Unless computed, this key would set the prototype.
  if (key === "__proto__") return '["__proto__"]';
  return /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
}

/** Entries as JavaScript source. The object around a keyed entry is no level. */
export function sourceOfEntries(entries: unknown[], depth = 0): string {
  const inner = (value: unknown) =>
    Array.isArray(value)
      ? sourceOfEntries(value, depth + 1)
      : sourceOf(value, depth + 1);
  const parts = entries.map((entry) => {
    if (!isPlainObject(entry)) return inner(entry);
    const [key, value] = Object.entries(entry)[0]!;
    return `{${keyText(key)}: ${inner(value)}}`;
  });
  return `[${parts.join(", ")}]`;
}

function sourceOf(value: unknown, depth: number): string {
  if (!Array.isArray(value) && !isPlainObject(value)) return format(value);
  checkDepth(depth, "print the tuple");
  const inner = (item: unknown) => sourceOf(item, depth + 1);
  if (Array.isArray(value)) return `[${itemsOf(value).map(inner).join(", ")}]`;
  const members = Object.keys(value).map((key) =>
    `${keyText(key)}: ${inner(value[key])}`
  );
  return `{${members.join(", ")}}`;
}

/** Refuses a value that JSON would drop, or bring back as something else. */
export function checkStorable(value: unknown, depth: number): void {
  if (
    value === null || typeof value === "string" || typeof value === "boolean" ||
    Number.isFinite(value)
  ) return;
  if (!Array.isArray(value) && !isPlainObject(value)) {
    throw new TypeError(
      `Cannot write the tuple as JSON: each value must come back unchanged, got ${
        describe(value)
      }`,
    );
  }
  checkDepth(depth, "write the tuple as JSON");
  for (
    const item of Array.isArray(value) ? itemsOf(value) : Object.values(value)
  ) {
    checkStorable(item, depth + 1);
  }
}

/** An array's items by index, as JSON reads them, and not by a subclass's iterator. */
function itemsOf(array: unknown[]): unknown[] {
  return [...Array.prototype.values.call(array)];
}

/** Logs what the `"print"` mode of a method shows. */
export function print(mode: unknown, shown: () => unknown): void {
  if (mode !== "print") {
    throw new InputError(
      `Cannot show the tuple: the mode must be "print" or left out, got ${
        describe(mode)
      }`,
    );
  }
  console.log(
    "here is the tuple in its current state as a string which can be used to instantiate a new tuple:",
    shown(),
  );
}
