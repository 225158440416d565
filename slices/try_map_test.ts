import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { err, ok } from "../pair/mod.ts";
import { naturals } from "./_test_sequences.ts";
import { tryMap } from "./try_map.ts";

Deno.test("tryMap() gives all values, or the first error", () => {
  assertEquals(tryMap("ab", (letter, i) => ok(letter + i)), [
    ["a0", "b1"],
    undefined,
  ]);
  const source = naturals();
  const error = new RangeError("too big");
  const [numbers, failure] = tryMap(source, (n) => n < 2 ? ok(n) : err(error));
  expectTypeOf(numbers).toEqualTypeOf<number[] | undefined>();
  assertStrictEquals(failure, error);
  assertEquals([numbers, source.read, source.closed], [undefined, 3, true]);
});

Deno.test("tryMap() refuses a function that returns no Result", () => {
  assertThrows(() => tryMap([1], (n) => n as never), TypeError, "Cannot map");
});

Deno.test("tryMap() keeps undefined in the type only if a success can hold it", () => {
  const [nothings] = tryMap([1], (n) => n > 0 ? ok() : err("no"));
  expectTypeOf(nothings).toEqualTypeOf<undefined[] | undefined>();
  const [gaps] = tryMap([1], (n) => n > 0 ? ok([n].at(1)) : err("no"));
  expectTypeOf(gaps).toEqualTypeOf<(number | undefined)[] | undefined>();
  assertEquals([nothings, gaps], [[undefined], [undefined]]);
});
