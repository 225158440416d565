import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { equals } from "../compare/equals.ts";
import { TupleSet } from "../keyed/hash/tuple_set.ts";
import { lists } from "./_test_sequences.ts";
import {
  difference,
  includesAll,
  includesAny,
  intersection,
  without,
} from "./mod.ts";

type Call = (a: Iterable<unknown>, b: Iterable<unknown>) => unknown;

const CALLS: Call[] = [
  difference,
  intersection,
  without,
  includesAll,
  includesAny,
];

Deno.test("a Set or a TupleSet gives the result of an array of its members", () => {
  check(
    fc.property(lists, lists, (a, b) => {
      for (const call of CALLS) {
        for (const set of [new Set(b), new TupleSet(b)]) {
          assert(equals(call(a, set), call(a, [...set])));
          assert(equals(call(set, a), call([...set], a)));
        }
      }
    }),
    100,
  );
});

Deno.test("a large set is asked about a few items, and not read", () => {
  let hashed = 0;
  const key = () => ({ equals: () => false, hashCode: () => ++hashed });
  const members = [1, ...Array.from({ length: 50 }, key)];
  for (
    const set of [new Set<unknown>(members), new TupleSet<unknown>(members)]
  ) {
    hashed = 0;
    assertEquals(without<unknown>([1, 2], set), [2]);
    assertEquals(difference<unknown>([1, 2], set), [2]);
    assertEquals(intersection<unknown>([1, 2], set), [1]);
    assertEquals([includesAll(set, [1, 2]), includesAny(set, [2])], [
      false,
      false,
    ]);
    assertEquals(includesAny<unknown>([2], set), false);
    assertEquals(hashed, 0);
  }
});

Deno.test("a subclass of Set counts by its members, whatever its has() says", () => {
  class Everything extends Set<number> {
    override has(): boolean {
      return true;
    }
  }
  assertEquals(without([1, 2], new Everything([1])), [2]);
});
