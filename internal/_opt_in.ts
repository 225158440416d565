// How objects with their own `equals`, `hashCode` and `compareTo` are asked.
import { brandOf, hasRecordMark } from "./_brand.ts";
import { checkDepth } from "./_limits.ts";

/** An object that may have any of the three methods. */
export interface OptIn {
  equals?(other: unknown): unknown;
  hashCode?(): unknown;
  compareTo?(other: unknown): unknown;
}

/**
 * The depth at which a public function starts. It is above zero while an opt-in
 * method runs, so a cycle through such methods meets the nesting limit too.
 */
export let startDepth = 0;

/** Calls an opt-in method of an object that lies at `depth`. */
export function ask(
  object: OptIn,
  method: keyof OptIn,
  other: unknown,
  depth: number,
): unknown {
  checkDepth(depth, method === "hashCode" ? "hash" : "compare");
  const outer = startDepth;
  startDepth = depth + 1;
  try {
    return object[method]!(other);
  } finally {
    startDepth = outer;
  }
}

/**
 * Whether an object has a method. A function, such as a class, never opts in,
 * nor does a record, whose fields may have any name.
 */
export function has(object: unknown, method: keyof OptIn): boolean {
  return typeof object === "object" &&
    typeof (object as OptIn)[method] === "function" &&
    !hasRecordMark(object!);
}

/** Whether it has `equals` or `compareTo`. It is quicker than two calls of `has`. */
export function hasEquality(object: unknown): boolean {
  return typeof object === "object" &&
    (typeof (object as OptIn).equals === "function" ||
      typeof (object as OptIn).compareTo === "function") &&
    !hasRecordMark(object!);
}

/**
 * Whether two objects share a class other than `Object` or a brand, or are both
 * plain. Only then is it safe to hand one to a method of the other.
 */
export function sameFamily(a: object, b: object): boolean {
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b) ||
    baseOf(a) === baseOf(b) ||
    (brandOf(a) !== undefined && brandOf(a) === brandOf(b));
}

function baseOf(object: object): object | null {
  const parent = Object.getPrototypeOf(object);
  return parent && Object.getPrototypeOf(parent) && (baseOf(parent) ?? parent);
}
