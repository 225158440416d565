import { contentsGetter } from "../../internal/_contents.ts";
import type { Numbers } from "../_dtypes.ts";
import { objectOf } from "../_layout.ts";

const showContents = /* @__PURE__ */ contentsGetter((store: Store) =>
  store.objects("read the table")
);

/**
 * A table's memory. Cursors share the object, and so follow it when it grows.
 * An assertion on a cursor reaches it, and must see the rows but no spare room.
 */
export class Store {
  /** The whole capacity. */
  declare data: Numbers;
  /** How many items of `data` belong to rows. */
  declare used: number;
  #fields: readonly string[];

  constructor(fields: readonly string[], data: Numbers) {
    this.#fields = fields;
    Object.defineProperty(this, "data", { value: data, writable: true });
    Object.defineProperty(this, "used", { value: 0, writable: true });
    showContents(this);
  }

  /** `data`, unless its buffer has lost the rows. */
  checked(action: string): Numbers {
    if (this.data.length >= this.used) return this.data;
    throw new TypeError(
      `Cannot ${action}: the table's buffer was transferred or shrunk`,
    );
  }

  /** The rows as plain objects. */
  objects(action: string): Record<string, number>[] {
    const data = this.checked(action);
    const rows: Record<string, number>[] = [];
    for (let at = 0; at < this.used; at += this.#fields.length) {
      rows.push(objectOf(this.#fields, data, at));
    }
    return rows;
  }
}
