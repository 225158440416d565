/**
 * Which methods of a {@linkcode KeyedTuple} may be called. At first, only the
 * two that find.
 *
 * @example
 * ```ts
 * import { KeyedTuple, type KeyedTupleState } from "@tuplekit/std/keyed";
 * import { assert } from "@std/assert";
 *
 * const state: KeyedTupleState = new KeyedTuple().getState();
 * assert(state.findValue && !state.modifyValue);
 * ```
 */
export interface KeyedTupleState {
  /** Allows `findLocation`. */
  findLocation: boolean;
  /** Allows `findValue`. */
  findValue: boolean;
  /** Allows `modifyValue`. */
  modifyValue: boolean;
  /** Allows `deleteElement`. */
  deleteElement: boolean;
  /** Allows `swapElements`. */
  swapElements: boolean;
  /** Allows `renameElementKey`. */
  renameElementKey: boolean;
  /** Allows `addElement` and `addElements`. */
  addElement: boolean;
}

/**
 * A change to the switches of a {@linkcode KeyedTuple}: a name or a list of
 * names to toggle, or an object of settings.
 *
 * @example
 * ```ts
 * import { KeyedTuple, type KeyedTupleSwitches } from "@tuplekit/std/keyed";
 * import { assert } from "@std/assert";
 *
 * const editable: KeyedTupleSwitches = ["addElement", "deleteElement"];
 * assert(new KeyedTuple([], editable).getState().addElement);
 * ```
 */
export type KeyedTupleSwitches =
  | keyof KeyedTupleState
  | readonly (keyof KeyedTupleState)[]
  | Partial<KeyedTupleState>;
