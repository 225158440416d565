import { INSPECT } from "../../internal/_inspect.ts";
import { checkBound } from "../../internal/_items.ts";
import { type Kind, objectOf, textOf } from "../_layout.ts";
import { itemAccess } from "./_item_access.ts";
import type { Store } from "./_store.ts";

type CursorClass = new (store: Store) => object;

const classes = /* @__PURE__ */ new WeakMap<Kind, CursorClass>();

/** A cursor that stands before the first row. */
export function makeCursor(kind: Kind, store: Store): object {
  if (!classes.has(kind)) classes.set(kind, cursorClass(kind));
  return new (classes.get(kind)!)(store);
}

function cursorClass({ family, fields, dtype }: Kind): CursorClass {
  const width = fields.length;
  const [read, write] = itemAccess(dtype);

  class TableCursor {
    // Symbols and private names are slow in code that many classes share.
    declare "~store": Store;
    declare "~start": number;
    /** Zero while it waits at the end, on the place of the next row to be pushed. */
    declare "~step": number;

    constructor(store: Store) {
      this["~store"] = store;
      this["~start"] = -width;
      Object.defineProperty(this, "~step", { value: width, writable: true });
    }

    get rowIndex(): number {
      return this["~start"] / width;
    }

    moveNext(): boolean {
      // An early return, or a sum that might overflow, makes a scan twice as slow.
      const found = (this["~start"] = this["~start"] + this["~step"] | 0) <
        this["~store"].used;
      this["~step"] = found ? width : 0;
      return found;
    }

    moveTo(index: number): this {
      checkRowIndex(index, this["~store"].used / width, "move the cursor");
      this["~start"] = (index < 0 ? this["~store"].used : 0) + index * width;
      this["~step"] = width;
      return this;
    }

    /** The current row as a plain object, or `null` if there is none. */
    toJSON(): Record<string, number> | null {
      const { "~store": store, "~start": start, "~step": step } = this;
      return step && start >= 0 && start < store.used
        ? objectOf(fields, store.checked("use the cursor"), start)
        : null;
    }

    toString(): string {
      const row = this.toJSON();
      return row
        ? textOf(family.name, fields, row)
        : "TableCursor(not on a row)";
    }

    [INSPECT](): string {
      return this.toString();
    }
  }

  fields.forEach((field, index) => {
    // Unlike a parameter, a constant is folded into optimised code.
    const column = index;
    if (
      field in TableCursor.prototype || /^~(store|start|step)$/.test(field)
    ) {
      throw new RangeError(
        `Cannot make a cursor: a field would hide one of its members, got "${field}"`,
      );
    }
    Object.defineProperty(TableCursor.prototype, field, {
      // Both read the cursor before they branch. Once there are many classes of
      // cursor, a read after a branch makes a scan several times slower.
      get(this: TableCursor) {
        const { "~store": store, "~start": start, "~step": step } = this;
        return read(store.data, step ? start + column | 0 : -1) ??
          offRow(store);
      },
      set(this: TableCursor, value: number) {
        const { "~store": store, "~start": start, "~step": step } = this;
        const at = step ? start + column : -1;
        if (at >= store.used || read(store.data, at) === undefined) {
          offRow(store);
        }
        write(store.data, at, value);
      },
    });
  });
  return TableCursor;
}

function offRow(store: Store): never {
  store.checked("use the cursor");
  throw new RangeError(
    "Cannot use the cursor: it is not on a row (call moveNext or moveTo)",
  );
}

/** Refuses an index, from either end, at which there is no row. */
export function checkRowIndex(
  index: number,
  length: number,
  action: string,
): void {
  checkBound(index, action, "the index");
  if (index < -length || index >= length) {
    throw new RangeError(
      `Cannot ${action}: the table's length is ${length}, got the index ${index}`,
    );
  }
}
