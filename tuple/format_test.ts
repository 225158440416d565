import { assertEquals, assertThrows } from "@std/assert";
import { cyclic, Money, nested } from "../internal/_test_values.ts";
import { collated, desc } from "../compare/mod.ts";
import { Tuple } from "./classic.ts";
import { format } from "./format.ts";

class Amount extends Tuple<[number, string]> {
  readonly value = this[0];
}

Deno.test("format() shows each kind so that it can be told from the others", () => {
  const shared = [1];
  const cases: [unknown, string][] = [
    [[], "()"],
    [[1, "a", [2n]], '(1, "a", (2n,))'],
    [[null, undefined, true, -0, NaN], "(null, undefined, true, -0, NaN)"],
    [['say "hi"\n'], '("say \\"hi\\"\\n",)'],
    [[Uint8Array.of(1), Int8Array.of(1)], "(Uint8Array(1), (1,))"],
    [
      [new Date(0), new Date(NaN)],
      "(Date(1970-01-01T00:00:00.000Z), Date(invalid))",
    ],
    [[Symbol("s"), Math.abs], "(Symbol(s), [Function abs])"],
    [{ a: [1], "b c": Object.create(null) }, '{ a: (1,), "b c": {} }'],
    [
      [new Map([[1, 2]]), new Set([1]), new Money(1)],
      "(Map { 1 => 2 }, Set { 1 }, Money {})",
    ],
    [[desc(1), collated("a", new Intl.Collator())], '(desc(1), collated("a"))'],
    [[Temporal.PlainDate.from("2026-01-01")], "(2026-01-01,)"],
    [Uint8Array.of(1, 2).buffer, "ArrayBuffer(1, 2)"],
    [new DataView(Uint8Array.of(1, 2).buffer, 1), "DataView(2)"],
    [new Amount(1, "kg"), "(1, kg)"],
    [[shared, shared], "((1,), (1,))"],
  ];
  for (const [value, text] of cases) assertEquals(format(value), text);
});

Deno.test("format() goes 1,000 levels deep and refuses more, and so a cycle", () => {
  assertThrows(() => format(nested(1001)), RangeError, "1,000 levels");
  assertThrows(() => format(cyclic()), RangeError, "contains itself");
  assertEquals(format(nested(1000)).length, 3001);
});
