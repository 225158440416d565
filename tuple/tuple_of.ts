import { ARRAY, kindOf } from "../internal/_kind.ts";
import { readJson } from "./_read_json.ts";
import { type Outcome, refusal, validatorOf, VENDOR } from "./_validators.ts";
import type { Checked, ItemCheck, TupleShape } from "./shape_types.ts";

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
 * @param checks Type names, type guards, other shapes, or synchronous Standard
 * Schemas such as zod's and valibot's.
 * @returns The shape.
 */
export function tupleOf<const C extends readonly ItemCheck[]>(
  ...checks: C
): TupleShape<
  { readonly [I in keyof C]: Checked<C[I]> },
  { readonly [I in keyof C]: Checked<C[I], "input"> }
> {
  const validators = checks.map(validatorOf);

  function validate(value: unknown): Outcome {
    const items = value as ArrayLike<unknown>;
    if (kindOf(value) !== ARRAY || items.length !== validators.length) {
      return refusal(`an array of length ${validators.length}`, value);
    }
    const result: unknown[] = [];
    for (const [index, validator] of validators.entries()) {
      const outcome = validator(items[index]);
      if (outcome.issues) {
        outcome.issues[0].path.unshift(index);
        return outcome;
      }
      result.push(outcome.value);
    }
    return { value: Object.freeze(result) };
  }

  function from(value: unknown): unknown {
    const outcome = validate(value);
    if (!outcome.issues) return outcome.value;
    const [{ message, path }] = outcome.issues;
    const position = path.map((key) =>
      `[${typeof key === "string" ? JSON.stringify(key) : String(key)}]`
    ).join("");
    throw new TypeError(
      `Cannot read a tuple${position && ` at ${position}`}: ${message}`,
    );
  }

  return Object.freeze({
    is: (value: unknown): boolean => !validate(value).issues,
    from,
    parse: (json: string | Uint8Array): unknown => from(readJson(json)),
    "~standard": Object.freeze({ version: 1, vendor: VENDOR, validate }),
  }) as never;
}
