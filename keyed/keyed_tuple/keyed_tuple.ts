import { contentsGetter } from "../../internal/_contents.ts";
import { describe } from "../../internal/_describe.ts";
import { isPlainObject } from "../../internal/_kind.ts";
import { checkCount, checkDepth } from "../../internal/_limits.ts";
import { format } from "../../tuple/format.ts";
import { INSPECT, type InspectArguments } from "../../internal/_inspect.ts";
import { basePrototype } from "../_base_prototype.ts";
import { type Slot, Slots } from "./_keyed_tuple_slots.ts";
import { DEFAULT_STATE, switched } from "./_keyed_tuple_state.ts";
import {
  checkStorable,
  keyText,
  print,
  sourceOfEntries,
} from "./_keyed_tuple_text.ts";
import type {
  KeyedTupleState,
  KeyedTupleSwitches,
} from "./keyed_tuple_types.ts";
import {
  ArrayError,
  ConstructorInputError,
  InputError,
  KeyError,
  KeyOrIndexError,
  StateError,
  TupleInputError,
} from "./keyed_tuple_errors.ts";

/**
 * An entry of a {@linkcode KeyedTuple}: a string, number or boolean; an array
 * or another KeyedTuple, to nest; or an object of one key and any value.
 *
 * @example
 * ```ts
 * import { KeyedTuple, type KeyedTupleEntry } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const entries: KeyedTupleEntry[] = ["a", { size: 2 }, [true]];
 * assertEquals(new KeyedTuple(entries).len(), 3);
 * ```
 */
export type KeyedTupleEntry =
  | string
  | number
  | boolean
  | KeyedTuple
  | readonly KeyedTupleEntry[]
  | { readonly [key: string]: unknown };

type Refusal = new (message: string) => Error;

const showContents = /* @__PURE__ */ contentsGetter(entriesOf);

/**
 * A list whose entries are found by index, and by key if they have one. It is
 * a drop-in for the tuplejs package.
 *
 * A string is always a key and a number always an index. The methods that make
 * changes are off until switched on, and throw a {@linkcode StateError} before
 * that. A refused call changes nothing. An array becomes a nested KeyedTuple,
 * which starts with the switches that its parent has at that time.
 *
 * @example
 * ```ts
 * import { KeyedTuple } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const row = new KeyedTuple(["Ada", { born: 1815 }], "addElement");
 * row.addElement({ field: "maths" }, "born");
 * assertEquals([row.findValue("born"), row.findLocation("born")], [1815, 2]);
 * assertEquals(JSON.stringify(row), '["Ada",{"field":"maths"},{"born":1815}]');
 * ```
 */
export class KeyedTuple implements Iterable<unknown> {
  readonly #slots = new Slots();
  #state = DEFAULT_STATE;
  /** How many tuples lie around this one. */
  #depth = 0;
  #inspecting = false;

  /**
   * Makes a tuple, which shares no array or KeyedTuple with `entries`.
   *
   * @param entries The entries, as `inputTuple` and `toJSON` give them.
   * @param switches Methods to switch, as for {@linkcode KeyedTuple.modifyState}.
   * @param on The setting for the methods named.
   * @throws {TupleInputError} If `entries` is not an array.
   * @throws {ConstructorInputError} If an entry is malformed, or repeats a key.
   */
  constructor(
    entries: readonly KeyedTupleEntry[] = [],
    switches?: KeyedTupleSwitches,
    on?: boolean,
  ) {
    const action = "make a KeyedTuple";
    if (!Array.isArray(entries)) {
      throw new TupleInputError(
        `Cannot ${action}: the entries must be an array, got ${
          describe(entries)
        }`,
      );
    }
    showContents(this);
    if (switches !== undefined) this.modifyState(switches, on);
    this.#fill(entries, action, ConstructorInputError);
  }

  /** The value with a key or at an index. A nested tuple is not copied. */
  findValue(keyOrIndex: string | number): unknown {
    return this.#slots.find(keyOrIndex, this.#allow("findValue")).value;
  }

  /** The index of the entry with a key or at an index. */
  findLocation(keyOrIndex: string | number): number {
    return this.#slots.indexOf(keyOrIndex, this.#allow("findLocation"));
  }

  /**
   * Replaces a value, keeping its key. An entry with no key takes only a
   * string, number, boolean, array or KeyedTuple.
   */
  modifyValue(keyOrIndex: string | number, value: unknown): this {
    const action = this.#allow("modifyValue");
    const slot = this.#slots.find(keyOrIndex, action);
    if (slot.key === undefined && !standsAlone(value)) {
      throw new InputError(
        `Cannot ${action}: a value with no key must be a string, number, boolean or array, got ${
          describe(value)
        }`,
      );
    }
    slot.value = this.#adopt(value, action, InputError);
    return this;
  }

  /** Gives an entry a key that no entry has yet, keeping its index. */
  renameElementKey(oldKey: string, newKey: string): this {
    const action = this.#allow("renameElementKey");
    for (const key of [oldKey, newKey] as unknown[]) {
      if (typeof key === "string") continue;
      throw new (typeof key === "number" ? KeyError : KeyOrIndexError)(
        `Cannot ${action}: a key must be a string, got ${describe(key)}`,
      );
    }
    this.#slots.rename(this.#slots.find(oldKey, action), newKey, action);
    return this;
  }

  /** Adds an entry before the one with a key or at an index, or at the end. */
  addElement(element: KeyedTupleEntry, keyOrIndex?: string | number): this {
    const action = this.#allow("addElement");
    const at = this.#slots.gapAt(keyOrIndex, action);
    this.#slots.insert(at, this.#slotOf(element, action, InputError), action);
    return this;
  }

  /**
   * Adds several entries in order, or none if one is refused. Each goes to its
   * own `keyOrIndex`, as the tuple then stands; those with none go together to
   * the place that the second argument names, or to the end.
   */
  addElements(
    elements: readonly {
      readonly element: KeyedTupleEntry;
      readonly keyOrIndex?: string | number;
    }[],
    keyOrIndex?: string | number,
  ): this {
    const action = this.#allow("addElement", "addElements");
    if (!Array.isArray(elements)) {
      throw new ArrayError(
        `Cannot ${action}: the elements must be an array, got ${
          describe(elements)
        }`,
      );
    }
    checkCount(elements.length, action);
    const additions: [Slot, unknown][] = [];
    for (let i = 0, count = elements.length; i < count; i++) {
      const item = elements[i];
      if (item?.element === undefined) {
        throw new InputError(
          `Cannot ${action}: each item must have an "element", got ${
            describe(item)
          }`,
        );
      }
      const slot = this.#slotOf(item.element, action, InputError);
      additions.push([slot, item.keyOrIndex]);
    }
    this.#slots.insertEach(additions, keyOrIndex, action);
    return this;
  }

  /** Removes an entry. Those after it move up. */
  deleteElement(keyOrIndex: string | number): this {
    const action = this.#allow("deleteElement");
    this.#slots.remove(this.#slots.find(keyOrIndex, action));
    return this;
  }

  /** Exchanges two entries, with their keys. */
  swapElements(first: string | number, second: string | number): this {
    const action = this.#allow("swapElements");
    const slots = this.#slots;
    slots.list.swap(slots.find(first, action), slots.find(second, action));
    return this;
  }

  /** The number of entries. A nested tuple counts as one. */
  len(): number {
    return this.#slots.list.length;
  }

  /** A copy of the switches. */
  getState(): KeyedTupleState {
    return { ...this.#state };
  }

  /**
   * Switches methods of this tuple, but not of those nested in it. A name or a
   * list of names is toggled, or set to `on` if that is given; an object sets
   * each method that it names.
   *
   * @throws {InputError} If a name is unknown.
   * @throws {ModifyStateError} If a name is not a string, or a setting not a boolean.
   */
  modifyState(switches: KeyedTupleSwitches, on?: boolean): this {
    this.#state = switched(this.#state, switches, on);
    return this;
  }

  /** The entries as the constructor takes them, in new arrays. */
  inputTuple(): KeyedTupleEntry[];
  /** Logs the entries as source text. */
  inputTuple(mode: "print"): this;
  inputTuple(mode?: "print"): KeyedTupleEntry[] | this {
    if (mode === undefined) {
      return this.#entries((value) =>
        value instanceof KeyedTuple ? value.inputTuple() : value
      );
    }
    print(mode, () => sourceOfEntries(this.inputTuple()));
    return this;
  }

  /**
   * A new object with each entry under its index, and again under its key;
   * `key` leads from either to the other. Where a key such as `"0"` spells an
   * index in use, the index gets the property.
   */
  internalTuple(): Record<string, { val: unknown; key?: string | number }>;
  /** Logs that object. */
  internalTuple(mode: "print"): this;
  internalTuple(mode?: "print"): object {
    if (mode !== undefined) {
      print(mode, () => this.internalTuple());
      return this;
    }
    const byKey: [string | number, object][] = [];
    const byIndex = this.#slots.list.items().map(
      ({ key, value: val }, i): [number, object] => {
        if (key === undefined) return [i, { val }];
        byKey.push([key, { val, key: i }]);
        return [i, { val, key }];
      },
    );
    return Object.fromEntries(byKey.concat(byIndex));
  }

  /** Each value with its key, or with its index if it has no key. */
  *entries(): IterableIterator<
    readonly [keyOrIndex: string | number, value: unknown]
  > {
    const { list } = this.#slots;
    for (let i = 0; i < list.length; i++) {
      const { key, value } = list.at(i)!;
      yield Object.freeze([key ?? i, value] as const);
    }
  }

  /** The values, in order. */
  *[Symbol.iterator](): IterableIterator<unknown> {
    const { list } = this.#slots;
    for (let i = 0; i < list.length; i++) yield list.at(i)!.value;
  }

  /**
   * The entries as `inputTuple` gives them, so `new KeyedTuple(JSON.parse(text))`
   * restores keys, order and nesting. The format never changes. The switches
   * are not part of it.
   *
   * @throws {TypeError} If JSON would change a value, such as `NaN` or a Date.
   */
  toJSON(): KeyedTupleEntry[] {
    return this.#entries((value) => {
      if (value instanceof KeyedTuple) return value.toJSON();
      checkStorable(value, this.#depth + 1);
      return value;
    });
  }

  /** Text for people to read: `KeyedTuple("Ada", born: 1815)`. */
  toString(): string {
    const parts = this.#slots.list.items().map(({ key, value }) =>
      key === undefined ? format(value) : `${keyText(key)}: ${format(value)}`
    );
    return `KeyedTuple(${parts.join(", ")})`;
  }

  /** How `console.log` prints the tuple. */
  private [INSPECT](...[depth, options, inspect]: InspectArguments): string {
    if (this.#inspecting) return "[Circular]";
    if (depth !== null && depth < 0) return "[KeyedTuple]";
    this.#inspecting = true;
    try {
      const entries = this.#entries((value) => value);
      // Vitest and Chai pass their printer in the options, not as an argument.
      const show = inspect ?? options?.inspect;
      return `KeyedTuple(${entries.length}) ${
        show ? show(entries, { ...options, depth }) : format(entries)
      }`;
    } finally {
      this.#inspecting = false;
    }
  }

  /** Refuses a method that is off, and else words the call for error messages. */
  #allow(name: keyof KeyedTupleState, method: string = name): string {
    if (this.#state[name]) return `call ${method}()`;
    throw new StateError(
      `Cannot call ${method}(): it is switched off; use modifyState("${name}", true)`,
    );
  }

  #entries(convert: (value: unknown) => unknown): KeyedTupleEntry[] {
    return this.#slots.list.items().map(({ key, value }) =>
      key === undefined ? convert(value) : { [key]: convert(value) }
    ) as KeyedTupleEntry[];
  }

  #fill(entries: readonly unknown[], action: string, Refusal: Refusal): void {
    checkCount(entries.length, action);
    for (let i = 0, count = entries.length; i < count; i++) {
      const slot = this.#slotOf(entries[i], action, Refusal);
      this.#slots.insert(i, slot, action, Refusal);
    }
  }

  #slotOf(entry: unknown, action: string, Refusal: Refusal): Slot {
    let key: string | undefined;
    let value = entry;
    if (!standsAlone(entry)) {
      const members = isPlainObject(entry) ? Object.entries(entry) : [];
      if (members.length !== 1) {
        throw new Refusal(
          `Cannot ${action}: an entry must be a string, number, boolean, array or object with exactly one key, got ${
            describe(entry)
          }`,
        );
      }
      [key, value] = members[0]!;
    }
    value = this.#adopt(value, action, Refusal);
    return { key, value, parent: undefined };
  }

  /** A value as it is stored. Copying nested tuples keeps one out of itself. */
  #adopt(value: unknown, action: string, Refusal: Refusal): unknown {
    const entries = isKeyedTuple(value) ? entriesOf(value) : value;
    if (!Array.isArray(entries)) return value;
    const nested = new KeyedTuple();
    nested.#state = this.#state;
    checkDepth(nested.#depth = this.#depth + 1, action);
    nested.#fill(entries, action, Refusal);
    return nested;
  }
}

/** Whether a value can be an entry with no key. */
function standsAlone(value: unknown): boolean {
  return typeof value === "string" || typeof value === "number" ||
    typeof value === "boolean" || Array.isArray(value) || isKeyedTuple(value);
}

/** Whether a value is a KeyedTuple, of this copy of the package or another. */
function isKeyedTuple(value: unknown): value is object {
  if (typeof value !== "object" || !value || isPlainObject(value)) return false;
  const base = basePrototype(value);
  // The tuplejs package's class has the first two, and is held as any object is.
  return "inputTuple" in base && "modifyState" in base && "entries" in base;
}

/** The entries of such a tuple, whatever a subclass makes of `inputTuple`. */
function entriesOf(tuple: object): unknown {
  return Reflect.get(basePrototype(tuple), "inputTuple").call(tuple);
}
