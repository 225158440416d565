import { assertEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { equals } from "../compare/mod.ts";
import { lists } from "./_test_sequences.ts";
import { hashJoin } from "./hash_join.ts";
import { range } from "./range.ts";

Deno.test("hashJoin() agrees with nested loops", () => {
  check(
    fc.property(lists, lists, (a, b) => {
      const [left, right] = [range(a.length), range(b.length)];
      const matches = (l: number) => right.filter((r) => equals(a[l], b[r]));
      assertEquals(
        hashJoin(left, right, (l) => a[l], (r) => b[r]),
        left.flatMap((l) => matches(l).map((r) => [l, r] as const)),
      );
      assertEquals(
        hashJoin(left, right, (l) => a[l], (r) => b[r], { kind: "left" }),
        left.flatMap((l) =>
          (matches(l).length ? matches(l) : [undefined]).map((r) =>
            [l, r] as const
          )
        ),
      );
    }),
    100,
  );
});

Deno.test("hashJoin() has undefined in its type only for a left join", () => {
  expectTypeOf(hashJoin([1], ["1"], String, String)).toEqualTypeOf<
    (readonly [number, string])[]
  >();
  expectTypeOf(hashJoin([1], ["1"], String, String, { kind: "left" }))
    .toEqualTypeOf<(readonly [number, string | undefined])[]>();
});
