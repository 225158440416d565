/**
 * Typed arrays whose items have names.
 *
 * @module
 */

export { namedTypedTuple } from "./named_typed_tuple.ts";
export type {
  NamedTypedTuple,
  NamedTypedTupleFactory,
  NamedTypedTupleMethods,
  PartialTypedTuple,
  RowInput,
  TypedFieldCallback,
} from "./types.ts";
