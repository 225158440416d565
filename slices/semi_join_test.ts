import { assert, assertEquals } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { has, lists, naturals } from "./_test_sequences.ts";
import { type Seq, seq } from "./lazy/seq.ts";
import { antiJoin, semiJoin } from "./semi_join.ts";

const same = (item: unknown) => item;

Deno.test("semiJoin() and antiJoin() split the left items, repeats included", () => {
  check(
    fc.property(lists, lists, (a, b) => {
      const places = [...a.keys(), ...a.keys()];
      const keyOf = (i: number) => a[i];
      const found = places.filter((i) => has(b, a[i]));
      const lost = places.filter((i) => !has(b, a[i]));
      assertEquals(semiJoin(places, b, keyOf, same), found);
      assertEquals(antiJoin(places, b, keyOf, same), lost);
      assertEquals([...seq(places).semiJoin(b, keyOf, same)], found);
      assertEquals([...seq(places).antiJoin(b, keyOf, same)], lost);
    }),
    100,
  );
});

Deno.test("a lazy join reads an endless left side no further than needed, and closes it", () => {
  const steps: ((chain: Seq<number>) => Seq<unknown>)[] = [
    (chain) => chain.semiJoin([0, 2], same, same),
    (chain) => chain.antiJoin([1], same, same),
    (chain) => chain.hashJoin([9], same, same, { kind: "full" }).drop(1),
  ];
  for (const step of steps) {
    const source = naturals();
    const chain = step(seq(source)).take(2);
    assertEquals(source.read, 0);
    assertEquals([chain.count(), source.read], [2, 3]);
    assert(source.closed);
  }
});

Deno.test("a lazy join starts afresh each time it runs", () => {
  const [left, right] = [[1], [1]];
  const full = seq(left).hashJoin(right, same, same, { kind: "full" });
  const semi = seq(left).semiJoin(right, same, same);
  assertEquals([[...full], [...semi]], [[[1, 1]], [1]]);
  right[0] = 2;
  assertEquals([[...full], [...semi]], [[[1, undefined], [undefined, 2]], []]);
});

Deno.test("semiJoin() and antiJoin() give the type of the left items", () => {
  expectTypeOf(semiJoin([1], ["1"], String, String)).toEqualTypeOf<number[]>();
  expectTypeOf(antiJoin<number, string>([1], ["1"], String, String))
    .toEqualTypeOf<number[]>();
  expectTypeOf(seq([1]).semiJoin(["1"], String, String)).toEqualTypeOf<
    Seq<number>
  >();
  expectTypeOf(seq([1]).antiJoin(["1"], String, String)).toEqualTypeOf<
    Seq<number>
  >();
});
