import { checkDepth } from "../internal/_limits.ts";
import { isError, toError } from "../internal/_errors.ts";

/** The Errors directly inside one: its `cause`, then its `errors`. */
function innerErrors(error: Error): Error[] {
  const { cause, errors } = error as Partial<AggregateError>;
  return [cause].concat(Array.isArray(errors) ? errors : []).filter(isError);
}

/**
 * The errors that an error wraps directly: its `cause`, then the `errors` of an
 * AggregateError. An error that wraps none gives itself.
 *
 * @example
 * ```ts
 * import { unwrapError } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const [a, b] = [new Error("a"), new Error("b")];
 * assertEquals(unwrapError(new AggregateError([a, b])), [a, b]);
 * assertEquals(unwrapError(a), [a]);
 * ```
 *
 * @param error Whatever was caught. Anything but an Error is wrapped in one.
 * @returns At least one Error. Causes that are not Errors are left out.
 */
export function unwrapError(error: unknown): Error[] {
  const outer = toError(error);
  const inner = innerErrors(outer);
  return inner.length > 0 ? inner : [outer];
}

/**
 * An error and every error beneath it, depth first, through `cause` and then
 * the `errors` of an AggregateError. Each comes once, so a cycle ends.
 *
 * @example
 * ```ts
 * import { errorChain } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new Error("save", { cause: new RangeError("disk full") });
 * assertEquals(errorChain(error).map((e) => e.message), ["save", "disk full"]);
 * ```
 *
 * @param error Whatever was caught. Anything but an Error is wrapped in one.
 * @returns The Errors, outermost first. Causes that are not Errors are left out.
 * @throws {RangeError} If the errors nest deeper than 1,000 levels.
 */
export function errorChain(error: unknown): Error[] {
  const seen = new Set<Error>();
  const visit = (outer: Error, depth: number): void => {
    if (seen.has(outer)) return;
    checkDepth(depth, "follow the causes");
    seen.add(outer);
    for (const inner of innerErrors(outer)) visit(inner, depth + 1);
  };
  visit(toError(error), 0);
  return [...seen];
}

/**
 * The innermost error: follows `cause`, or else the first of an AggregateError's
 * `errors`, as far as it leads. In a cycle, it stops before the first repeat.
 *
 * @example
 * ```ts
 * import { rootCause } from "@tuplekit/std/pair";
 * import { assertStrictEquals } from "@std/assert";
 *
 * const root = new Error("disk full");
 * assertStrictEquals(rootCause(new Error("save", { cause: root })), root);
 * ```
 *
 * @param error Whatever was caught. Anything but an Error is wrapped in one.
 * @returns The last Error on that path, which may be `error` itself.
 * @throws {RangeError} If the errors nest deeper than 1,000 levels.
 */
export function rootCause(error: unknown): Error {
  const seen = new Set<Error>();
  for (let root = toError(error);;) {
    checkDepth(seen.size, "follow the causes");
    seen.add(root);
    const inner = innerErrors(root).find((next) => !seen.has(next));
    if (!inner) return root;
    root = inner;
  }
}
