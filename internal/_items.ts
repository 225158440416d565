import { wrongClass } from "./_advice.ts";
import { checkInteger } from "./_check.ts";
import { checkCount } from "./_limits.ts";
import { ask, startDepth } from "./_opt_in.ts";

/** Refuses anything but an array or a typed array. */
export function checkTuple(
  value: unknown,
  action: string,
  what = "the tuple",
): void {
  if (Array.isArray(value) || ArrayBuffer.isView(value) && "length" in value) {
    return;
  }
  const advice = Symbol.iterator in Object(value)
    ? "Pass toTuple(value)"
    : "Pass its parts in an array";
  throw wrongClass(action, what, "an array", value, advice);
}

/** A plain copy of a tuple's items, to be changed and then frozen. */
export function itemsOf(items: readonly unknown[], action: string): unknown[] {
  checkTuple(items, action);
  // Spreading is faster, but asks an iterator, which a subclass may have replaced.
  if (items[Symbol.iterator] === Array.prototype.values) {
    checkCount(items.length, action);
    return [...items];
  }
  return itemsBetween(items, 0, items.length, action);
}

/** A plain copy of a range. It goes by index, whatever a subclass iterates over. */
export function itemsBetween(
  items: readonly unknown[],
  start: number,
  end: number,
  action: string,
): unknown[] {
  checkCount(end - start, action);
  const copy: unknown[] = [];
  for (let i = start; i < end; i++) copy.push(items[i]);
  return copy;
}

/** Refuses anything but an integer, of any size, or an infinity. */
export function checkBound(bound: number, action: string, what: string): void {
  if (typeof bound !== "number" || bound !== Math.trunc(bound)) {
    checkInteger(bound, action, what);
  }
}

/** A bound of a slice as an offset from the start, clamped to the length. */
export function clampBound(bound: number, length: number): number {
  return bound < 0 ? Math.max(length + bound, 0) : Math.min(bound, length);
}

/** Freezes a result, whose exact type the caller's signature gives. */
export function frozen(items: unknown[]): never {
  return Object.freeze(items) as never;
}

/** An index as an offset from the start. `beyond` admits the place past the end. */
export function offsetOf(
  index: number,
  length: number,
  action: string,
  beyond = 0,
): number {
  checkBound(index, action, "the index");
  if (index < -length || index >= length + beyond) {
    throw new RangeError(
      `Cannot ${action}: index ${index} is outside a tuple of length ${length}`,
    );
  }
  return index < 0 ? index + length : index;
}

/** Runs a step of `equals` or `hashCode` one level deeper, within the limit on nesting. */
export function oneLevelDown<T>(
  method: "equals" | "hashCode",
  step: () => T,
): T {
  const holder = { equals: step, hashCode: step };
  return ask(holder, method, undefined, startDepth) as T;
}

/**
 * Whether a program called the `equals` or `hashCode` that is running. The library
 * counts a drop-in Tuple as a level when it calls one, but here nobody has yet.
 */
export function calledDirectly(): boolean {
  return startDepth === 0;
}
