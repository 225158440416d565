/**
 * The constructor of a `KeyedTuple` got something other than an array.
 *
 * @example
 * ```ts
 * import { KeyedTuple, TupleInputError } from "@tuplekit/std/keyed";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => new KeyedTuple("abc" as never), TupleInputError);
 * ```
 */
export class TupleInputError extends TypeError {
  /** The name of the class. */
  override name = "TupleInputError";
}

/**
 * The constructor of a `KeyedTuple` got a malformed entry, or a key twice.
 *
 * @example
 * ```ts
 * import { ConstructorInputError, KeyedTuple } from "@tuplekit/std/keyed";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => new KeyedTuple([{ a: 1, b: 2 }]), ConstructorInputError);
 * ```
 */
export class ConstructorInputError extends TypeError {
  /** The name of the class. */
  override name = "ConstructorInputError";
}

/**
 * No entry has a key or index, or a new key is taken already.
 *
 * @example
 * ```ts
 * import { KeyedTuple, KeyOrIndexError } from "@tuplekit/std/keyed";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => new KeyedTuple([1]).findValue("a"), KeyOrIndexError);
 * ```
 */
export class KeyOrIndexError extends RangeError {
  /** The name of the class. */
  override name = "KeyOrIndexError";
}

/**
 * A number was given where only a key will do.
 *
 * @example
 * ```ts
 * import { KeyedTuple, KeyError } from "@tuplekit/std/keyed";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => new KeyedTuple([{ a: 1 }], "renameElementKey").renameElementKey("a", 1 as never), KeyError);
 * ```
 */
export class KeyError extends TypeError {
  /** The name of the class. */
  override name = "KeyError";
}

/**
 * The place for a new entry is not a whole number from zero to the length.
 *
 * @example
 * ```ts
 * import { IndexError, KeyedTuple } from "@tuplekit/std/keyed";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => new KeyedTuple([], "addElement").addElement("a", 2.5), IndexError);
 * ```
 */
export class IndexError extends RangeError {
  /** The name of the class. */
  override name = "IndexError";
}

/**
 * `addElements` got something other than an array.
 *
 * @example
 * ```ts
 * import { ArrayError, KeyedTuple } from "@tuplekit/std/keyed";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => new KeyedTuple([], "addElement").addElements({} as never), ArrayError);
 * ```
 */
export class ArrayError extends TypeError {
  /** The name of the class. */
  override name = "ArrayError";
}

/**
 * A method of a `KeyedTuple` was called while it is switched off.
 *
 * @example
 * ```ts
 * import { KeyedTuple, StateError } from "@tuplekit/std/keyed";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => new KeyedTuple([1]).deleteElement(0), StateError);
 * ```
 */
export class StateError extends TypeError {
  /** The name of the class. */
  override name = "StateError";
}

/**
 * A method of a `KeyedTuple` got an unknown switch or mode, or a malformed
 * entry or value.
 *
 * @example
 * ```ts
 * import { InputError, KeyedTuple } from "@tuplekit/std/keyed";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => new KeyedTuple().modifyState("sort" as never), InputError);
 * ```
 */
export class InputError extends TypeError {
  /** The name of the class. */
  override name = "InputError";
}

/**
 * The switches of a `KeyedTuple` were given in a form that it does not take.
 *
 * @example
 * ```ts
 * import { KeyedTuple, ModifyStateError } from "@tuplekit/std/keyed";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => new KeyedTuple().modifyState(true as never), ModifyStateError);
 * ```
 */
export class ModifyStateError extends TypeError {
  /** The name of the class. */
  override name = "ModifyStateError";
}
