import { wrongClass } from "../../internal/_advice.ts";
import { brandOf } from "../../internal/_brand.ts";
import {
  checkInteger,
  checkIterable,
  checkOptions,
  wrongKind,
} from "../../internal/_check.ts";
import { contentsGetter } from "../../internal/_contents.ts";
import { describe } from "../../internal/_describe.ts";
import { INSPECT } from "../../internal/_inspect.ts";
import { checkBound } from "../../internal/_items.ts";
import { checkCount, MAX_ITEMS } from "../../internal/_limits.ts";
import { reveal } from "../../internal/_reveal.ts";
import { isBuffer, isShared, sharedBuffer } from "../_buffers.ts";
import { checkRowIndex, makeCursor } from "./_cursor.ts";
import { arrayClassOf, type Numbers } from "../_dtypes.ts";
import { familyOf } from "../_families.ts";
import { columnOf, type Kind, TableRow } from "../_layout.ts";
import { checkNumber, readRow, wrongCount } from "../_read_row.ts";
import { rowsIn } from "./_rows_in.ts";
import { type SortKey, sortRows } from "./_sort_rows.ts";
import { Store } from "./_store.ts";
import type { Dtype, DtypeArray } from "../dtype/dtype.ts";
import type { TableCursor, TableHandle } from "./table_types.ts";
import type {
  NamedTypedTuple,
  NamedTypedTupleFactory,
  RowInput,
} from "../tuple/types.ts";

// Made inside the class, where the private fields can be read.
let showContents: ((table: object) => void) | undefined;

/**
 * A growable list of named typed tuples, packed row after row in one buffer.
 *
 * When the capacity changes, the rows move to a new buffer. Cursors follow them.
 * Row views taken earlier keep the old buffer, and no longer see the table.
 *
 * @example
 * ```ts
 * import { namedTypedTuple, TypedTable } from "@tuplekit/std/named-typed";
 * import { assertEquals } from "@std/assert";
 *
 * const table = new TypedTable(namedTypedTuple(["x", "y"]));
 * table.push([3, 4]);
 * table.push({ x: 1, y: 2 });
 * assertEquals([...table.sortBy("x").column("y")], [2, 4]);
 * assertEquals(table.trim().buffer.byteLength, 32);
 * ```
 */
export class TypedTable<F extends string, D extends Dtype = "float64"> {
  #kind: Kind;
  #width: number;
  #store: Store;
  #shared: boolean;
  #incoming: number[] = [];
  #iterating = false;

  /**
   * Makes an empty table.
   *
   * @param factory Gives the fields and the dtype.
   * @param options Room for `capacity` rows, in a SharedArrayBuffer if `shared`.
   */
  constructor(
    factory: NamedTypedTupleFactory<F, D>,
    options: { capacity?: number; shared?: boolean } = {},
  ) {
    const action = "make a table";
    const family = familyOf(factory, action);
    checkOptions(options, action);
    checkNoRows(options, action);
    const { capacity = 0, shared = false } = options;
    checkInteger(capacity, action, "the capacity", 0);
    if (typeof shared !== "boolean") {
      throw wrongKind(action, "shared", "a boolean", shared);
    }
    this.#kind = family.kind(family.dtype);
    this.#width = family.fields.length;
    this.#shared = shared;
    this.#store = new Store(family.fields, this.#allocate(capacity, action));
    showContents ??= contentsGetter((table) =>
      (table as this).#store.objects("read a row")
    );
    showContents(this);
  }

  /** A table of copies of the rows, with no room to spare. */
  static from<F extends string, D extends Dtype>(
    factory: NamedTypedTupleFactory<F, D>,
    rows: Iterable<RowInput<NoInfer<F>>>,
    options: { shared?: boolean } = {},
  ): TypedTable<F, D> {
    const table = new TypedTable(factory, options);
    checkIterable(rows, "make a table", "the rows");
    if (Array.isArray(rows)) table.reserve(rows.length);
    for (const row of rows) table.push(row);
    return table.trim();
  }

  /**
   * A table over existing memory, which is not copied: a buffer of rows, their bytes
   * in a Uint8Array or a DataView, or what `toHandle` gave. The options are for a
   * buffer or bytes; with no `length`, the rows must fill the rest. Bytes outside
   * the rows are never written.
   */
  static wrap<F extends string, D extends Dtype>(
    factory: NamedTypedTupleFactory<F, D>,
    source: ArrayBufferLike | Uint8Array | DataView | TableHandle,
    options: { byteOffset?: number; length?: number } = {},
  ): TypedTable<F, D> {
    const action = "wrap a table";
    const data = rowsIn(source, familyOf(factory, action), options, action);
    const table = new TypedTable(factory);
    table.#shared = isShared(data.buffer);
    table.#store.data = data;
    table.#store.used = data.length;
    return table;
  }

  /** The number of rows. */
  get length(): number {
    return this.#store.used / this.#width;
  }

  /** How many rows fit before the table moves to a larger buffer. */
  get capacity(): number {
    return this.#store.data.length / this.#width;
  }

  /** The current buffer, spare room included. */
  get buffer(): ArrayBufferLike {
    return this.#store.data.buffer;
  }

  /** The items of all rows, as a plain typed array over the current buffer. */
  get data(): DtypeArray<D> {
    return this.#rows("read the table") as DtypeArray<D>;
  }

  /** Appends a copy of a row, and returns the new length. */
  push(row: RowInput<F>): number {
    const action = "push a row";
    const store = this.#store;
    readRow(row, this.#kind.fields, this.#incoming, action);
    if (store.used + this.#width > store.data.length) {
      this.#grow(this.length + 1, 8, action);
    }
    this.#write(store.used);
    store.used += this.#width;
    return this.length;
  }

  /** Removes the last row, and returns a copy of it. */
  pop(): NamedTypedTuple<F, D> | undefined {
    const last = this.at(-1)?.slice();
    if (last) this.#store.used -= this.#width;
    return last as NamedTypedTuple<F, D> | undefined;
  }

  /** A view of a row, counted from the end if negative. Writing to it changes the table. */
  at(index: number): NamedTypedTuple<F, D> | undefined {
    checkBound(index, "read a row", "the index");
    const data = this.#store.checked("read a row");
    const row = index < 0 ? index + this.length : index;
    if (row < 0 || row >= this.length) return undefined;
    const offset = data.byteOffset + row * this.#width * data.BYTES_PER_ELEMENT;
    return new TableRow(
      new this.#kind.Class(data.buffer, offset, this.#width),
    ) as unknown as NamedTypedTuple<F, D>;
  }

  /** Overwrites a row, counted from the end if negative. */
  set(index: number, row: RowInput<F>): this {
    const action = "set a row";
    this.#store.checked(action);
    checkRowIndex(index, this.length, action);
    readRow(row, this.#kind.fields, this.#incoming, action);
    this.#write((index < 0 ? index + this.length : index) * this.#width);
    return this;
  }

  /** A cursor that stands before the first row. It is the fast way to scan. */
  cursor(): TableCursor<F> {
    this.#store.checked("make a cursor");
    return makeCursor(this.#kind, this.#store) as TableCursor<F>;
  }

  /** A copy of one field of every row. */
  column(field: F): DtypeArray<D> {
    const action = "read a column";
    const data = this.#store.checked(action);
    const column = new (arrayClassOf(this.#kind.dtype))(this.length);
    let at = this.#columnOf(field, action);
    for (let i = 0; i < column.length; i++, at += this.#width) {
      column[i] = data[at]!;
    }
    return column as DtypeArray<D>;
  }

  /** Overwrites one field of every row. */
  setColumn(field: F, values: ArrayLike<number>): this {
    const action = "set a column";
    const data = this.#store.checked(action);
    let at = this.#columnOf(field, action);
    if (typeof values !== "object" || typeof values?.length !== "number") {
      throw wrongClass(
        action,
        "the values",
        "an array",
        values,
        "Pass Array.from(values)",
      );
    }
    if (values.length !== this.length) {
      throw wrongCount(action, this.length, values.length);
    }
    // The copy comes first, as the values may be bad, or lie in this buffer.
    const column = new Float64Array(values.length).map((_, i) =>
      checkNumber(values[i], action, field)
    );
    for (let i = 0; i < column.length; i++, at += this.#width) {
      data[at] = column[i]!;
    }
    return this;
  }

  /**
   * Sorts the rows in place, stably, by fields or `desc(field)`; with none, by all
   * fields. The order is that of `compare`. Views and cursors keep their positions.
   */
  sortBy(...fields: (F | { readonly value: F })[]): this {
    const action = "sort the table";
    const keys = (fields.length > 0 ? fields : this.#kind.fields).map((
      key,
    ): SortKey =>
      brandOf(key) === "desc"
        ? [this.#columnOf((key as { value: F }).value, action), -1]
        : [this.#columnOf(key, action), 1]
    );
    sortRows(this.#rows(action), this.#width, keys);
    return this;
  }

  /**
   * Makes room for at least `capacity` rows in all, so that views last until there
   * are more. If the table has to grow, it at least doubles.
   */
  reserve(capacity: number): this {
    checkInteger(capacity, "reserve rows", "the capacity", 0);
    if (capacity > this.capacity) this.#grow(capacity, 0, "reserve rows");
    return this;
  }

  /** Leaves the table with a buffer that holds its rows and nothing else. */
  trim(): this {
    const { data, used } = this.#store;
    if (data.buffer.byteLength !== used * data.BYTES_PER_ELEMENT) {
      this.#move(this.length, "trim the table");
    }
    return this;
  }

  /** Removes all rows, and keeps the capacity. */
  clear(): void {
    this.#store.used = 0;
  }

  /** Describes the table for `postMessage`. Transfer its `buffer` to avoid a copy. */
  toHandle(): TableHandle {
    const { buffer, byteOffset } = this.#store.checked("hand the table over");
    const { fields, dtype } = this.#kind;
    return {
      buffer,
      byteOffset,
      length: this.length,
      fields: fields.slice(),
      dtype,
    };
  }

  /** The rows as plain objects. */
  toJSON(): Record<F, number>[] {
    const isSubclass = Object.getPrototypeOf(this) !== TypedTable.prototype;
    return isSubclass && this.#iterated() || this.#store.objects("read a row");
  }

  /** Iterates over a view of each row. */
  *[Symbol.iterator](): IterableIterator<NamedTypedTuple<F, D>> {
    for (let i = 0; i < this.length; i++) yield this.at(i)!;
  }

  /** What `console.log` shows. @internal */
  [INSPECT](): string {
    const shown = Math.min(this.length, this.capacity, 20);
    const lines = Array.from({ length: shown }, (_, i) => `\n  ${this.at(i)}`);
    if (shown < this.length) lines.push(`\n  ... ${this.length - shown} more`);
    return `TypedTable(${this.length}) [${lines.join(",")}${
      lines.length > 0 ? "\n" : ""
    }]`;
  }

  /** The rows that a subclass shows, unless they are no tuples or come from `toJSON`. */
  #iterated(): Record<F, number>[] | undefined {
    if (this.#iterating) return undefined;
    this.#iterating = true;
    try {
      const rows = Array.from(this);
      if (rows.some((row) => typeof row?.toJSON !== "function")) {
        return undefined;
      }
      return rows.map((row) => row.toJSON());
    } finally {
      this.#iterating = false;
    }
  }

  #rows(action: string): Numbers {
    return this.#store.checked(action).subarray(0, this.#store.used);
  }

  #write(start: number): void {
    const { data } = this.#store;
    for (let i = 0; i < this.#width; i++) data[start + i] = this.#incoming[i]!;
  }

  #columnOf(field: unknown, action: string): number {
    const { fields } = this.#kind;
    const column = columnOf(this.#kind, field as string);
    if (column !== undefined) return column;
    const advice = brandOf(field) || typeof field === "function"
      ? ". A table sorts by field or desc(field); for any other order, use sortBy on its rows"
      : "";
    throw new (typeof field === "string" ? RangeError : TypeError)(
      reveal(
        `Cannot ${action}: the field must be one of ${fields.join(", ")}, got ${
          describe(field)
        }${advice}`,
      ),
    );
  }

  #allocate(capacity: number, action: string): Numbers {
    const count = capacity * this.#width;
    checkCount(count, action);
    const Base = arrayClassOf(this.#kind.dtype);
    return this.#shared
      ? new Base(sharedBuffer(count * Base.BYTES_PER_ELEMENT, action), 0, count)
      : new Base(count);
  }

  /** Doubling keeps the cost of all moves together in proportion to the rows. */
  #grow(needed: number, least: number, action: string): void {
    const most = Math.floor(MAX_ITEMS / this.#width);
    const doubled = Math.min(Math.max(this.capacity * 2, least), most);
    this.#move(Math.max(doubled, needed), action);
  }

  #move(capacity: number, action: string): void {
    const data = this.#allocate(capacity, action);
    if (this.#store.used > 0) data.set(this.#rows(action));
    this.#store.data = data;
  }
}

/** Refuses rows or memory in the place of options, which would give an empty table. */
function checkNoRows(options: object, action: string): void {
  const { buffer, capacity } = options as Record<string, unknown>;
  const advice = Symbol.iterator in options
    ? "For rows, use TypedTable.from"
    : isBuffer(options) || isBuffer(buffer) && capacity === undefined
    ? "For a buffer, use TypedTable.wrap"
    : undefined;
  if (!advice) return;
  const { message } = wrongKind(
    action,
    "the options",
    "{ capacity, shared }",
    options,
  );
  throw new TypeError(`${message}. ${advice}`);
}
