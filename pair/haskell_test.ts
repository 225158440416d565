import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { expectTypeOf } from "expect-type";
import {
  assertRefuses,
  notFunctions,
  notPairs,
} from "../internal/_test_refusals.ts";
import {
  curry,
  fromArrayToTuple,
  fromTupleToArray,
  fst,
  isTuple,
  isUnit,
  snd,
  swap,
  tuple,
  uncurry,
  unit,
} from "./haskell.ts";

const minus = (p: readonly [number, number]) => fst(p) - snd(p);

Deno.test("tuple() gives unit for no items, and one item as it is", () => {
  const only = {};
  assertStrictEquals(tuple(), unit);
  assertStrictEquals(tuple(only), only);
  assertStrictEquals(tuple(undefined), undefined);
  assertEquals(tuple(undefined, 1), [undefined, 1]);
  expectTypeOf(tuple(1)).toEqualTypeOf<number>();
  expectTypeOf(tuple(1, "a")).toEqualTypeOf<readonly [number, string]>();
});

Deno.test("arrays and tuples convert by copying", () => {
  const array = [10, 20];
  const t = fromArrayToTuple(array);
  array.pop();
  assertEquals(isTuple(t), true);
  assertEquals(fromTupleToArray(t as readonly number[]).reverse(), [20, 10]);
  assertEquals(t, [10, 20]);
  assertStrictEquals(fromArrayToTuple([]), unit);
  assertEquals([fromArrayToTuple([7]), fromTupleToArray(unit)], [7, []]);
  assert(isTuple(fromArrayToTuple(Array(500_000))));
  assertRefuses([null, "ab", { 0: 1, length: 1 }], fromArrayToTuple);
  assertRefuses([null, "ab", 1], fromTupleToArray);
});

Deno.test("unit is not a tuple, and isUnit() refuses what is neither", () => {
  assertEquals([tuple(1, 2), unit, [1, 2], null].map(isTuple), [
    true,
    false,
    false,
    false,
  ]);
  assertEquals([unit, tuple(1, 2), tuple(unit, unit)].map(isUnit), [
    true,
    false,
    false,
  ]);
  assertRefuses([...notPairs, Object.freeze([1])], isUnit);
});

Deno.test("fst(), snd() and swap() read a tuple without changing it", () => {
  const t = tuple(10, "a");
  assertEquals([swap(t), fst(t), snd(t), snd(tuple(1, 2, 3))], [
    ["a", 10],
    10,
    "a",
    2,
  ]);
  assert(isTuple(swap(t)));
  for (const fn of [fst, snd, swap]) assertRefuses([null, "ab", unit, [1]], fn);
});

Deno.test("curry() takes the items in any grouping, undefined too", () => {
  const f = curry(minus);
  assertEquals(
    [
      f(100)(15),
      f(100, 15),
      f()(100)(15),
      curry(minus, 100)(15),
      curry(minus, 100, 15),
    ],
    [85, 85, 85, 85, 85],
  );
  assertEquals([1, 2].map(f(10)), [9, 8]);
  assertEquals(curry((p) => p, undefined, undefined), [undefined, undefined]);
  assert(curry(isTuple)(undefined)(1));
  assertRefuses(notFunctions, (bad) => curry(bad));
});

Deno.test("uncurry() undoes curry(), with the pair now or later", () => {
  const back = uncurry(curry(minus));
  expectTypeOf(back).toEqualTypeOf<typeof minus>();
  const p = tuple(100, 15);
  assertEquals([back(p), uncurry(curry(minus), p), curry(back)(100)(15)], [
    85,
    85,
    85,
  ]);
  assertRefuses(notPairs, (bad) => uncurry(curry(minus), bad));
  assertThrows(
    () => uncurry(curry(minus, 1) as never, p),
    TypeError,
    "what fn returns",
  );
});
