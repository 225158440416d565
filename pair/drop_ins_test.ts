// What the classic and the fantasy Tuple have in common.
import { assert, assertEquals, assertThrows } from "@std/assert";
import nodeAssert from "node:assert";
import { secondCopy } from "../internal/_test_second_copy.ts";
import { deepEquals, equals, hash } from "../compare/mod.ts";
import { TupleSet } from "../keyed/mod.ts";
import { Tuple as Classic } from "../tuple/classic.ts";
import { Tuple as Fantasy } from "./fantasy.ts";

type Make = (a: unknown, b: unknown) => {
  equals(other: unknown): boolean;
  hashCode(): number;
};

const makers: [string, Make][] = [
  ["classic", (a, b) => new Classic(a, b)],
  ["fantasy", Fantasy],
];

for (const [name, make] of makers) {
  Deno.test(`assertions go by the items of a ${name} Tuple`, () => {
    nodeAssert.deepStrictEqual(make(1, [2]), make(1, [2]));
    nodeAssert.deepEqual(make(1, [2]), make(1, [2]));
    nodeAssert.notDeepStrictEqual(make(1, [2]), make(1, [3]));
    nodeAssert.notDeepEqual(make(1, [2]), make(2, [1]));
  });

  Deno.test(`a ${name} Tuple may nest 1,000 levels deep, and no more`, () => {
    for (const wrap of [make, (inner: unknown) => [inner]]) {
      const nested = (levels: number) => {
        let inner: unknown = new Date(0);
        for (let i = 1; i < levels; i++) inner = wrap(inner, 0);
        return make(inner, 0);
      };
      for (
        const use of [
          (n: number) => nested(n).equals(nested(n)),
          (n: number) => equals(nested(n), nested(n)),
          (n: number) => nested(n).hashCode() >= 0,
          (n: number) => hash(nested(n)) >= 0,
          (n: number) => `${nested(n)}`,
        ]
      ) {
        assert(use(1000));
        assertThrows(() => use(1001), RangeError, "1,000 levels");
      }
    }
  });
}

Deno.test("the Tuples of a second copy equal ours, and are the same keys", async () => {
  const [classic, fantasy] = await secondCopy<
    [{ Tuple: typeof Classic }, { Tuple: typeof Fantasy }]
  >("tuple/classic.ts", "pair/fantasy.ts");
  const deep = () => ({ tags: new Set(["a", 1.5]), at: new Date(0) });
  for (
    const [ours, theirs, another] of [
      [
        new Classic("a", [new Classic(1.5)]),
        new classic.Tuple("a", [new classic.Tuple(1.5)]),
        new classic.Tuple("b", [new classic.Tuple(1.5)]),
      ],
      [
        Fantasy(deep(), [Fantasy("a", 1)]),
        fantasy.Tuple(deep(), [fantasy.Tuple("a", 1)]),
        fantasy.Tuple(deep(), [fantasy.Tuple("a", 2)]),
      ],
    ] as const
  ) {
    assert(ours.equals(theirs) && theirs.equals(ours) && !ours.equals(another));
    assert(equals(ours, theirs) && deepEquals(theirs, ours));
    assertEquals(hash(ours), hash(theirs));
    assertEquals(new TupleSet<unknown>([ours, theirs, another]).size, 2);
  }
  assert(!equals(new Classic(1, 2), fantasy.Tuple(1, 2)));
});
