// The methods of every named typed tuple. types.ts documents them.
import { checkFunction, wrongKind } from "../../internal/_check.ts";
import { compareNumbers } from "../../internal/_compare_primitives.ts";
import { describe } from "../../internal/_describe.ts";
import { INSPECT } from "../../internal/_inspect.ts";
import { checkBound, clampBound } from "../../internal/_items.ts";
import { reveal } from "../../internal/_reveal.ts";
import {
  derive,
  indexOfField,
  isNamed,
  KIND,
  nameAt,
  namesOf,
  rearrange,
  TableRow,
  textOf,
  type Tuple,
  valueOf,
  WINDOW,
  windowOn,
} from "../_layout.ts";
import { checkNumber } from "../_read_row.ts";

type Callback = (
  value: number,
  index: number,
  field: string,
  tuple: Tuple,
) => unknown;
type Step = (total: unknown, ...rest: Parameters<Callback>) => unknown;
type Comparator = (a: number, b: number) => number;

/** Never instantiated: its members are copied to one prototype for each dtype. */
export class Methods {
  get name(): string | undefined {
    return kindOf(this)?.family.name;
  }

  get dtype(): string | undefined {
    return kindOf(this)?.dtype;
  }

  get fields(): string[] | undefined {
    return kindOf(this)?.fields.slice();
  }

  get orderedFields(): string[] | undefined {
    return isNamed(this) ? namesOf(this).slice() : undefined;
  }

  *entries(this: Tuple): Generator<[number, string, number]> {
    for (let i = 0; i < this.length; i++) yield [i, nameAt(this, i), this[i]!];
  }

  *keys(this: Tuple): Generator<[number, string]> {
    for (let i = 0; i < this.length; i++) yield [i, nameAt(this, i)];
  }

  ind2key(this: Tuple, index: number): string | undefined {
    checkBound(index, "find the field", "the index");
    const at = index < 0 ? index + this.length : index;
    return at >= 0 && at < this.length ? nameAt(this, at) : undefined;
  }

  key2ind(this: Tuple, field: string): number {
    if (typeof field !== "string") {
      throw wrongKind("find the index", "the field", "a string", field);
    }
    return indexOfField(this, field);
  }

  fieldOf(this: Tuple, value: number, fromIndex = 0): string | undefined {
    checkBound(fromIndex, "find the field", "fromIndex");
    return namesOf(this)[this.indexOf(value, fromIndex)];
  }

  lastFieldOf(this: Tuple, value: number, fromIndex = -1): string | undefined {
    checkBound(fromIndex, "find the field", "fromIndex");
    return namesOf(this)[this.lastIndexOf(value, fromIndex)];
  }

  every(this: Tuple, test: Callback, thisArg?: unknown): boolean {
    const passes = caller(this, test, thisArg, "test the fields");
    return search(this, 1, (i) => !passes(i)) < 0;
  }

  some(this: Tuple, test: Callback, thisArg?: unknown): boolean {
    return search(this, 1, caller(this, test, thisArg, "test the fields")) >= 0;
  }

  find(this: Tuple, test: Callback, thisArg?: unknown): number | undefined {
    return this[search(this, 1, caller(this, test, thisArg, "find"))];
  }

  findIndex(this: Tuple, test: Callback, thisArg?: unknown): number {
    return search(this, 1, caller(this, test, thisArg, "find"));
  }

  findField(
    this: Tuple,
    test: Callback,
    thisArg?: unknown,
  ): string | undefined {
    return namesOf(this)[search(this, 1, caller(this, test, thisArg, "find"))];
  }

  findLast(this: Tuple, test: Callback, thisArg?: unknown): number | undefined {
    return this[search(this, -1, caller(this, test, thisArg, "find"))];
  }

  findLastIndex(this: Tuple, test: Callback, thisArg?: unknown): number {
    return search(this, -1, caller(this, test, thisArg, "find"));
  }

  forEach(this: Tuple, visit: Callback, thisArg?: unknown): void {
    const call = caller(this, visit, thisArg, "visit the fields");
    for (let i = 0; i < this.length; i++) call(i);
  }

  map(this: Tuple, transform: Callback, thisArg?: unknown): Tuple {
    const call = caller(this, transform, thisArg, "map");
    const names = namesOf(this);
    return derive(
      this,
      names,
      names.map((name, i) => checkNumber(call(i), "map", name)),
    );
  }

  filter(this: Tuple, test: Callback, thisArg?: unknown): Tuple | null {
    const passes = caller(this, test, thisArg, "filter");
    const values: number[] = [];
    const names = namesOf(this).filter((_, i) => {
      const value = this[i]!;
      return passes(i) && values.push(value);
    });
    return names.length === 0 ? null : derive(this, names, values);
  }

  reduce(this: Tuple, step: Step, ...initial: unknown[]): unknown {
    return fold(this, 1, step, initial);
  }

  reduceRight(this: Tuple, step: Step, ...initial: unknown[]): unknown {
    return fold(this, -1, step, initial);
  }

  sort(this: Tuple, compare: Comparator = compareNumbers): Tuple {
    checkFunction(compare, "sort", "the comparator");
    checkMovable(this, "sort", "toSorted");
    rearrange(this, indexes(this).sort((a, b) => compare(this[a]!, this[b]!)));
    return this;
  }

  reverse(this: Tuple): Tuple {
    checkMovable(this, "reverse", "toReversed");
    rearrange(this, indexes(this).reverse());
    return this;
  }

  toSorted(this: Tuple, compare?: Comparator): unknown {
    return this.slice().sort(compare);
  }

  toReversed(this: Tuple): unknown {
    return this.slice().reverse();
  }

  with(this: Tuple, at: number | string, value: number): unknown {
    const action = "replace an item";
    const names = namesOf(this);
    if (typeof at !== "string") checkBound(at, action, "the index");
    const index = typeof at === "string"
      ? names.indexOf(at)
      : at < 0
      ? at + names.length
      : at;
    if (index < 0 || index >= names.length) {
      throw new RangeError(
        `Cannot ${action}: the tuple has no such index or field, got ${
          reveal(describe(at))
        }`,
      );
    }
    return this.slice().fill(
      checkNumber(value, action, names[index]!),
      index,
      index + 1,
    );
  }

  slice(this: Tuple, begin = 0, end: number = this.length): Tuple | null {
    const names = namesIn(this, begin, end, "slice");
    if (names.length === 0) return null;
    // Reading item by item avoids `subarray`, which gives a small tuple a buffer.
    const start = clampBound(begin, this.length);
    return derive(this, names, names.map((_, i) => this[start + i]!));
  }

  subtuple(this: Tuple, begin = 0, end: number = this.length): Tuple | null {
    const names = namesIn(this, begin, end, "take a subtuple");
    if (names.length === 0) return null;
    return windowOn(this, names, clampBound(begin, this.length));
  }

  toJSON(this: Tuple): Record<string, number> {
    return Object.fromEntries(
      this[KIND].fields.map((field) => [field, valueOf(this, field)]),
    );
  }

  toString(this: Tuple): string {
    const { family, fields } = this[KIND];
    return textOf(family.name, fields, this);
  }
}

/** The members that every tuple has, `console.log`'s hook among them. */
export function members(): PropertyDescriptorMap {
  return {
    ...Object.getOwnPropertyDescriptors(Methods.prototype as object),
    [INSPECT]: { value: Methods.prototype.toString },
    // `Object.assign` from a reordered tuple must not leave its fields behind here.
    $contents: { set() {} },
  };
}

/** Debuggers read getters on prototypes too, where there may be no kind. */
function kindOf(tuple: object): Tuple[typeof KIND] | undefined {
  return (tuple as Tuple)[KIND];
}

function caller(
  tuple: Tuple,
  callback: Callback,
  thisArg: unknown,
  action: string,
): (index: number) => unknown {
  checkFunction(callback, action);
  return (i) => callback.call(thisArg, tuple[i]!, i, nameAt(tuple, i), tuple);
}

function search(
  tuple: Tuple,
  direction: 1 | -1,
  passes: (index: number) => unknown,
): number {
  const { length } = tuple;
  for (
    let i = direction > 0 ? 0 : length - 1;
    i >= 0 && i < length;
    i += direction
  ) {
    if (passes(i)) return i;
  }
  return -1;
}

function fold(
  tuple: Tuple,
  direction: 1 | -1,
  step: Step,
  initial: unknown[],
): unknown {
  checkFunction(step, "reduce");
  const order = direction > 0 ? indexes(tuple) : indexes(tuple).reverse();
  let total = initial.length > 0 ? initial[0] : tuple[order.shift()!];
  for (const i of order) {
    total = step(total, tuple[i]!, i, nameAt(tuple, i), tuple);
  }
  return total;
}

function indexes(tuple: Tuple): number[] {
  return namesOf(tuple).map((_, i) => i);
}

function namesIn(
  tuple: Tuple,
  begin: number,
  end: number,
  action: string,
): string[] {
  checkBound(begin, action, "the start");
  checkBound(end, action, "the end");
  return namesOf(tuple).slice(begin, end);
}

function checkMovable(tuple: Tuple, action: string, instead: string): void {
  const root = tuple[WINDOW]?.root ?? tuple;
  if (TableRow.has(root)) {
    throw new TypeError(
      `Cannot ${action} a table's row in place: that would mix up the columns (use ${instead})`,
    );
  }
  if (!Object.isExtensible(root)) {
    throw new TypeError(
      `Cannot ${action} in place: the tuple is not extensible (use ${instead})`,
    );
  }
}
