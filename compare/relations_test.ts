import { assertEquals } from "@std/assert";
import {
  greaterOrEqual,
  greaterThan,
  lessOrEqual,
  lessThan,
} from "./relations.ts";

Deno.test("the four relations follow compare()", () => {
  const relations = (a: unknown, b: unknown) =>
    [lessThan, lessOrEqual, greaterOrEqual, greaterThan].map((holds) =>
      holds(a, b)
    );
  assertEquals(relations([9], [10]), [true, true, false, false]);
  assertEquals(relations([NaN], [NaN]), [false, true, true, false]);
  assertEquals(relations([10], [9]), [false, false, true, true]);
});
