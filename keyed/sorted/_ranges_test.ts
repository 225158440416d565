import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { collectGarbage } from "../../internal/_test_gc.ts";
import { check, cyclic, values } from "../../internal/_test_values.ts";
import { compare, desc } from "../../compare/mod.ts";
import { assertRefuses } from "../_test_maps.ts";
import { SortedMap } from "./sorted_map.ts";
import { SortedSet } from "./sorted_set.ts";

const upTo = (length: number) => Array.from({ length }, (_, i) => i);

Deno.test("between() covers the keys that begin with a bound, and range() does not", () => {
  const keys = [["a", 0, "x"], ["a", 1, "x"], ["a", 3, "x"], ["a", 4, "x"]];
  const set = new SortedSet(keys);
  const [low, high] = [["a", 1], ["a", 3]];
  assertEquals([...set.between(low, high)], keys.slice(1, 3));
  assertEquals([...set.range(low, high, { includeEnd: true })], [keys[1]]);
  assertEquals([...set.between(low, ["a"])], keys.slice(1));
  assertEquals([set.countBetween(high, low), set.countBetween()], [0, 4]);
});

Deno.test("between() takes a text for a whole key, not for the start of one", () => {
  const set = new SortedSet(["a", "b", "bb"]);
  assertEquals([...set.between("a", "b")], ["a", "b"]);
});

Deno.test("between() on a descending part goes from the greater value", () => {
  const set = SortedSet.from(upTo(5).map((n) => [desc(n), n]));
  const scan = set.between([desc(3)], [desc(1)]);
  assertEquals(Array.from(scan, ([, n]) => n), [3, 2, 1]);
  assertThrows(() => set.deleteBetween([3] as never, []), TypeError, "Wrap");
  assertEquals(set.size, 5);
});

Deno.test("between() covers all the keys that a comparator ties with a bound", () => {
  const set = new SortedSet(upTo(900).map((n) => [Math.floor(n / 300), n]), {
    compare: (a, b) => compare(a.slice(0, b.length), b.slice(0, a.length)),
  });
  assertEquals([...set.between([1], [1])], [...set.slice(300, 600)]);
  assertEquals([set.deleteBetween([0], [1]), set.first()], [600, [2, 600]]);
});

Deno.test("between() takes the ties of a - b, and refuses its other NaNs", () => {
  const set = new SortedSet([1, Infinity], { compare: (a, b) => a - b });
  assertEquals(set.countBetween(Infinity, Infinity), 1);
  assertThrows(() => set.deleteBetween(0, NaN), TypeError, "result must be");
  assertEquals(set.size, 2);
});

Deno.test("no cursor takes a scan outside its bounds, even if a comparator ties it with all", () => {
  const loose = (a: number, b: number) => a < b ? -1 : a > b ? 1 : 0;
  for (const options of [{}, { compare: loose }]) {
    const set = new SortedSet(upTo(5000), options);
    check(fc.property(values, fc.boolean(), (after, reverse) => {
      for (const low of [100, 4800]) {
        const paging = { after: after as number, reverse };
        const page = [...set.between(low, low + 99, paging)];
        assert(page.every((n) => n >= low && n <= low + 99));
      }
    }));
  }
});

Deno.test("between() copies its bounds and its cursor", () => {
  const set = new SortedSet(upTo(9).map((n) => [n]));
  const [low, high, after] = [[1], [5], [2]];
  const scan = set.between(low, high, { after });
  low[0] = high[0] = after[0] = 7;
  set.delete([4]);
  assertEquals([...scan], [[3], [5]]);
});

Deno.test("countBetween() and deleteBetween() compare keys only to find their bounds", () => {
  let calls = 0;
  const set = new SortedSet(upTo(50_000), {
    compare: (a, b) => (calls++, a - b),
  });
  calls = 0;
  assertEquals(set.countBetween(10, 40_009), 40_000);
  assertEquals(set.deleteBetween(10, 40_009), 40_000);
  assert(calls <= 80, `${calls} comparisons`);
});

Deno.test("deleteBetween() releases keys and values, and leaves a map that works", async () => {
  const map = new SortedMap<{ n: number }, object>(null, {
    compare: (a, b) => a.n - b.n,
  });
  const refs = upTo(6000).map((n) => {
    const key = { n };
    map.set(key, key);
    return new WeakRef(key);
  });
  assertEquals([...map.keys()].length, 6000);
  assertEquals(map.deleteBetween({ n: 30 }, { n: 5979 }), 5950);
  await collectGarbage(() => refs.filter((ref) => ref.deref()).length <= 50);
  assertEquals(refs.filter((ref) => ref.deref()).length, 50);
  assertEquals(map.deleteBetween(undefined, undefined), 50);
  assertEquals([...map.set({ n: 1 }, {}).keys()], [{ n: 1 }]);
});

Deno.test("a bad bound, option or callback is refused, and nothing is deleted", () => {
  const test = () => false;
  for (const sorted of [new SortedMap([[[1], 0]]), new SortedSet([[1]])]) {
    assertRefuses(
      (bad) => sorted.between([], [], bad),
      (bad) => sorted.between([], [], { reverse: [bad] as never }),
    );
    const deep = cyclic() as never;
    assertThrows(() => sorted.rank(deep), RangeError, "1,000 levels");
    assertThrows(() => sorted.deleteBetween([], deep), RangeError, "1,000");
    assertThrows(() => sorted.between([], [], { after: deep }), RangeError);
    assertThrows(() => sorted.deleteBetween([], [{} as never]), TypeError);
    for (
      const [method, ...args] of [
        [sorted.deleteBetween, [], [], test],
        [sorted.countBetween, [], [], test],
        [sorted.first, test],
        [sorted.last, test],
      ] as const
    ) {
      const call = () => Reflect.apply(method, sorted, args);
      assertThrows(call, TypeError, "would be ignored. Write");
    }
    assertEquals(sorted.size, 1);
  }
});

Deno.test("between() checks the shape of its bounds at compile time", () => {
  const map = new SortedMap<[string, number], Date>();
  expectTypeOf([...map.between(["a"], ["b", 2], { after: ["a", 1] })])
    .toEqualTypeOf<[[string, number], Date][]>();
  // @ts-expect-error The first item is a string.
  map.countBetween([1]);
  // @ts-expect-error A cursor is a whole key.
  map.between([], [], { after: ["a"] });
  // @ts-expect-error An open end has to be asked for.
  map.deleteBetween(["a"]);
});
