import { assertEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { cartesian } from "./cartesian.ts";
import { combinations } from "./combinations.ts";
import { range } from "./range.ts";

Deno.test("combinations() are the ascending rows of the product", () => {
  for (let n = 0; n < 6; n++) {
    for (let size = 0; size < 6; size++) {
      const rows = cartesian(...range(size).map(() => range(n)));
      assertEquals(
        combinations(range(n), size),
        rows.filter((row) => row.every((x, i) => i === 0 || row[i - 1]! < x)),
      );
    }
  }
  expectTypeOf(combinations("ab", 2)).toEqualTypeOf<
    (readonly [string, string])[]
  >();
});

Deno.test("combinations() of nearly all of many items does not overflow", () => {
  assertEquals(combinations(range(200), 199).length, 200);
  assertEquals(combinations(range(500_000), 500_000).length, 1);
});
