// One iterator in the place of two inputs.
import { assertEquals, assertThrows } from "@std/assert";
import * as slices from "./mod.ts";

const { seq } = slices;
const same = (item: number) => item;
const next = (item: number) => item + 1;

type Call = (a: Iterable<number>, b: Iterable<number>) => unknown;

const READ_ONCE: Record<string, Call> = {
  cartesian: slices.cartesian,
  contentEquals: slices.contentEquals,
  difference: slices.difference,
  differenceBy: (a, b) => slices.differenceBy(a, b, same),
  hashJoin: (a, b) => slices.hashJoin(a, b, same, same),
  "hashJoin, full": (a, b) =>
    slices.hashJoin(a, b, same, next, { kind: "full" }),
  semiJoin: (a, b) => slices.semiJoin(a, b, same, next),
  antiJoin: (a, b) => slices.antiJoin(a, b, same, next),
  includesAll: slices.includesAll,
  includesAny: slices.includesAny,
  indexOfSlice: slices.indexOfSlice,
  intersection: slices.intersection,
  "intersection of three": (a, b) => slices.intersection([2, 9], a, b),
  intersectionBy: (a, b) => slices.intersectionBy(a, b, same),
  lastIndexOfSlice: slices.lastIndexOfSlice,
  symmetricDifference: slices.symmetricDifference,
  union: slices.union,
  unionBy: (a, b) => slices.unionBy(a, b, same),
  without: slices.without,
  "Seq.cartesian": (a, b) => seq(a).cartesian(b).toArray(),
  "Seq.cartesian of three": (a, b) => seq("x").cartesian(a, seq(b)).toArray(),
  "Seq.hashJoin": (a, b) => seq(a).hashJoin(b, same, same).toArray(),
  "Seq.hashJoin, full": (a, b) =>
    seq(a).hashJoin(b, same, next, { kind: "full" }).toArray(),
  "Seq.semiJoin": (a, b) => seq(a).semiJoin(b, same, next).toArray(),
  "Seq.antiJoin": (a, b) => seq(a).antiJoin(b, same, next).toArray(),
};

for (const [name, call] of Object.entries(READ_ONCE)) {
  Deno.test(`${name} gives for one iterator twice what it gives for two arrays`, () => {
    for (const items of [[], [1, 2, 2, 3]]) {
      const expected = call([...items], [...items]);
      for (const once of [items.values(), seq(items.values()).map(same)]) {
        assertEquals(call(once, once), expected);
      }
    }
  });
}

Deno.test("every zip takes turns on one iterator", () => {
  const twice = (call: Call, ...items: number[]) => {
    const iterator = items.values();
    return call(iterator, iterator);
  };
  const zips: Call[] = [
    slices.zip,
    slices.zipLongest,
    slices.zipStrict,
    (a, b) => slices.zipWith(a, b, (x, y) => [x, y]),
    (a, b) => seq(a).zip(b).toArray(),
  ];
  for (const zip of zips) {
    assertEquals(twice(zip, 1, 2, 3, 4), [[1, 2], [3, 4]]);
  }
  assertEquals(twice(slices.zip, 1, 2, 3), [[1, 2]]);
  assertEquals(twice(slices.zipLongest, 1, 2, 3), [[1, 2], [3, undefined]]);
  assertThrows(() => twice(slices.zipStrict, 1, 2, 3), RangeError, "strictly");
});

/** Gives 1, ends, and would then go on, as a queue that is refilled does. */
function refilled(): IterableIterator<number> & { log: string[] } {
  return {
    log: [],
    next() {
      return { value: 1, done: this.log.push("next") === 2 };
    },
    return() {
      this.log.push("return");
      return { value: undefined, done: true };
    },
    [Symbol.iterator]() {
      return this;
    },
  };
}

Deno.test("a zip neither reads nor closes an iterator after its end", () => {
  const [a, b] = [refilled(), refilled()];
  assertEquals(slices.zipLongest(a, a, a), [[1, undefined, undefined]]);
  assertEquals(slices.zip(b, b, b), []);
  assertEquals([a.log, b.log], [["next", "next"], ["next", "next"]]);
});

Deno.test("a zip closes an iterator once", () => {
  const source = refilled();
  assertEquals(slices.zip(source, source, []), []);
  assertEquals(source.log, ["return"]);
});
