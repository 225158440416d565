// Where a tuple's fields are. All of it lives on shared prototypes until a tuple
// is reordered, so an ordinary tuple costs no more than its typed array.
// Copies, subtuples and a table's rows share those prototypes, because assertions
// take values with different prototypes for unequal.
import { contentsGetter } from "../internal/_contents.ts";
import type { Numbers } from "./_dtypes.ts";
import type { Dtype } from "./dtype/dtype.ts";

export const KIND: unique symbol = /* @__PURE__ */ Symbol("kind");
export const ORDER: unique symbol = /* @__PURE__ */ Symbol("order");
export const WINDOW: unique symbol = /* @__PURE__ */ Symbol("window");

/** What all the tuples of one factory share, and those derived from them. */
export interface Family {
  readonly name: string;
  readonly fields: readonly string[];
  readonly dtype: Dtype;
  /** The kind with these properties, from a cache. */
  kind(dtype: Dtype, fields?: readonly string[]): Kind;
}

/** What the tuples of one class share. */
export interface Kind {
  readonly family: Family;
  readonly fields: readonly string[];
  readonly dtype: Dtype;
  /** The place of each field among `fields`, made when first needed. */
  columns?: Map<string, number>;
  /** The own accessors of a subtuple, made when first needed. */
  throughRoot?: PropertyDescriptorMap;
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
  /** On a subtuple, which asks its root where the fields are. */
  readonly [WINDOW]?: { root: Tuple; start: number };
}

/** Returns its argument, to which a subclass then adds its private fields. */
class Given {
  constructor(object: object) {
    return object;
  }
}

/** `new TableRow(tuple)` marks a tuple as lying in a table, whose columns must stay put. */
export class TableRow extends Given {
  #mark = true;

  static has(tuple: object): boolean {
    return #mark in tuple;
  }
}

/** The fields of a named typed tuple, whichever copy of this package made it. */
export function fieldsOf(value: object): readonly string[] | undefined {
  if (!ArrayBuffer.isView(value)) return undefined;
  if (KIND in value) return (value as Tuple)[KIND].fields;
  const { fields } = value as { fields?: string[] };
  return Array.isArray(fields) && "orderedFields" in value ? fields : undefined;
}

/** Whether a value is a named typed tuple of this copy of the package. */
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

/** The place of a field among those declared. */
export function columnOf(kind: Kind, field: string): number | undefined {
  kind.columns ??= new Map(kind.fields.map((name, i) => [name, i]));
  return kind.columns.get(field);
}

/** The index of a field as of now, or -1. */
export function indexOfField(tuple: Tuple, field: string): number {
  const { root, start } = tuple[WINDOW] ?? { root: tuple, start: 0 };
  const column = columnOf(root[KIND], field);
  const index = column === undefined ? -1 : root[ORDER].places[column]! - start;
  return index >= 0 && index < tuple.length ? index : -1;
}

/** The value of a field. */
export function valueOf(tuple: Tuple, field: string): number {
  return (tuple as unknown as Record<string, number>)[field]!;
}

/** The row that starts at an index, as a plain object. */
export function objectOf(
  fields: readonly string[],
  data: Numbers,
  start: number,
): Record<string, number> {
  const row: Record<string, number> = {};
  for (let i = 0; i < fields.length; i++) row[fields[i]!] = data[start + i]!;
  return row;
}

/** How a row prints, as in `Point(x=1, y=2)`. */
export function textOf(
  name: string,
  fields: readonly string[],
  row: object,
): string {
  const shown = fields.map((field) =>
    `${field}=${valueOf(row as Tuple, field)}`
  );
  return `${name}(${shown.join(", ")})`;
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
  showOrder(tuple);
}

const showContents = /* @__PURE__ */ contentsGetter((tuple: Tuple) =>
  Object.fromEntries(
    tuple[KIND].fields.map((field) => [field, valueOf(tuple, field)]),
  )
);

/**
 * Lets assertions see the fields for as long as they are out of their declared
 * order. The items alone would pass `(x=2, y=1)`, sorted, for `(x=1, y=2)`.
 */
export function showOrder(tuple: Tuple): void {
  const { fields } = tuple[KIND];
  if (fields.includes("$contents") || !Object.isExtensible(tuple)) return;
  if (namesOf(tuple).some((name, i) => name !== fields[i])) showContents(tuple);
  else Reflect.deleteProperty(tuple, "$contents");
}

/** Moves the item at `from[i]` to index `i`, and its field with it. */
export function rearrange(tuple: Tuple, from: readonly number[]): void {
  const { root, start } = tuple[WINDOW] ?? { root: tuple, start: 0 };
  const before = root[ORDER].names;
  const names = before.slice();
  from.forEach((source, i) => names[start + i] = before[start + source]!);
  setNames(root, names);
  if (tuple !== root) showOrder(tuple);
  tuple.set(from.map((source) => tuple[source]!));
}

/** The kind for some of a tuple's fields. Having them all keeps their declared order. */
export function kindFor(tuple: Tuple, names: readonly string[]): Kind {
  const { family, dtype, fields } = tuple[KIND];
  return family.kind(dtype, sameNames(names, fields) ? fields : names);
}

/** A new tuple of the same family and dtype, with `values` under `names`. */
export function derive(
  tuple: Tuple,
  names: readonly string[],
  values: ArrayLike<number>,
): Tuple {
  const result = new (kindFor(tuple, names).Class)(names.length);
  result.set(values);
  setNames(result, names);
  return result;
}

/** A tuple over the items from `start` on, whose fields are `names` as of now. */
export function windowOn(
  tuple: Tuple,
  names: readonly string[],
  start: number,
): Tuple {
  const kind = kindFor(tuple, names);
  const view = new kind.Class(
    tuple.buffer,
    tuple.byteOffset + start * tuple.BYTES_PER_ELEMENT,
    names.length,
  );
  const outer = tuple[WINDOW] ?? { root: tuple, start: 0 };
  Object.defineProperty(view, WINDOW, {
    value: { root: outer.root, start: outer.start + start },
  });
  kind.throughRoot ??= Object.fromEntries(
    kind.fields.map((field) => [field, throughRoot(field)]),
  );
  showOrder(Object.defineProperties(view, kind.throughRoot));
  return view;
}

function throughRoot(field: string): PropertyDescriptor {
  return {
    get(this: Tuple) {
      return valueOf(this[WINDOW]!.root, field);
    },
    set(this: Tuple, value: number) {
      Reflect.set(this[WINDOW]!.root, field, value);
    },
  };
}
