// Turns each kind of check into one kind of function.
import { wrongClass } from "../internal/_advice.ts";
import { wrongKind } from "../internal/_check.ts";
import { describe } from "../internal/_describe.ts";
import { reveal } from "../internal/_reveal.ts";
import { withExactIntegers } from "./_json_integers.ts";
import type { JsonNumbers } from "./_json_numbers.ts";
import { dropPromise, type Outcome, schemaOutcome } from "./_schema_outcome.ts";
import type { ItemCheck } from "./shape_types.ts";

/** Checks a value. With `numbers`, it is the item of a JSON text at their position. */
export type Validator = (value: unknown, numbers?: JsonNumbers) => Outcome;

/** The validator behind the `validate` of each shape that this copy has made. */
export const shapeValidators: WeakMap<object, Validator> =
  /* @__PURE__ */ new WeakMap();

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
  const message = `wanted ${wanted}, got ${reveal(describe(value))}`;
  return { issues: [{ message, path: [] }] };
}

/** The validator for the check at `index`. */
export function validatorOf(check: ItemCheck, index: number): Validator {
  if (check === "bigint") return validateBigint;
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
    const run: Validator = standard.vendor === VENDOR
      ? standard.validate
      : (value) => schemaOutcome(standard.validate(value), check, value, index);
    return shapeValidators.get(run) ?? withExactIntegers(run, check);
  }
  if (typeof check === "function") {
    return withExactIntegers(guardValidator(check, index), check);
  }
  const names = Object.keys(WANTED).join(", ");
  throw wrongClass(
    "make a shape",
    `check ${index}`,
    `a guard, a schema or a type name (${names})`,
    check,
    "Wrap a schema of another kind in a function that returns a boolean",
  );
}

function validateBigint(value: unknown, numbers?: JsonNumbers): Outcome {
  const exact = typeof value === "number" ? numbers?.integerAt([]) : value;
  return typeof exact === "bigint"
    ? { value: exact }
    : refusal("a bigint", value);
}

function guardValidator(
  guard: (value: unknown) => unknown,
  index: number,
): Validator {
  const action = "check a tuple";
  const advice = `To test for a class, write (value) => value instanceof ${
    guard.name || "TheClass"
  }`;
  return (value) => {
    let passed: unknown;
    try {
      passed = guard(value);
    } catch (cause) {
      if (!isClass(guard)) throw cause;
      throw new TypeError(
        `Cannot ${action}: check ${index} must be a guard, got a class. ${advice}`,
        { cause },
      );
    }
    if (passed === true) return { value };
    if (passed === false) {
      return refusal(`a value that passes ${guard.name || "the guard"}`, value);
    }
    // `Number` or an async function would otherwise let nearly anything pass.
    const what = `the result of guard ${index}`;
    const error = wrongKind(action, what, "a boolean", passed);
    if (dropPromise(passed) || !/^[A-Z]/.test(guard.name)) throw error;
    throw new TypeError(
      `${error.message}. ${advice}, and for a primitive its type name`,
    );
  };
}

/** Whether a function was declared as a class, or is a built-in one such as Map. */
function isClass(fn: object): boolean {
  const source = Function.prototype.toString.call(fn);
  return /^class[\s{]/.test(source) ||
    "prototype" in fn && source.includes("[native code]");
}
