// One part of every row's sort key, in a form that is quick to read again and
// again. The wrappers are taken off, and what they say is kept once for the whole
// column. A value is kept as its kind and, where that says all, a number.
import { brandOf } from "../../internal/_brand.ts";
import {
  compareNumbers,
  compareStrings,
} from "../../internal/_compare_primitives.ts";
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
import { type Collated, collated } from "../../compare/collated.ts";
import { compare, compareItems } from "../../compare/compare.ts";
import { desc } from "../../compare/desc.ts";
import { nullsFirst, nullsLast } from "../../compare/nulls.ts";

const LONG_TEXT = 32;

/** Whether the values of a kind are kept as numbers. */
export function hasNumber(kind: number): boolean {
  return kind === NUMBER || kind === DATE || kind === BOOLEAN ||
    kind === BIGINT;
}

export class Column {
  readonly kinds: Uint8Array | number[];
  /** For numbers, Dates, booleans and bigints. Made when the first one comes. */
  numbers: Float64Array | number[] | undefined;
  /** For all other values, and for bigints that a number would round. Likewise. */
  values: unknown[] | undefined;

  /** Whether the order of the values is turned round. */
  down = false;
  collator: Intl.Collator | undefined;
  /** If set, all missing values are kept as this kind: the least or the greatest. */
  #missingKind: typeof NULL | typeof UNDEFINED | undefined;
  /** The brands of the wrappers that all parts have, outermost first. */
  #brands: string[] = [];
  /** Unknown until a long text is compared. */
  #hasSurrogates: boolean | undefined;
  /** The part's index in the key, or -1 if it is the whole key. For errors. */
  readonly #index: number;

  /** Makes room for `count` parts that are wrapped as `part` is. */
  constructor(part: unknown, count: number, index: number) {
    this.kinds = newCells(Uint8Array, count);
    this.#index = index;
    // Each `desc` inside a `nullsLast` turns round the side for the values inside it.
    let missingSide = 0;
    for (;; part = (part as Collated).value) {
      const brand = brandOf(part);
      if (brand === "desc") {
        this.down = !this.down;
        missingSide = -missingSide;
      } else if (brand === "nullsFirst") missingSide = -1;
      else if (brand === "nullsLast") missingSide = 1;
      else if (brand === "collated") {
        this.collator = (part as Collated).collator();
      } else break;
      this.#brands.push(brand);
    }
    if (missingSide !== 0) {
      this.#missingKind = missingSide < 0 ? NULL : UNDEFINED;
    }
  }

  /** Stores the part of the next row. */
  store(row: number, part: unknown): void {
    const value = this.#brands.length === 0 ? part : this.#unwrap(row, part);
    const kind = this.#missingKind !== undefined && isMissing(value)
      ? this.#missingKind
      : kindOf(value);
    this.kinds[row] = kind;
    if (hasNumber(kind)) {
      const number = numberOf(value, kind);
      this.numbers ??= newCells(Float64Array, this.kinds.length);
      this.numbers[row] = number;
      if (kind !== BIGINT || Number.isSafeInteger(number)) return;
    } else if (kind === NULL || kind === UNDEFINED) return;
    (this.values ??= new Array(this.kinds.length))[row] = value;
  }

  #unwrap(row: number, part: unknown): unknown {
    const brands = this.#brands;
    let value = part;
    for (let i = 0; i < brands.length; i++) {
      const brand = brandOf(value);
      if (
        brand !== brands[i] ||
        (brand === "collated" &&
          (value as Collated).collator() !== this.collator)
      ) {
        this.#keepWrappers(row);
        return part;
      }
      value = (value as Collated).value;
    }
    return value;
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

  /** A row's part, with its wrappers. */
  part(row: number): unknown {
    return this.#brands.reduceRight((value: unknown, brand) => {
      if (brand === "desc") return desc(value);
      if (brand === "nullsFirst") return nullsFirst(value);
      if (brand === "nullsLast") return nullsLast(value);
      return collated(value as string, this.collator!);
    }, this.#value(row));
  }

  /** Orders two rows as `compare` orders their parts. */
  compare(row: number, other: number): number {
    const a = this.down ? other : row;
    const b = this.down ? row : other;
    const kind = this.kinds[a]!;
    const otherKind = this.kinds[b]!;
    if (kind !== otherKind) {
      if (kind !== OTHER && otherKind !== OTHER) return kind - otherKind;
      const missing = this.#missingKind;
      if (kind === missing || otherKind === missing) return kind - otherKind;
    } else if (kind === STRING) {
      const x = this.values![a] as string;
      const y = this.values![b] as string;
      return x === y ? 0 : this.#compareTexts(x, y);
    } else if (hasNumber(kind)) {
      const order = compareNumbers(this.numbers![a]!, this.numbers![b]!);
      if (order !== 0 || kind !== BIGINT || !this.values) return order;
    } else if (kind === NULL || kind === UNDEFINED) return 0;
    return this.#compareValues(a, b);
  }

  #compareTexts(x: string, y: string): number {
    if (this.collator) return this.collator.compare(x, y);
    if (x.length < LONG_TEXT) return compareStrings(x, y);
    // `<` passes a long common start faster, and is right where no text has surrogates.
    this.#hasSurrogates ??= this.values!.some((value) =>
      typeof value === "string" && /[\ud800-\udfff]/.test(value)
    );
    return this.#hasSurrogates ? compareStrings(x, y) : x < y ? -1 : 1;
  }

  #compareValues(a: number, b: number): number {
    const x = this.#value(a);
    const y = this.#value(b);
    return this.#index < 0 ? compare(x, y) : compareItems(x, y, this.#index);
  }

  /** For parts that are not all wrapped alike: only `compare` can order those. */
  #keepWrappers(count: number): void {
    const parts = Array.from({ length: count }, (_, row) => this.part(row));
    this.#brands = [];
    this.down = false;
    this.#missingKind = undefined;
    this.collator = undefined;
    parts.forEach((part, row) => this.store(row, part));
  }
}

function numberOf(value: unknown, kind: number): number {
  if (typeof value === "number") return value;
  return kind === DATE ? (value as Date).getTime() : Number(value);
}

/** For a short list, making a typed array would take longer than the sort gains. */
function newCells<T>(
  Typed: new (count: number) => T,
  count: number,
): T | number[] {
  return count > 100 ? new Typed(count) : new Array(count);
}
