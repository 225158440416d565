import { assert, assertEquals, assertThrows } from "@std/assert";
import { cyclic } from "../internal/_test_values.ts";
import { equals } from "../compare/equals.ts";
import { TupleMap } from "../keyed/hash/tuple_map.ts";
import { ok } from "../pair/result.ts";
import * as slices from "./mod.ts";

type Name = keyof typeof slices;

const same = (item: unknown) => item;
const list = [1, 2, 1];

/** A good call of each eager operation. */
const CALLS: Partial<Record<Name, unknown[]>> = {
  antiJoin: [list, list, same, same, { matchMissing: false }],
  binarySearch: [list, 1, same],
  cartesian: [list, list],
  choice: [list, { random: () => 0.5 }],
  chunk: [list, 2],
  chunkInto: [list, 2],
  combinations: [list, 2],
  compact: [list],
  contentEquals: [list, list, same],
  countBy: [list, same],
  countOf: [list, 1],
  difference: [list, list],
  differenceBy: [list, list, same],
  duplicates: [list, same],
  enumerate: [list, 1],
  firstNonEmpty: [list],
  flatten: [list, 2],
  groupBy: [list, same],
  hashJoin: [list, list, same, same, { kind: "full", matchMissing: false }],
  includes: [list, 1],
  includesAll: [list, list],
  includesAny: [list, list],
  indexOf: [list, 1],
  indexOfSlice: [list, list],
  intersection: [list, list],
  intersectionBy: [list, list, same],
  isSorted: [list, same],
  isUnique: [list, same],
  joinProse: [list, { separator: ";", last: "&" }],
  lastIndexOf: [list, 1],
  lastIndexOfSlice: [list, list],
  meanBy: [list, same],
  partition: [list, same],
  partitionInto: [list, 3, same],
  permutations: [list, 2],
  product: [list],
  randomString: [2, { alphabet: "a", random: () => 0.5 }],
  range: [0, 3, 1],
  rangeInclusive: [0, 3, 1],
  remove: [list, 1, { limit: 1, fromEnd: true }],
  removeInPlace: [list, 1, { limit: 1, fromEnd: true }],
  replace: [list, 1, 9, { limit: 1, fromEnd: true }],
  replaceInPlace: [list, 1, 9, { limit: 1, fromEnd: true }],
  sample: [list, 2, { random: () => 0.5 }],
  semiJoin: [list, list, same, same, { matchMissing: false }],
  shuffle: [list, { random: () => 0.5 }],
  singles: [list, same],
  sum: [list],
  sumBy: [list, same],
  swapRemoveAtInPlace: [list, 0],
  swapRemoveInPlace: [list, 1, { limit: 1, fromEnd: true }],
  symmetricDifference: [list, list],
  toMap: [list, (item: unknown) => [item, item]],
  tryMap: [list, ok],
  union: [list, list],
  unionBy: [list, list, same],
  unique: [list],
  uniqueBy: [list, same],
  unwrapText: ["[a]", "[", "]"],
  unzip: [[[1, 2]], 2],
  windows: [list, 2, { step: 1 }],
  without: [list, list],
  zip: [list, list],
  zipLongest: [list, list],
  zipStrict: [list, list],
  zipWith: [list, list, same],
};

const MISTAKES = [
  null,
  undefined,
  "ab",
  0,
  -1,
  1.5,
  NaN,
  Infinity,
  1e12,
  1n,
  Symbol(),
  {},
  same,
  new Array(3),
  [Object.create(null)],
  cyclic(),
];

function call(name: string, args: unknown[]): unknown {
  const fn = slices[name as Name] as (...args: unknown[]) => unknown;
  return fn(...args.map((arg) => Array.isArray(arg) ? arg.slice() : arg));
}

/** The arguments with one of them, or one option, swapped for a mistake. */
function* spoiled(args: unknown[]): Generator<unknown[]> {
  for (const [i, arg] of args.entries()) {
    for (const mistake of MISTAKES) {
      yield args.with(i, mistake);
      if (arg?.constructor !== Object) continue;
      for (const key in arg) yield args.with(i, { ...arg, [key]: mistake });
    }
  }
}

Deno.test("a mistaken argument gives a result or an error of our own", () => {
  for (const [name, args] of Object.entries(CALLS)) {
    call(name, args);
    for (const wrong of spoiled(args)) {
      try {
        call(name, wrong);
      } catch (error) {
        assert(
          /^(Type|Range)Error: Cannot (?!read|convert|destructure|mix|use|assign)[^:]+: /
            .test(`${error}`),
          `${name}: ${error}`,
        );
      }
    }
  }
});

Deno.test("null is refused in the place of any sequence", () => {
  for (const [name, args] of Object.entries(CALLS)) {
    for (const [i, arg] of args.entries()) {
      if (arg === list) {
        assertThrows(
          () => call(name, args.with(i, null)),
          TypeError,
          "got null",
        );
      }
    }
  }
});

Deno.test("an iterator that can be read only once does as well as an array", () => {
  const plain = (result: unknown) =>
    result instanceof TupleMap ? [...result] : result;
  for (const [name, args] of Object.entries(CALLS)) {
    if (name.endsWith("InPlace")) continue;
    const once = args.map((arg) => Array.isArray(arg) ? arg.values() : arg);
    assert(equals(plain(call(name, once)), plain(call(name, args))), name);
  }
});

Deno.test("only a name that says InPlace changes its input", () => {
  for (const [name, args] of Object.entries(CALLS)) {
    const input = [...list];
    const fn = slices[name as Name] as (...args: unknown[]) => unknown;
    assert(
      fn(...args.map((arg) => arg === list ? input : arg)) !== input,
      name,
    );
    assertEquals(!equals(input, list), name.endsWith("InPlace"), name);
  }
});

Deno.test("a result of over 100 million items is refused before it is built", () => {
  const many = slices.range(20_000);
  const sparse = new Array(2e8);
  const unreachable = () => {
    throw new Error("read");
  };
  const bytes = Object.assign(new Uint8Array(2e8), {
    [Symbol.iterator]: unreachable,
  });
  const attempts = [
    () => slices.range(1e9),
    () => slices.range(0, 1, Number.MIN_VALUE),
    () => slices.cartesian(many, many),
    () => slices.combinations(many, 10_000),
    () => slices.permutations(slices.range(11)),
    () => slices.windows(many, 10_000),
    () => slices.hashJoin(many, many, () => 0, () => 0),
    () => slices.flatten(many.map(() => many)),
    () => slices.flatten([many.map(() => many)], 2),
    () => slices.flatten([[bytes]], Infinity),
    () => slices.groupBy(bytes, unreachable),
    () => slices.zip(sparse, sparse),
    () => slices.zip(bytes, bytes),
    () => slices.zipStrict(bytes, bytes),
    () => slices.zipLongest(sparse, []),
    () => slices.chunk(sparse, 2),
    () => slices.randomString(1e9),
  ];
  for (const attempt of attempts) {
    assertThrows(attempt, RangeError, "100 million");
  }
});
