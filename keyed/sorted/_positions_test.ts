import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { compare, desc, type Descending } from "../../compare/mod.ts";
import { SortedMap } from "./sorted_map.ts";
import { SortedSet } from "./sorted_set.ts";

const upTo = (length: number) => Array.from({ length }, (_, i) => i);

Deno.test("at() and slice() read every position as an array's do", () => {
  for (const list of [[], [7], upTo(4)]) {
    const set = new SortedSet(list);
    const integers = [-0, 2 ** 60, ...upTo(13).map((n) => n - 6)];
    const all = [...integers, 1.9, -1.9, -0.5, Infinity, -Infinity, undefined];
    for (const i of integers) assertEquals(set.at(i), list.at(i));
    for (const start of all) {
      for (const end of all) {
        assertEquals([...set.slice(start, end)], list.slice(start, end));
      }
    }
  }
});

Deno.test("at() and slice() refuse what is no position", () => {
  const map = new SortedMap([[1, 1]]);
  for (const bad of [0.5, NaN, Infinity]) {
    assertThrows(() => map.at(bad), RangeError, "the index must be an integer");
  }
  assertThrows(() => map.slice(NaN), RangeError, "start must be an integer");
  assertThrows(() => map.slice(0, NaN), RangeError, "end must be an integer");
  for (const bad of ["1", 1n, null, [0]] as never[]) {
    assertThrows(() => map.at(bad), TypeError, "the index must be a number");
    assertThrows(() => map.slice(bad), TypeError, "start must be a number");
    assertThrows(() => map.slice(0, bad), TypeError, "end must be a number");
  }
});

Deno.test("slice() gives the same entries when each is deleted on the way", () => {
  const set = new SortedSet(upTo(500));
  const seen: number[] = [];
  for (const n of set.slice(100, 300)) set.delete(n), seen.push(n);
  assertEquals(seen, upTo(300).slice(100));
});

Deno.test("slice() ends at a key that is undefined", () => {
  const set = new SortedSet([undefined, 1]);
  assertEquals([...set.slice(1)], [undefined]);
  assertEquals([set.rank(undefined), set.has(undefined)], [1, true]);
});

Deno.test("rank() of a short key counts the keys before all that begin with it", () => {
  const keys = upTo(900).map((n) => [Math.floor(n / 300), n]);
  const sharedParts = (a: number[], b: number[]) =>
    compare(a.slice(0, b.length), b.slice(0, a.length));
  for (const options of [{}, { compare: sharedParts }]) {
    const set = new SortedSet(keys, options);
    assertEquals(upTo(4).map((n) => set.rank([n])), [0, 300, 600, 900]);
  }
});

Deno.test("positions are found with few comparisons, and at() with none", () => {
  let calls = 0;
  const set = new SortedSet(upTo(50_000), {
    compare: (a, b) => (calls++, a - b),
  });
  calls = 0;
  assertEquals([set.at(31_000), calls], [31_000, 0]);
  assertEquals([set.rank(31_000), ...set.slice(-2, -1)], [31_000, 49_998]);
  assert(calls <= 60, `${calls} comparisons`);
});

Deno.test("positions have exact types", () => {
  type Key = [score: Descending<number>, name: string];
  const map = new SortedMap<Key, Date>();
  expectTypeOf(map.at(0)).toEqualTypeOf<[Key, Date] | undefined>();
  expectTypeOf([...map.slice()]).toEqualTypeOf<[Key, Date][]>();
  expectTypeOf(map.rank([desc(5)])).toEqualTypeOf<number>();
  // @ts-expect-error The score descends.
  map.rank([5]);
});
