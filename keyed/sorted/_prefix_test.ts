import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { check } from "../../internal/_test_values.ts";
import { compare, desc, type Descending, equals } from "../../compare/mod.ts";
import { SortedMap } from "./sorted_map.ts";

const backwards = (a: unknown, b: unknown): number => compare(b, a);

Deno.test("SortedMap.prefix() goes on strictly after any key, as a filter does", () => {
  const key = fc.array(fc.nat(11), { maxLength: 3 });
  const entries = fc.sample(key, { seed: 1, numRuns: 2000 })
    .map((key): [unknown, null] => [key, null]);
  for (const order of [compare, backwards]) {
    const map = new SortedMap(entries, { compare: order });
    map.set("a", null).set(1, null);
    const all = [...map.keys()];
    const flag = fc.boolean();
    check(
      fc.property(key, key, flag, flag, (long, rest, inside, reverse) => {
        const prefix = long.slice(1);
        const after = inside ? [...prefix, ...rest.slice(1)] : rest;
        const expected = (reverse ? all.toReversed() : all).filter((key) =>
          Array.isArray(key) && equals(key.slice(0, prefix.length), prefix) &&
          order(key, after) === (reverse ? -1 : 1)
        );
        const scan = map.prefix(prefix, { after, reverse });
        assert(equals(Array.from(scan, ([key]) => key), expected));
      }),
      500,
    );
  }
});

Deno.test("SortedMap.prefix() pages through descending keys that are deleted meanwhile", () => {
  type Key = [user: string, time: Descending<Date>];
  for (const reverse of [false, true]) {
    const map = new SortedMap<Key, number>();
    const times = Array.from({ length: 200 }, (_, time) => time);
    for (const user of ["a", "b", "c"]) {
      for (const time of times) map.set([user, desc(new Date(time))], time);
    }
    const seen: number[] = [];
    let after: Key | undefined;
    for (let pages = 0; pages < 30; pages++) {
      for (const [key, time] of map.prefix(["b"], { after, reverse }).take(7)) {
        seen.push(time);
        after = key;
      }
      if (pages % 2) map.delete(after!);
    }
    assertEquals(seen, reverse ? times : times.toReversed());
  }
});

Deno.test("SortedMap.prefix() finds a page with few comparisons, in both directions", () => {
  let calls = 0;
  class Id {
    constructor(readonly n: number) {}
    compareTo(other: Id): number {
      calls++;
      return this.n - other.n;
    }
  }
  const user = new Id(0);
  const entries = Array.from(
    { length: 20_000 },
    (_, n): [Id[], number] => [[new Id(0), new Id(n)], n],
  );
  for (const order of [compare, (a: Id[], b: Id[]) => compare(a, b)]) {
    const map = new SortedMap(entries, { compare: order });
    for (const reverse of [false, true]) {
      calls = 0;
      const after = [user, new Id(10_000)];
      const [first] = map.prefix([user], { after, reverse });
      assertEquals(first![1], reverse ? 9999 : 10_001);
      assert(calls < 100, `${calls} comparisons`);
    }
  }
});

Deno.test("SortedMap.prefix() copies `after`, and keeps to it when the map changes", () => {
  const map = new SortedMap<[string, number], number>([[["a", 9], 9]]);
  const after: [string, number] = ["a", 5];
  const scan = map.prefix(["a"], { after });
  after[1] = 0;
  map.set(["a", 1], 1).set(["a", 5], 5).set(["a", 6], 6).set(["b", 0], 0);
  assertEquals(Array.from(scan, ([, n]) => n), [6, 9]);
});

Deno.test("a cursor outside a scan is not compared with the keys out there", () => {
  const users = ["a", "b", "c"];
  const map = new SortedMap<unknown, string>(
    users.map((u) => [[u, desc(1)], u]),
  );
  for (const reverse of [false, true]) {
    for (const user of ["a", "c"]) {
      const options = { after: [user, 1], reverse };
      const count = (user === "c") === reverse ? 1 : 0;
      assertEquals([...map.prefix(["b"], options)].length, count);
      assertEquals([...map.between(["b"], ["b"], options)].length, count);
    }
  }
});

Deno.test("SortedMap.prefix() wants a whole key for `after`", () => {
  const map = new SortedMap<[string, number], number>();
  // @ts-expect-error The prefix is part of the key.
  map.prefix(["a"], { after: [5] });
  // @ts-expect-error The last item alone is no key.
  assertThrows(() => map.prefix(["a"], { after: 5 }), TypeError, "a whole key");
});
