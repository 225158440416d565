import { ARRAY, kindOf } from "../internal/_kind.ts";
import { checkDepth } from "../internal/_limits.ts";
import { reveal } from "../internal/_reveal.ts";
import type { ExactJson } from "./_json_integers.ts";
import { readJson } from "./_read_json.ts";
import type { Outcome } from "./_schema_outcome.ts";
import { refusal, validatorOf, VENDOR } from "./_validators.ts";
import type { Checked, ItemCheck, TupleShape } from "./shape_types.ts";

// Counted here, since the way down may pass through guards and schemas.
let depth = 0;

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

  function check(value: unknown, json?: ExactJson): Outcome {
    const items = value as ArrayLike<unknown>;
    if (kindOf(value) !== ARRAY || items.length !== validators.length) {
      return refusal(`an array of length ${validators.length}`, value);
    }
    checkDepth(depth, "check a tuple");
    depth++;
    try {
      const result: unknown[] = [];
      for (let i = 0; i < validators.length; i++) {
        const validator = validators[i]!;
        const outcome = json ? json.check(validator, i) : validator(items[i]);
        if (outcome.issues) {
          const [issue] = outcome.issues;
          return { issues: [{ ...issue, path: [i, ...issue.path] }] };
        }
        result.push(outcome.value);
      }
      return { value: Object.freeze(result) };
    } finally {
      depth--;
    }
  }

  function read(value: unknown, json?: ExactJson): unknown {
    const outcome = check(value, json);
    if (!outcome.issues) return outcome.value;
    const [issue] = outcome.issues;
    const position = issue.path.map((key) =>
      `[${typeof key === "string" ? JSON.stringify(key) : String(key)}]`
    ).join("");
    const message = json?.reword(issue) ?? issue.message;
    throw new TypeError(
      `Cannot read a tuple${position && ` at ${reveal(position)}`}: ${message}`,
    );
  }

  return Object.freeze({
    is: (value: unknown): boolean => !check(value).issues,
    from: (value: unknown): unknown => read(value),
    parse(text: string | Uint8Array): unknown {
      const json = readJson(text);
      return read(json.value, json);
    },
    "~standard": Object.freeze({
      version: 1,
      vendor: VENDOR,
      validate: (value: unknown): Outcome => check(value),
    }),
  }) as never;
}
