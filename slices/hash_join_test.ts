import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { equals } from "../compare/mod.ts";
import { has, lists } from "./_test_sequences.ts";
import { hashJoin } from "./hash_join.ts";
import { type Seq, seq } from "./lazy/seq.ts";
import { range } from "./range.ts";

const same = (item: unknown) => item;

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

Deno.test("a full join is the left join, and then the right items with no match", () => {
  check(
    fc.property(lists, lists, (a, b) => {
      const expected = [
        ...hashJoin(a, b, same, same, { kind: "left" }),
        ...b.filter((r) => !has(a, r)).map((r) => [undefined, r] as const),
      ];
      const full = { kind: "full" } as const;
      assert(equals(hashJoin(a, b, same, same, full), expected));
      assert(equals([...seq(a).hashJoin(b, same, same, full)], expected));
    }),
    100,
  );
});

Deno.test("a full join tells apart right items that are one value", () => {
  const keys = [1, 2, 3].values();
  const rows = hashJoin(
    [2],
    ["x", "x", undefined],
    same,
    () => keys.next().value,
    { kind: "full" },
  );
  assertEquals(rows, [[2, "x"], [undefined, "x"], [undefined, undefined]]);
});

Deno.test("hashJoin() refuses a kind or a matchMissing that it does not know", () => {
  const join = (options: object) => () => hashJoin([], [], same, same, options);
  assertThrows(join({ kind: "right" }), TypeError, '"inner", "left" or "full"');
  assertThrows(join({ matchMissing: "no" }), TypeError, "must be a boolean");
});

Deno.test("hashJoin() has undefined in its type only on a side that may be absent", () => {
  expectTypeOf(hashJoin([1], ["1"], String, String)).toEqualTypeOf<
    (readonly [number, string])[]
  >();
  expectTypeOf(hashJoin([1], ["1"], String, String, { kind: "left" }))
    .toEqualTypeOf<(readonly [number, string | undefined])[]>();
  type Row = readonly [number | undefined, string | undefined];
  expectTypeOf(hashJoin([1], ["1"], String, String, { kind: "full" }))
    .toEqualTypeOf<Row[]>();
  expectTypeOf(seq([1]).hashJoin(["1"], String, String, { kind: "full" }))
    .toEqualTypeOf<Seq<Row>>();
  const kind = "inner" as "inner" | "full";
  expectTypeOf(hashJoin([1], ["1"], String, String, { kind })).toEqualTypeOf<
    Row[]
  >();
  expectTypeOf(hashJoin([1], ["1"], String, String, { matchMissing: false }))
    .toEqualTypeOf<(readonly [number, string])[]>();
});
