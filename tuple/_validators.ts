// Turns each kind of check into one kind of function.
import { wrongKind } from "../internal/_check.ts";
import { describe } from "../internal/_describe.ts";
import type { ItemCheck } from "./shape_types.ts";

/** What is wrong with a value, and where inside it. */
export interface Issue {
  message: string;
  path: PropertyKey[];
}

/** The value as the check passes it on, or the first thing wrong with it. */
export type Outcome = { value: unknown; issues?: undefined } | {
  issues: [Issue];
};

export type Validator = (value: unknown) => Outcome;

interface SchemaResult {
  value?: unknown;
  issues?: { message: string; path?: (PropertyKey | { key: PropertyKey })[] }[];
}

const WANTED: Record<string, string> = {
  string: "a string",
  number: "a number",
  bigint: "a bigint",
  boolean: "a boolean",
  symbol: "a symbol",
  undefined: "undefined",
  null: "null",
  object: "an object",
  function: "a function",
  unknown: "anything",
};

/** The vendor name of our own shapes. */
export const VENDOR = "tuplekit";

/** The outcome for a value that is not what was wanted. */
export function refusal(wanted: string, value: unknown): Outcome {
  return {
    issues: [{ message: `wanted ${wanted}, got ${describe(value)}`, path: [] }],
  };
}

/** The validator for the check at `index`. */
export function validatorOf(check: ItemCheck, index: number): Validator {
  if (typeof check === "string" && Object.hasOwn(WANTED, check)) {
    return (value) =>
      check === "unknown" || check === (value === null ? "null" : typeof value)
        ? { value }
        : refusal(WANTED[check]!, value);
  }
  // Before guards, because some libraries' schemas are functions too.
  const standard =
    (check as { "~standard"?: { vendor: string; validate: Validator } })
      ?.["~standard"];
  if (typeof standard?.validate === "function") {
    if (standard.vendor === VENDOR) return standard.validate;
    return (value) =>
      schemaOutcome(standard.validate(value) as SchemaResult, value, index);
  }
  if (typeof check === "function") {
    return (value) => {
      const passed = check(value);
      // `Number` or an async function would otherwise let nearly anything pass.
      if (typeof passed !== "boolean") {
        throw wrongKind(
          "check a tuple",
          `the result of guard ${index}`,
          "a boolean",
          passed,
        );
      }
      return passed
        ? { value }
        : refusal(`a value that passes ${check.name || "the guard"}`, value);
    };
  }
  const names = Object.keys(WANTED).join(", ");
  throw wrongKind(
    "make a shape",
    `check ${index}`,
    `a guard, a schema or a type name (${names})`,
    check,
  );
}

function schemaOutcome(
  result: SchemaResult,
  value: unknown,
  index: number,
): Outcome {
  if (result instanceof Promise) {
    // Nobody waits for it, so its failure must not surface as unhandled.
    result.catch(() => {});
    throw new TypeError(
      `Cannot check a tuple: schema ${index} is asynchronous, and shapes are not`,
    );
  }
  if (!result.issues) return { value: result.value };
  const { message = "refused by the schema", path: steps = [] } =
    result.issues[0] ?? {};
  const path = Array.from(
    steps,
    (step) => typeof step === "object" ? step.key : step,
  );
  const got = path.reduce((part, key) => Object(part)[key], value);
  return { issues: [{ message: `${message} (got ${describe(got)})`, path }] };
}
