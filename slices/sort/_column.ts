import { compareNumbers } from "../../internal/_compare_primitives.ts";
import {
  BIGINT,
  BOOLEAN,
  DATE,
  kindOf,
  NULL,
  NUMBER,
  OTHER,
  STRING,
  UNDEFINED,
} from "../../internal/_kind.ts";
import { isMissing } from "../../internal/_missing.ts";
import { compare, compareItems } from "../../compare/compare.ts";
import { snapshot } from "../../internal/_snapshot.ts";
import { TextOrder } from "./_text_order.ts";
import { MISFIT, Wrapping } from "./_wrapping.ts";

/** Whether a number can stand for a value of this kind. */
export function hasNumber(kind: number): boolean {
  return kind === NUMBER || kind === DATE || kind === BOOLEAN ||
    kind === BIGINT;
}

/**
 * One part of every row's key, in a form that is quick to read again and again.
 * The wrappers are taken off, and kept once for the whole column. What is left of
 * a row is its kind, and:
 *
 *     null, undefined           nothing more
 *     number, Date, boolean     its number
 *     bigint                    its number, and its value if the number is rounded
 *     any other                 its value, copied, since `keyOf` may reuse it
 */
export class Column {
  wrapping: Wrapping;
  readonly kinds: Uint8Array | number[];
  /** Each of these two is made when the first row needs it. */
  numbers: Float64Array | number[] | undefined;
  values: unknown[] | undefined;
  /** The part's index in the key, or -1 if it is the whole key. For errors. */
  readonly #index: number;
  #textOrder: TextOrder | undefined;
  #isUniform: boolean | undefined;

  /** Makes room for `count` parts that are wrapped as `part` is. */
  constructor(part: unknown, count: number, index: number) {
    this.wrapping = new Wrapping(part);
    this.kinds = newCells(Uint8Array, count);
    this.#index = index;
  }

  /** Stores the part of the next row. */
  store(row: number, part: unknown): void {
    const { wrapping } = this;
    const value = wrapping.isBare ? part : wrapping.unwrap(part);
    if (typeof value === "string") this.#storeValue(row, STRING, value);
    else if (typeof value === "number" && value === value) {
      this.#storeNumber(row, NUMBER, value);
    } else if (typeof value === "symbol" && value === MISFIT) {
      this.#keepWrappers(row);
      this.store(row, part);
    } else this.#storeOther(row, value);
  }

  #storeOther(row: number, value: unknown): void {
    const { missingKind } = this.wrapping;
    const kind = missingKind !== undefined && isMissing(value)
      ? missingKind
      : kindOf(value);
    if (kind === NULL || kind === UNDEFINED) this.kinds[row] = kind;
    else if (kind === DATE) {
      this.#storeNumber(row, kind, (value as Date).getTime());
    } else if (hasNumber(kind)) {
      const number = Number(value);
      this.#storeNumber(row, kind, number);
      if (kind === BIGINT && !Number.isSafeInteger(number)) {
        this.#storeValue(row, kind, value);
      }
    } else this.#storeValue(row, kind, snapshot(value));
  }

  #storeNumber(row: number, kind: number, number: number): void {
    this.kinds[row] = kind;
    (this.numbers ??= newCells(Float64Array, this.kinds.length))[row] = number;
  }

  #storeValue(row: number, kind: number, value: unknown): void {
    this.kinds[row] = kind;
    (this.values ??= new Array(this.kinds.length))[row] = value;
  }

  /** Stores the first rows again as they came, since not all are wrapped alike. */
  #keepWrappers(count: number): void {
    const parts = Array.from({ length: count }, (_, row) => this.part(row));
    this.wrapping = new Wrapping(undefined);
    parts.forEach((part, row) => this.store(row, part));
  }

  /** A row's part, with its wrappers. */
  part(row: number): unknown {
    return this.wrapping.wrap(this.#value(row));
  }

  #value(row: number): unknown {
    const kind = this.kinds[row]!;
    if (kind === NULL) return null;
    if (kind === UNDEFINED) return undefined;
    if (!hasNumber(kind)) return this.values![row];
    const number = this.numbers![row]!;
    if (kind === BIGINT) return this.values?.[row] ?? BigInt(number);
    if (kind === DATE) return new Date(number);
    return kind === BOOLEAN ? number === 1 : number;
  }

  /** Orders two rows as `compare` orders their parts. */
  compare(row: number, other: number): number {
    const { down } = this.wrapping;
    const a = down ? other : row;
    const b = down ? row : other;
    const kind = this.kinds[a]!;
    const otherKind = this.kinds[b]!;
    if (kind === STRING && otherKind === STRING) {
      return this.textOrder().compare(a, b);
    }
    return kind === NUMBER && otherKind === NUMBER
      ? compareNumbers(this.numbers![a]!, this.numbers![b]!)
      : this.#compareOthers(a, b);
  }

  #compareOthers(a: number, b: number): number {
    const kind = this.kinds[a]!;
    const otherKind = this.kinds[b]!;
    if (kind !== otherKind) {
      // Only `compare` can tell whether an object has an order with another kind.
      if (kind !== OTHER && otherKind !== OTHER) return kind - otherKind;
      const { missingKind } = this.wrapping;
      if (kind === missingKind || otherKind === missingKind) {
        return kind - otherKind;
      }
    } else if (hasNumber(kind)) {
      const order = compareNumbers(this.numbers![a]!, this.numbers![b]!);
      const mayBeRounded = kind === BIGINT && this.values;
      if (order !== 0 || !mayBeRounded) return order;
    } else if (kind === NULL || kind === UNDEFINED) return 0;

    const x = this.#value(a);
    const y = this.#value(b);
    return this.#index < 0 ? compare(x, y) : compareItems(x, y, this.#index);
  }

  /** Once every row is stored: the order of those that are texts. */
  textOrder(): TextOrder {
    return this.#textOrder ??= new TextOrder(
      this.values!,
      this.wrapping.collator,
    );
  }

  /** Once every row is stored: whether all are of one kind. */
  isUniform(): boolean {
    const { kinds } = this;
    if (this.#isUniform !== undefined) return this.#isUniform;
    let row = 1;
    while (row < kinds.length && kinds[row] === kinds[0]) row++;
    return this.#isUniform = row === kinds.length;
  }
}

/** For a short list, making a typed array would take longer than the sort gains. */
function newCells<T>(
  Typed: new (count: number) => T,
  count: number,
): T | number[] {
  return count > 100 ? new Typed(count) : new Array(count);
}
