import { assertEquals, assertThrows } from "@std/assert";
import { assertTuple } from "./_test_assert.ts";
import { insertAt, removeAt, replaceAt, tuple } from "./mod.ts";

const row = tuple("a", 1);
const anywhere: number = 0;

Deno.test("insertAt() inserts before an index, with exact types", () => {
  assertTuple(insertAt(row, 0, 2n), [2n, "a", 1]).toEqualTypeOf<
    readonly [bigint, string, number]
  >();
  assertTuple(insertAt(row, -1, 2n), ["a", 2n, 1]).toEqualTypeOf<
    readonly [string, bigint, number]
  >();
  assertTuple(insertAt(row, 2, 2n), ["a", 1, 2n]).toEqualTypeOf<
    readonly [string, number, bigint]
  >();
  assertTuple(insertAt(row, anywhere, 2n), [2n, "a", 1]).toEqualTypeOf<
    readonly (string | number | bigint)[]
  >();
});

Deno.test("removeAt() and replaceAt() change one place, with exact types", () => {
  assertTuple(removeAt(row, 0), [1]).toEqualTypeOf<readonly [number]>();
  assertTuple(removeAt(row, -1), ["a"]).toEqualTypeOf<readonly [string]>();
  assertTuple(removeAt(row, anywhere), [1]).toEqualTypeOf<
    readonly (string | number)[]
  >();
  assertTuple(replaceAt(row, 1, 2n), ["a", 2n]).toEqualTypeOf<
    readonly [string, bigint]
  >();
  assertTuple(replaceAt([1] as number[], 0, "a"), ["a"]).toEqualTypeOf<
    readonly (string | number)[]
  >();
});

Deno.test("the edits leave a plain array alone, and refuse an index out of range", () => {
  const plain = [1, 2];
  [insertAt(plain, 0, 0), removeAt(plain, 0), replaceAt(plain, 0, 0)];
  assertEquals(plain.push(3) && plain, [1, 2, 3]);
  // @ts-expect-error: past the end
  assertThrows(() => insertAt(row, 3, 0), RangeError, "Cannot insert: index 3");
  // @ts-expect-error: past the end
  assertThrows(() => removeAt(row, 2), RangeError, "Cannot remove: index 2");
  assertThrows(
    // @ts-expect-error: before the start
    () => replaceAt(row, -3, 0),
    RangeError,
    "Cannot replace: index -3",
  );
});
