import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { errorChain, rootCause, unwrapError } from "./mod.ts";

const wrap = (message: string, cause?: unknown) =>
  new Error(message, { cause });
const messages = (errors: Error[]) => errors.map((e) => e.message).join(" ");

Deno.test("errors unwrap through cause and AggregateError", () => {
  const shared = wrap("b");
  const all = new AggregateError(
    [wrap("a", wrap("a1")), shared, shared],
    "all",
  );
  const top = wrap("top", all);
  assertEquals(messages(errorChain(top)), "top all a a1 b");
  assertEquals(messages(unwrapError(top)), "all");
  assertEquals(messages(unwrapError(all)), "a b b");
  assertEquals(messages(unwrapError(shared)), "b");
  assertEquals(rootCause(top).message, "a1");
  assertStrictEquals(rootCause(shared), shared);
});

Deno.test("an AggregateError's cause comes before its errors", () => {
  const all = new AggregateError([wrap("a")], "all", { cause: wrap("why") });
  assertEquals(messages(errorChain(all)), "all why a");
  assertEquals(rootCause(all).message, "why");
});

Deno.test("a cycle of errors ends before the first repeat", () => {
  const all = new AggregateError([], "all");
  all.errors.push(all, wrap("a", wrap("b", all)));
  assertEquals(messages(errorChain(all)), "all a b");
  assertEquals(rootCause(all).message, "b");
});

Deno.test("only Errors come out, whatever was caught or given as a cause", () => {
  assertEquals(messages(errorChain(wrap("a", { code: 1 }))), "a");
  assertEquals(messages(unwrapError(new AggregateError([1], "all"))), "all");
  assertEquals(rootCause("late").message, "late");
  assertEquals(messages(errorChain(null)), "Failed with null");
});

Deno.test("errors may be very many, but nest at most 1,000 levels", () => {
  let error = wrap("root");
  assertEquals(
    unwrapError(new AggregateError(Array(500_000).fill(error))).length,
    500_000,
  );
  for (let i = 1; i < 1000; i++) error = wrap("outer", error);
  assertEquals([errorChain(error).length, rootCause(error).message], [
    1000,
    "root",
  ]);
  for (const fn of [errorChain, rootCause]) {
    assertThrows(() => fn(wrap("", error)), RangeError, "1,000 levels");
  }
});
