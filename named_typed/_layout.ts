// Where a tuple's fields are. All of it lives on shared prototypes until a tuple
// is reordered, so an ordinary tuple costs no more than its typed array.
import type { Numbers } from "./_dtypes.ts";
import type { Dtype } from "./dtype.ts";

export const KIND: unique symbol = /* @__PURE__ */ Symbol("kind");
export const ORDER: unique symbol = /* @__PURE__ */ Symbol("order");
export const WINDOW: unique symbol = /* @__PURE__ */ Symbol("window");

/** The method that `console.log` looks for in Node, Deno and Bun. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for(
  "nodejs.util.inspect.custom",
);

/**
 * How a tuple holds its memory. A `"window"` is a subtuple, which asks its root
 * where the fields are. A `"row"` lies in a table, whose columns must stay put.
 */
export type Role = "own" | "window" | "row";

/** What all the tuples of one factory share, and those derived from them. */
export interface Family {
  readonly name: string;
  readonly fields: readonly string[];
  readonly dtype: Dtype;
  /** The kind with these properties, from a cache. */
  kind(dtype: Dtype, role: Role, fields?: readonly string[]): Kind;
}

/** What the tuples of one class share. */
export interface Kind {
  readonly family: Family;
  readonly fields: readonly string[];
  readonly dtype: Dtype;
  readonly role: Role;
  readonly Class: {
    new (length: number): Tuple;
    new (buffer: ArrayBufferLike, byteOffset: number, length: number): Tuple;
    readonly BYTES_PER_ELEMENT: number;
  };
}

/** An arrangement of fields. It never changes, so copies can share it. */
export interface Order {
  /** The field at each index. */
  readonly names: readonly string[];
  /** The index of each declared field. */
  readonly places: readonly number[];
}

/** A named typed tuple, as seen from inside. */
export interface Tuple extends Numbers {
  readonly [KIND]: Kind;
  readonly [ORDER]: Order;
  readonly [WINDOW]?: { root: Tuple; start: number };
}

/** Whether a value is a named typed tuple. */
export function isNamed(value: unknown): value is Tuple {
  return ArrayBuffer.isView(value) && KIND in value;
}

/** The field at each index, as of now. */
export function namesOf(tuple: Tuple): readonly string[] {
  const window = tuple[WINDOW];
  if (!window) return tuple[ORDER].names;
  return window.root[ORDER].names.slice(
    window.start,
    window.start + tuple.length,
  );
}

/** The field at one index, as of now. */
export function nameAt(tuple: Tuple, index: number): string {
  const window = tuple[WINDOW];
  return (window?.root ?? tuple)[ORDER].names[(window?.start ?? 0) + index]!;
}

/** The value of a field. */
export function valueOf(tuple: Tuple, field: string): number {
  return (tuple as unknown as Record<string, number>)[field]!;
}

/** Whether two lists, each free of duplicates, hold the same names. */
export function sameNames(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  if (a === b || a.every((name, i) => name === b[i])) return true;
  return new Set(a.concat(b)).size === a.length;
}

/** Records which field is at each index of a tuple that is not a window. */
export function setNames(tuple: Tuple, names: readonly string[]): void {
  if (tuple[ORDER].names.every((name, i) => name === names[i])) return;
  const indexOf = new Map(names.map((name, i) => [name, i]));
  const places = tuple[KIND].fields.map((field) => indexOf.get(field)!);
  Object.defineProperty(tuple, ORDER, {
    value: { names, places },
    writable: true,
  });
}

/** Moves the item at `from[i]` to index `i`, and its field with it. */
export function rearrange(tuple: Tuple, from: readonly number[]): void {
  const { root, start } = tuple[WINDOW] ?? { root: tuple, start: 0 };
  const before = root[ORDER].names;
  const names = before.slice();
  from.forEach((source, i) => names[start + i] = before[start + source]!);
  setNames(root, names);
  tuple.set(from.map((source) => tuple[source]!));
}

/** The kind for some of a tuple's fields. Having them all keeps their declared order. */
export function kindFor(
  tuple: Tuple,
  names: readonly string[],
  role: Role,
): Kind {
  const { family, dtype, fields } = tuple[KIND];
  return family.kind(dtype, role, sameNames(names, fields) ? fields : names);
}

/** A new tuple of the same family and dtype, with `values` under `names`. */
export function derive(
  tuple: Tuple,
  names: readonly string[],
  values: ArrayLike<number>,
): Tuple {
  const result = new (kindFor(tuple, names, "own").Class)(names.length);
  result.set(values);
  setNames(result, names);
  return result;
}
