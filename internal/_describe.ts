import { hasRecordMark } from "./_brand.ts";

/** Names a value for an error message: `the number 3`, `a function`. */
export function describe(value: unknown): string {
  const type = typeof value;
  if (value === null || value === undefined) return `${value}`;
  if (typeof value === "string") {
    return `the string ${
      JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)
    }`;
  }
  if (type === "function" || type === "symbol") return `a ${type}`;
  if (type !== "object") return `the ${type} ${value}`;
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (hasRecordMark(value)) return "a record";
  const prototype = Object.getPrototypeOf(value);
  let name = prototype?.constructor?.name;
  // Some libraries, such as decimal.js, put `constructor` on each instance.
  if (name === "Object" && Object.getPrototypeOf(prototype)) {
    name = value.constructor?.name;
  }
  return name && typeof name === "string" && name !== "Object"
    ? `an instance of ${name}`
    : "an object";
}
