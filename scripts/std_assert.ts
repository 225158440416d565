// The part of `@std/assert` that the tests use, over `node:assert`, for
// machines that cannot reach JSR. Tests must pass under both. This
// `assertEquals` is the stricter one: it tells 0 from -0, and prototypes apart.
import nodeAssert from "node:assert/strict";

// deno-lint-ignore no-explicit-any
type ErrorClass<E extends Error> = abstract new (...args: any[]) => E;

export function assert(expr: unknown, msg = "Expected truth"): asserts expr {
  nodeAssert.ok(expr, msg);
}

export function assertEquals<T>(actual: T, expected: T, msg?: string): void {
  nodeAssert.deepStrictEqual(actual, expected, ...optional(msg));
}

export function assertStrictEquals<T>(
  actual: unknown,
  expected: T,
  msg?: string,
): asserts actual is T {
  nodeAssert.strictEqual(actual, expected, ...optional(msg));
}

export function assertThrows(fn: () => unknown): unknown;
export function assertThrows<E extends Error>(
  fn: () => unknown,
  type: ErrorClass<E>,
  msgIncludes?: string,
): E;
export function assertThrows(
  fn: () => unknown,
  type?: ErrorClass<Error>,
  msgIncludes?: string,
): unknown {
  try {
    fn();
  } catch (error) {
    return checked(error, type, msgIncludes);
  }
  nodeAssert.fail("Expected the function to throw");
}

export function assertRejects(fn: () => PromiseLike<unknown>): Promise<unknown>;
export function assertRejects<E extends Error>(
  fn: () => PromiseLike<unknown>,
  type: ErrorClass<E>,
  msgIncludes?: string,
): Promise<E>;
export async function assertRejects(
  fn: () => PromiseLike<unknown>,
  type?: ErrorClass<Error>,
  msgIncludes?: string,
): Promise<unknown> {
  // Outside the try, because std fails on a synchronous throw too.
  const promise = fn();
  try {
    await promise;
  } catch (error) {
    return checked(error, type, msgIncludes);
  }
  nodeAssert.fail("Expected the promise to reject");
}

function optional(msg: string | undefined): [string?] {
  return msg === undefined ? [] : [msg];
}

function checked(error: unknown, type?: ErrorClass<Error>, text = ""): unknown {
  assert(
    error instanceof Error || !type,
    `Expected an Error, got ${String(error)}`,
  );
  if (type) {
    assert(error instanceof type, `Expected ${type.name}, got ${error}`);
    assert(error.message.includes(text), `Expected "${text}" in ${error}`);
  }
  return error;
}
