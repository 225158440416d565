/**
 * A list whose entries are found by index and by key.
 *
 * @module
 */

export { KeyedTuple, type KeyedTupleEntry } from "./keyed_tuple.ts";
export {
  ArrayError,
  ConstructorInputError,
  IndexError,
  InputError,
  KeyError,
  KeyOrIndexError,
  ModifyStateError,
  StateError,
  TupleInputError,
} from "./keyed_tuple_errors.ts";
export type {
  KeyedTupleState,
  KeyedTupleSwitches,
} from "./keyed_tuple_types.ts";
