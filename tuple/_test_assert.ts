import { assert, assertEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { isTuple } from "./tuple.ts";

/** Asserts that a value is a tuple of these items, and goes on to its type. */
export function assertTuple<T>(actual: T, expected: unknown[]) {
  assert(isTuple(actual), "not a tuple");
  assertEquals<unknown>(actual, expected);
  return expectTypeOf<T>(actual);
}
