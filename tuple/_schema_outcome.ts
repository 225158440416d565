// Reads the answer of another library's Standard Schema.
import { wrongKind } from "../internal/_check.ts";
import { describe } from "../internal/_describe.ts";
import { reveal } from "../internal/_reveal.ts";
import { isThenable } from "../internal/_thenable.ts";

/** What is wrong with a value, and where inside it. */
export interface Issue {
  message: string;
  path: PropertyKey[];
  /** Set if a bigint was wanted, which a custom message may not say. */
  expected?: "bigint";
  /** For a union, the issues of each branch. */
  branches?: Issue[][];
  /** What the check threw, if it did not answer. */
  thrown?: unknown;
}

/** The value as the check passes it on, or what is wrong with it. */
export type Outcome = { value: unknown; issues?: undefined } | {
  issues: [Issue, ...Issue[]];
};

interface SchemaIssue {
  message?: string;
  path?: ArrayLike<unknown>;
  // These are not in the standard, but zod or valibot has them.
  input?: unknown;
  expected?: unknown;
  errors?: SchemaIssue[][];
  unionErrors?: { issues: SchemaIssue[] }[];
  issues?: SchemaIssue[];
}

/** How zod describes a schema. Only a pipe has `out`. */
interface Definition {
  out?: unknown;
  innerType?: unknown;
  element?: unknown;
  valueType?: unknown;
  shape?: Record<PropertyKey, unknown>;
  items?: Record<PropertyKey, unknown>;
}

/** Whether a check answered with a promise, whose failure is then kept quiet. */
export function dropPromise(answer: unknown): boolean {
  if (!isThenable(answer)) return false;
  // Nobody waits for it, so its failure must not surface as unhandled.
  Promise.resolve(answer).catch(() => {});
  return true;
}

/** The outcome for the `answer` that the schema at `index` gave to `value`. */
export function schemaOutcome(
  answer: unknown,
  schema: unknown,
  value: unknown,
  index: number,
): Outcome {
  if (dropPromise(answer)) {
    throw new TypeError(
      `Cannot check a tuple: either schema ${index} is asynchronous, and shapes are not, or a transform or refinement in it threw. Run the schema alone on the item to see which`,
    );
  }
  if (typeof answer !== "object" || answer === null) {
    throw wrongKind(
      "check a tuple",
      `the result of schema ${index}`,
      "{ value } or { issues }",
      answer,
    );
  }
  const result = answer as { value?: unknown; issues?: SchemaIssue[] };
  if (!result.issues) return { value: result.value };
  const issues = result.issues.length > 0 ? result.issues : [{}];
  return {
    issues: Array.from(issues, (issue) => issueOf(issue, schema, value)),
  } as Outcome;
}

function issueOf(issue: SchemaIssue, schema: unknown, value: unknown): Issue {
  const plain = plainIssue(issue, []);
  const got = "input" in issue
    ? [issue.input]
    : found(value, schema, plain.path);
  const message = (issue.message ?? "refused by the schema") +
    (got ? ` (got ${reveal(describe(got[0]))})` : "");
  return { ...plain, message };
}

/** An issue with its own message, which may lie inside a union at `base`. */
function plainIssue(issue: SchemaIssue, base: PropertyKey[]): Issue {
  const path = [...base, ...Array.from(issue.path ?? [], keyOf)];
  const plain: Issue = { message: issue.message ?? "", path };
  if (issue.expected === "bigint") plain.expected = "bigint";
  const branches = branchesOf(issue, path);
  return branches ? { ...plain, branches } : plain;
}

function branchesOf(
  { errors, unionErrors, issues }: SchemaIssue,
  path: PropertyKey[],
): Issue[][] | undefined {
  const read = (branch: SchemaIssue[], base: PropertyKey[]) =>
    branch.map((issue) => plainIssue(issue, base));
  if (Array.isArray(errors)) {
    return errors.filter(Array.isArray).map((branch) => read(branch, path));
  }
  // zod 3 gives whole paths.
  if (Array.isArray(unionErrors)) {
    return unionErrors.map((error) => read(error.issues, []));
  }
  // valibot mixes all branches in one list, so only their wishes can be used.
  if (Array.isArray(issues)) return [read(issues.filter(wishesBigint), path)];
}

function wishesBigint({ expected, input, issues }: SchemaIssue): boolean {
  return expected === "bigint" && Number.isInteger(input) ||
    Array.isArray(issues) && issues.some(wishesBigint);
}

/** A step of a path. The key of a Map can be anything, and a Set has none. */
function keyOf(step: unknown): PropertyKey {
  const key = typeof step === "object" && step !== null && "key" in step
    ? step.key
    : step;
  return ["string", "number", "symbol"].includes(typeof key)
    ? key as PropertyKey
    : describe(key);
}

/** What came at a path, unless that leads into something the schema made itself. */
function found(
  value: unknown,
  schema: unknown,
  path: PropertyKey[],
): [unknown] | undefined {
  for (const key of path) {
    let inner = definitionOf(schema);
    while (inner?.innerType) inner = definitionOf(inner.innerType);
    if (inner?.out || typeof value !== "object" || !value || !(key in value)) {
      return undefined;
    }
    schema = inner?.shape?.[key] ?? inner?.items?.[key] ?? inner?.element ??
      inner?.valueType;
    value = value[key as keyof object];
  }
  return [value];
}

function definitionOf(schema: unknown): Definition | undefined {
  const zod = schema as { def?: Definition; _def?: Definition } | undefined;
  return zod?._def ?? zod?.def;
}
