import { checkArray, checkInteger } from "./_check.ts";
import { ask, startDepth } from "./_opt_in.ts";
import { toArray } from "./_to_array.ts";

/** A plain copy of a tuple's items, to be changed and then frozen. */
export function itemsOf(items: readonly unknown[], action: string): unknown[] {
  checkArray(items, action);
  return toArray(items, action);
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
  checkInteger(index, action, "the index");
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
