// Callbacks that other libraries take and we do not, and a `keyOf` that reuses its key.
import { assertEquals, assertThrows } from "@std/assert";
import { desc } from "../compare/desc.ts";
import { ok } from "../pair/result.ts";
import * as slices from "./mod.ts";

const { seq } = slices;
const list = [1, 2, 1];
const same = (item: unknown) => item;

/** The arguments after which a function would be dropped, and a part of the advice. */
type Calls = [name: string, args: unknown[], advice: string][];

const FUNCTIONS: Calls = [
  ["antiJoin", [list, list, same, same], ".map(fn)"],
  ["cartesian", [list, list], ".map(fn)"],
  ["choice", [list], "{ random }"],
  ["chunk", [list, 2], ".map(fn)"],
  ["chunkInto", [list, 2], ".map(fn)"],
  ["combinations", [list, 2], ".map(fn)"],
  ["compact", [list], "filter"],
  ["contentEquals", [list, list, same], "one keyOf"],
  ["countOf", [list, 1], "filter"],
  ["difference", [list, list], "differenceBy"],
  ["differenceBy", [list, list, same], "antiJoin"],
  ["duplicates", [list, same], "one keyOf"],
  ["enumerate", [list], ".map(fn)"],
  ["enumerate", [list, 1], ".map(fn)"],
  ["firstNonEmpty", [list], "find"],
  ["flatten", [list], ".map(fn)"],
  ["flatten", [list, 1], ".map(fn)"],
  ["hashJoin", [list, list, same, same], ".map(fn)"],
  ["hashJoin", [list, list, same, same, {}], ".map(fn)"],
  ["includes", [list, 1], "some"],
  ["includesAll", [list, list], "keyOf"],
  ["includesAny", [list, list], "keyOf"],
  ["indexOf", [list, 1], "findIndex"],
  ["indexOfSlice", [list, list], "keyOf"],
  ["intersection", [list, list], "intersectionBy"],
  ["intersectionBy", [list, list, same], "semiJoin"],
  ["isUnique", [list, same], "one keyOf"],
  ["joinProse", [list], ".map(fn)"],
  ["joinProse", [list, {}], ".map(fn)"],
  ["lastIndexOf", [list, 1], "findLastIndex"],
  ["lastIndexOfSlice", [list, list], "keyOf"],
  ["meanBy", [list, same], "one meanBy"],
  ["partition", [list, same], "partitionInto"],
  ["permutations", [list, 2], ".map(fn)"],
  ["product", [list], ".map(fn)"],
  ["range", [0, 3], ".map(fn)"],
  ["range", [0, 3, 1], ".map(fn)"],
  ["rangeInclusive", [0, 3, 1], ".map(fn)"],
  ["remove", [list, 1], "filter"],
  ["replace", [list, 1, 2], "map"],
  ["sample", [list, 1], "{ random }"],
  ["semiJoin", [list, list, same, same, {}], ".map(fn)"],
  ["seq", [list], ".map(fn)"],
  ["shuffle", [list], "{ random }"],
  ["singles", [list, same], "one keyOf"],
  ["sum", [list], "sumBy"],
  ["sumBy", [list, same], "one sumBy"],
  ["symmetricDifference", [list, list], "differenceBy"],
  ["toMap", [list, () => [1, 2]], "[keyOf(x), valueOf(x)]"],
  ["tryMap", [list, ok], "one callback"],
  ["union", [list, list], "unionBy"],
  ["unionBy", [list, list, same], "one keyOf"],
  ["unique", [list], "uniqueBy"],
  ["uniqueBy", [list, same], "one keyOf"],
  ["unzip", [[list], 3], ".map(fn)"],
  ["windows", [list, 2], ".map(fn)"],
  ["windows", [list, 2, {}], ".map(fn)"],
  ["without", [list, list], "antiJoin"],
  ["zipLongest", [list, list], ".map(fn)"],
  ["zipStrict", [list, list], ".map(fn)"],
];

const METHODS: Calls = [
  ["antiJoin", [list, same, same, {}], ".map(fn)"],
  ["cartesian", [list], ".map(fn)"],
  ["chunk", [2], ".map(fn)"],
  ["count", [], "filter"],
  ["countBy", [same], "one keyOf"],
  ["enumerate", [1], ".map(fn)"],
  ["first", [], "find"],
  ["flatMap", [() => []], ".map(g)"],
  ["groupBy", [same], "one keyOf"],
  ["hashJoin", [list, same, same, {}], ".map(fn)"],
  ["includes", [1], "some"],
  ["meanBy", [same], "one meanBy"],
  ["pipe", [same], "g(chain.pipe(f))"],
  ["reduce", [same, 0], "g(chain.reduce"],
  ["semiJoin", [list, same, same], ".map(fn)"],
  ["sumBy", [same], "one sumBy"],
  ["toArray", [], ".map(fn)"],
  ["unique", [], "uniqueBy"],
  ["uniqueBy", [same], "one keyOf"],
  ["windows", [2, {}], ".map(fn)"],
  ["zip", [list], ".map(fn)"],
];

Deno.test("a function that would be ignored gets an error that says what to write", () => {
  for (
    const [owner, calls] of [[slices, FUNCTIONS], [seq(list), METHODS]] as const
  ) {
    for (const [name, args, advice] of calls) {
      const call = (...extra: unknown[]) =>
        Reflect.apply(Reflect.get(owner, name), owner, [...args, ...extra]);
      call();
      assertThrows(() => call(same), TypeError, advice);
    }
  }
});

Deno.test("the helpers serve as callbacks of map and reduce, which add an index", () => {
  const lists = [[0, 2, 2], [2, 3]];
  assertEquals(lists.map<number>(slices.sum), [4, 5]);
  assertEquals(lists.map(slices.unique), [[0, 2], [2, 3]]);
  assertEquals(lists.map(slices.compact), [[2, 2], [2, 3]]);
  assertEquals(lists.map(slices.firstNonEmpty), [2, 2]);
  assertEquals(lists.map(seq).map((chain) => chain.count()), [3, 2]);
  assertEquals(lists.reduce(slices.difference), [0]);
  assertEquals(lists.reduce(slices.symmetricDifference), [0, 3]);
});

Deno.test("a function may still be an item, a value or an iterable input", () => {
  assertEquals(slices.remove([same, ok], same), [ok]);
  assertEquals(slices.replace([same], same, ok), [ok]);
  assertEquals([
    slices.indexOf([ok, same], same),
    slices.countOf<unknown>([ok], same),
  ], [
    1,
    0,
  ]);
  assertEquals(seq([1]).reduce((fn) => fn, same), same);
  class Suits {
    static [Symbol.iterator] = () => ["hearts"].values();
  }
  assertEquals(slices.union(["clubs"], Suits), ["clubs", "hearts"]);
  assertEquals([...seq([1]).zip(Suits)], [[1, "hearts"]]);
});

type KeyOf = (n: number) => unknown;
const [a, b] = [[1, 2, 3, 7, 2, 4, 0], [8, 3, 5, 9]];
const sql = { kind: "full", matchMissing: false } as const;

const KEYED: Record<string, (keyOf: KeyOf) => unknown> = {
  antiJoin: (keyOf) => slices.antiJoin(a, b, keyOf, keyOf),
  contentEquals: (keyOf) => slices.contentEquals([1, 2], [2, 2], keyOf),
  differenceBy: (keyOf) => slices.differenceBy(a, b, keyOf),
  duplicates: (keyOf) => slices.duplicates(a, keyOf),
  hashJoin: (keyOf) => slices.hashJoin(a, b, keyOf, keyOf),
  "hashJoin, full": (keyOf) => slices.hashJoin(a, b, keyOf, keyOf, sql),
  intersectionBy: (keyOf) => slices.intersectionBy(a, b, keyOf),
  isUnique: (keyOf) => slices.isUnique(b.slice(1, 3), keyOf),
  semiJoin: (keyOf) => slices.semiJoin(a, b, keyOf, keyOf),
  singles: (keyOf) => slices.singles(a, keyOf),
  toMap(keyOf) {
    const entry: [unknown, number] = [0, 0];
    return slices.toMap(a, (n) => Object.assign(entry, [keyOf(n), n])).size;
  },
  unionBy: (keyOf) => slices.unionBy(a, b, keyOf),
  uniqueBy: (keyOf) => slices.uniqueBy(a, keyOf),
  "Seq.antiJoin": (keyOf) => [...seq(a).antiJoin(b, keyOf, keyOf)],
  "Seq.countBy": (keyOf) => [...seq(a).countBy(keyOf).values()],
  "Seq.groupBy": (keyOf) => [...seq(a).groupBy(keyOf).values()],
  "Seq.hashJoin": (keyOf) => [...seq(a).hashJoin(b, keyOf, keyOf, sql)],
  "Seq.semiJoin": (keyOf) => [...seq(a).semiJoin(b, keyOf, keyOf)],
  "Seq.uniqueBy": (keyOf) => [...seq(a).uniqueBy(keyOf)],
};

/** Each makes a `keyOf` that stands for `n % 6`, and changes one object to say so. */
const REUSED: Record<string, () => KeyOf> = {
  array: (key = [0]) => (n) => key.fill(n % 6),
  "inner array": (key = [0]) => (n) => ["x", key.fill(n % 6)],
  bytes: (key = new Uint8Array(1)) => (n) => key.fill(n % 6),
  floats: (key = new Float64Array(1)) => (n) => key.fill(n % 6),
  date: (key = new Date(0)) => (n) => (key.setTime(n % 6), [key]),
  "array in desc": (key = [0]) => (n) => desc(key.fill(n % 6)),
};

for (const [kind, makeKeyOf] of Object.entries(REUSED)) {
  Deno.test(`a keyOf may fill and return one ${kind} each time`, () => {
    for (const [name, call] of Object.entries(KEYED)) {
      assertEquals(call(makeKeyOf()), call((n) => n % 6), name);
    }
  });
}
