import { checkNoCallback } from "../internal/_check.ts";
import { ARRAY, kindOf } from "../internal/_kind.ts";
import { checkCount, checkDepth } from "../internal/_limits.ts";
import { reveal } from "../internal/_reveal.ts";
import type { JsonNumbers } from "./_json_numbers.ts";
import { readJson } from "./_read_json.ts";
import type { Outcome } from "./_schema_outcome.ts";
import {
  refusal,
  shapeValidators,
  type Validator,
  validatorOf,
  VENDOR,
} from "./_validators.ts";
import type { ItemCheck } from "./shape_types.ts";

/** What a shape asks of an array. */
interface Layout {
  /** One for each position. Those after the first `required` are optional. */
  readonly items: readonly Validator[];
  readonly required: number;
  /** For any number of items after those. */
  readonly rest?: Validator;
}

/** The object behind `ExtensibleShape`. */
export function makeShape(layout: Layout): object {
  const validate = (value: unknown): Outcome => check(layout, value);
  shapeValidators.set(
    validate,
    (value, numbers) => check(layout, value, numbers),
  );
  return Object.freeze({
    is: (value: unknown): boolean => !check(layout, value).issues,
    from(value: unknown): unknown {
      checkNoCallback(
        arguments[1],
        "read a tuple",
        "mapTuple(shape.from(value), fn)",
      );
      return read(layout, value);
    },
    parse(json: unknown): unknown {
      checkNoCallback(
        arguments[1],
        "parse a tuple",
        "shape.from(JSON.parse(text, reviver))",
      );
      return read(layout, ...readJson(json));
    },
    optional(...checks: ItemCheck[]): object {
      const added = nextValidator(layout, "optional", checks);
      return makeShape({ ...layout, items: [...layout.items, added] });
    },
    rest(...checks: ItemCheck[]): object {
      return makeShape({
        ...layout,
        rest: nextValidator(layout, "rest", checks),
      });
    },
    "~standard": Object.freeze({ version: 1, vendor: VENDOR, validate }),
  });
}

function nextValidator(
  layout: Layout,
  method: "optional" | "rest",
  checks: ItemCheck[],
): Validator {
  if (layout.rest) {
    throw new TypeError(
      `Cannot make a shape: ${method}() cannot follow rest(), which takes all remaining items. Call rest() once, and last`,
    );
  }
  if (checks.length !== 1) {
    throw new TypeError(
      `Cannot make a shape: ${method}() takes one check, got ${checks.length}. Write, for example, tupleOf("string").${method}("number")`,
    );
  }
  return validatorOf(checks[0]!, layout.items.length);
}

// Counted here, since the way down may pass through guards and schemas.
let depth = 0;

function check(layout: Layout, value: unknown, numbers?: JsonNumbers): Outcome {
  const { items, required, rest } = layout;
  const array = value as ArrayLike<unknown>;
  const length = kindOf(value) === ARRAY ? array.length : -1;
  if (length < required || length > items.length && !rest) {
    return refusal(`an array of length ${lengthsOf(layout)}`, value);
  }
  checkCount(length, "check a tuple");
  checkDepth(depth, "check a tuple");
  depth++;
  try {
    const result: unknown[] = [];
    for (let i = 0; i < length; i++) {
      const item = array[i];
      // As in the type `[A, B?]`, an optional item may be `undefined`.
      if (item === undefined && i >= required && i < items.length) {
        result.push(item);
        continue;
      }
      numbers?.position.push(i);
      const outcome = (i < items.length ? items[i] : rest)!(item, numbers);
      numbers?.position.pop();
      if (outcome.issues) {
        const [{ message, path, expected }] = outcome.issues;
        const issue = { message, path: [i, ...path] };
        return { issues: [expected ? { ...issue, expected } : issue] };
      }
      result.push(outcome.value);
    }
    return { value: Object.freeze(result) };
  } finally {
    depth--;
  }
}

function lengthsOf({ items, required, rest }: Layout): string {
  if (rest) return `${required} or more`;
  return `${required}${items.length > required ? ` to ${items.length}` : ""}`;
}

function read(layout: Layout, value: unknown, numbers?: JsonNumbers): unknown {
  const outcome = check(layout, value, numbers);
  if (!outcome.issues) return outcome.value;
  const [{ message, path }] = outcome.issues;
  const position = path.map((key) =>
    `[${typeof key === "string" ? JSON.stringify(key) : String(key)}]`
  ).join("");
  throw new TypeError(
    `Cannot read a tuple${position && ` at ${reveal(position)}`}: ${
      numbers?.reword(message, path) ?? message
    }`,
  );
}
