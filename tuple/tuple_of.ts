import { makeShape } from "./_shape.ts";
import { validatorOf } from "./_validators.ts";
import type { Checked, ExtensibleShape, ItemCheck } from "./shape_types.ts";

/**
 * Describes a tuple with one check for each position, to test values at run time
 * and to infer their static type.
 *
 * @example
 * ```ts
 * import { tupleOf } from "@tuplekit/std/tuple";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const Stop = tupleOf("string", tupleOf("number", "number"));
 * const [name, [lat]] = Stop.parse('["SFO", [37.6, -122.4]]');
 * assertEquals([name, lat], ["SFO", 37.6]);
 *
 * assertThrows(
 *   () => Stop.from(["SFO", [37.6, "west"]]),
 *   TypeError,
 *   'at [1][1]: wanted a number, got the string "west"',
 * );
 * ```
 *
 * @example An item that may be absent, and any number of items
 * ```ts
 * import { tupleOf } from "@tuplekit/std/tuple";
 * import { assert } from "@std/assert";
 *
 * assert(tupleOf("number", "number").optional("number").is([3, 4]));
 * assert(tupleOf("string").rest("number").is(["sum", 1, 2, 3]));
 * ```
 *
 * @param checks Type names, type guards, other shapes, or synchronous Standard
 * Schemas such as zod's and valibot's.
 * @returns The shape.
 */
export function tupleOf<const C extends readonly ItemCheck[]>(
  ...checks: C
): ExtensibleShape<
  { readonly [I in keyof C]: Checked<C[I]> },
  { readonly [I in keyof C]: Checked<C[I], "input"> }
> {
  const items = checks.map(validatorOf);
  return makeShape({ items, required: items.length }) as never;
}
