import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { inspect } from "node:util";
import { collectGarbage } from "../../internal/_test_gc.ts";
import {
  check,
  cyclic,
  nested,
  twin,
  values,
} from "../../internal/_test_values.ts";
import {
  collated,
  compare,
  deepEquals,
  desc,
  equals,
  nullsFirst,
  nullsLast,
} from "../../compare/mod.ts";
import { record } from "../../tuple/mod.ts";
import { assertRefuses, assertTellsApart } from "../_test_maps.ts";
import { SortedMap } from "./sorted_map.ts";
import type { KeyPrefix } from "./sorted_map_types.ts";

type Entry = [unknown, number];
const backwards = (a: unknown, b: unknown): number => compare(b, a);
const flags = fc.record({
  excludeStart: fc.boolean(),
  includeEnd: fc.boolean(),
  reverse: fc.boolean(),
});

Deno.test("SortedMap behaves as a sorted list does, with keys of every kind", () => {
  const step = fc.tuple(fc.nat(30), values);
  check(
    fc.property(
      fc.array(step, { size: "medium" }),
      fc.constantFrom(compare, backwards),
      (steps, order) => {
        const map = new SortedMap<unknown, number>(null, { compare: order });
        let model: Entry[] = [];
        steps.forEach(([action, key], n) => {
          const old = model.find((entry) => equals(entry[0], key))?.[1];
          let now: number | undefined = old ?? n;
          if (action < 10) map.set(twin(key), now = n);
          else if (action < 14) {
            assertEquals(
              map.update(key, (x = 0) => x + 1),
              now = (old ?? 0) + 1,
            );
          } else if (action < 18) assertEquals(map.getOrInsert(key, n), now);
          else if (action < 22) {
            assertEquals(map.getOrInsertComputed(key, () => n), now);
          } else if (action < 30) {
            assertEquals(map.delete(key), old !== undefined);
            now = undefined;
          } else {
            map.clear();
            model = [];
            now = undefined;
          }
          model = model.filter((entry) => !equals(entry[0], key));
          if (now !== undefined) model.push([key, now]);
          model.sort((a, b) => order(a[0], b[0]));
          assertEquals([map.get(key), map.has(key), map.size], [
            now,
            now !== undefined,
            model.length,
          ]);
          assert(equals([...map], model));
        });
        assert(equals([...map.keys()], model.map(([key]) => key)));
        assert(equals([...map.values()], model.map(([, value]) => value)));
        assert(equals([...map.reversed()], model.toReversed()));
        assert(equals([map.first(), map.last()], [model[0], model.at(-1)]));
      },
    ),
    100,
  );
});

Deno.test("SortedMap finds the ranges, prefixes and nearest keys that a filter does", () => {
  const key = fc.array(fc.nat(11), { maxLength: 3 });
  for (const order of [compare, backwards]) {
    const keys = fc.sample(key, { seed: 1, numRuns: 3000 });
    const map = new SortedMap<unknown, number>(
      [...keys, null, "a", 1].map((k, i) => [k, i]),
      { compare: order },
    );
    const all = [...map.entries()];
    const bound = fc.option(key, { nil: undefined });
    check(
      fc.property(bound, bound, key, flags, (start, end, probe, options) => {
        const turn = (list: Entry[]) => options.reverse ? list.reverse() : list;
        assert(
          equals(
            [...map.range(start, end, options)],
            turn(
              all.filter(([k]) =>
                (!start || order(k, start) >= +options.excludeStart) &&
                (!end || order(k, end) < +options.includeEnd)
              ),
            ),
          ),
        );
        assert(equals(
          [...map.prefix(probe, options)],
          turn(
            all.filter(([k]) =>
              Array.isArray(k) && equals(k.slice(0, probe.length), probe)
            ),
          ),
        ));
        assertEquals(
          map.floor(probe),
          all.findLast(([k]) => order(k, probe) <= 0),
        );
        assertEquals(
          map.lower(probe),
          all.findLast(([k]) => order(k, probe) < 0),
        );
        assertEquals(
          map.ceiling(probe),
          all.find(([k]) => order(k, probe) >= 0),
        );
        assertEquals(map.higher(probe), all.find(([k]) => order(k, probe) > 0));
      }),
    );
    all.forEach(([k], i) =>
      assertEquals([map.lower(k), map.higher(k)], [all[i - 1], all[i + 1]])
    );
  }
});

Deno.test("SortedMap iterators go on from their last key, whatever changes", () => {
  const n = fc.nat(400);
  const change = fc.tuple(fc.boolean(), n, fc.nat(90), fc.nat(20));
  check(
    fc.property(
      n,
      n,
      flags,
      fc.array(change),
      (start, end, options, changes) => {
        const model = new Set(Array.from({ length: 200 }, (_, i) => i * 2));
        const map = new SortedMap([...model].map((k) => [k, k]));
        const iterator = map.range(start, end, options);
        const way = options.reverse ? -1 : 1;
        let last = -Infinity * way;
        for (const [add, from, count, steps] of changes) {
          for (let k = from; k < from + count; k++) {
            if (add) map.set(k, k), model.add(k);
            else map.delete(k), model.delete(k);
          }
          const ahead = [...model].filter((k) =>
            k >= start + +options.excludeStart &&
            k < end + +options.includeEnd && (k - last) * way > 0
          ).sort((a, b) => (a - b) * way);
          for (let i = 0; i < steps; i++) {
            assertEquals(iterator.next().value?.[0], ahead[i]);
            if (i === ahead.length) return;
            last = ahead[i]!;
          }
        }
      },
    ),
  );
});

Deno.test("SortedMap iterators survive clear() and break, and stay done", () => {
  const map = new SortedMap([[1, 0], [2, 0]]);
  const keys = map.keys();
  for (const _ of keys) break;
  map.clear();
  map.set(0, 0).set(5, 0);
  assertEquals([...keys], [5]);
  map.set(6, 0);
  assertEquals([...keys], []);
});

Deno.test("SortedMap copies keys and bounds on the way in and out", () => {
  const key: [number[], Date] = [[1], new Date(5)];
  const map = new SortedMap([[key, "x"]]);
  const scan = map.prefix(key);
  key[0][0] = 9;
  key[1].setTime(9);
  map.first()![0][1].setTime(7);
  map.set([[0], new Date(0)], "y");
  assertEquals([...scan], [[[[1], new Date(5)], "x"]]);
  assertEquals(map.last()![0][1], new Date(5));
  assert(Object.isFrozen(map.last()![0][0]));
});

Deno.test("SortedMap.update() stores its result even if the callback changes the map", () => {
  const map = new SortedMap<[number], number>([[[50], 1]]);
  const key: [number] = [50];
  map.update(key, (old) => {
    for (key[0] = 0; key[0] < 200; key[0]++) map.set(key, 0);
    return old! + 1;
  });
  map.getOrInsertComputed([-1], ([n]) => (map.delete([0]), n));
  assertEquals([map.get([50]), map.get([-1]), map.size], [2, -1, 200]);
});

Deno.test("SortedMap is as it was after a call that throws", () => {
  const map = new SortedMap<unknown, number>([[[1], 1]]);
  assertThrows(() => map.set([{}], 0), TypeError, "Cannot compare at [0]");
  assertThrows(() => map.set(cyclic(), 0), RangeError, "1,000 levels");
  assertThrows(() => map.update([2], () => JSON.parse("")), SyntaxError);
  assertEquals([...map], [[[1], 1]]);
});

Deno.test("SortedMap refuses a comparator that gives no order or changes the map", () => {
  for (const result of [NaN, false, undefined]) {
    const map = new SortedMap([[1, 0]], { compare: () => result as number });
    assertThrows(() => map.set(2, 0), TypeError, "the comparator's result");
  }
  const map: SortedMap<number, number> = new SortedMap<number, number>(null, {
    compare: () => (map.clear(), 1),
  });
  assertThrows(() => map.set(1, 0).set(2, 0), TypeError, "was changed");
  assertThrows(() => map.set(1, 0).get(2), TypeError, "was changed");
});

Deno.test("SortedMap refuses arguments of the wrong kind", () => {
  const map = new SortedMap<number[], number>();
  assertRefuses(
    (bad) => new SortedMap([bad]),
    (bad) => new SortedMap([], bad),
    (bad) => new SortedMap([], { compare: bad }),
    (bad) => map.update([], bad),
    (bad) => map.getOrInsertComputed([], bad),
    (bad) => map.forEach(bad),
    (bad) => map.prefix(bad),
    (bad) => map.prefix([], bad),
    (bad) => map.prefix([], { after: bad }),
    (bad) => SortedMap.groupBy(bad, String),
    (bad) => SortedMap.groupBy([], bad),
    (bad) => SortedMap.groupBy([], String, bad),
    (bad) => map.range([], [], bad),
    (bad) => map.range([], [], { reverse: [bad] as never }),
  );
  assertThrows(() => new SortedMap([], compare as never), TypeError, "options");
});

Deno.test("SortedMap orders a part wrapped in desc() backwards", () => {
  const map = new SortedMap([1, 3, 2].map((n) => [["a", desc(n)], n]));
  assertEquals([...map.prefix(["a"])].map(([, n]) => n), [3, 2, 1]);
});

Deno.test("SortedMap releases deleted keys and values", async () => {
  const map = new SortedMap<{ n: number }, object>(null, {
    compare: (a, b) => a.n - b.n,
  });
  const refs = Array.from({ length: 500 }, (_, n) => {
    const key = { n };
    map.set(key, key);
    return new WeakRef(key);
  });
  map.forEach((_, { n }) => n % 10 && map.delete({ n }));
  await collectGarbage(() => refs.filter((ref) => ref.deref()).length <= 50);
  assertEquals([refs.filter((ref) => ref.deref()).length, map.size], [50, 50]);
});

Deno.test("SortedMap prints, serializes and compares as a map", () => {
  const map = new SortedMap([[[2], "b"], [[1], "a"]]);
  assertStrictEquals(
    inspect(map).replaceAll('"', "'"),
    "SortedMap(2) { [ 1 ] => 'a', [ 2 ] => 'b' }",
  );
  assertStrictEquals(JSON.stringify(map), '[[[1],"a"],[[2],"b"]]');
  assert(deepEquals(map, new SortedMap(JSON.parse(JSON.stringify(map)))));
  assert(!deepEquals(map, new SortedMap([[[2], "b"], [[1], "z"]])));
});

Deno.test("SortedMap checks the shape of keys and prefixes at compile time", () => {
  const map = new SortedMap<[string, number], Date>();
  expectTypeOf(map).toExtend<ReadonlyMap<[string, number], Date>>();
  expectTypeOf(map.floor(["a"])).toEqualTypeOf<
    [[string, number], Date] | undefined
  >();
  // @ts-expect-error The key is too short.
  map.get(["a"]);
  // @ts-expect-error The first item is a string.
  map.prefix([1]);
});

Deno.test("SortedMap takes a - b for a comparator, with infinities and bigints", () => {
  const minus = { compare: (a: number, b: number) => a - b };
  const map = new SortedMap([[Infinity, 0], [-Infinity, 0], [1, 0]], minus);
  map.set(Infinity, 1).update(-Infinity, (n) => n! + 2);
  assertEquals([...map], [[-Infinity, 2], [1, 0], [Infinity, 1]]);
  assertEquals([...map.range(-Infinity, Infinity)], [[-Infinity, 2], [1, 0]]);
  assertEquals([map.delete(Infinity), map.has(Infinity)], [true, false]);
  assertThrows(() => map.set(NaN, 0), TypeError, "NaN for the number 1 and");

  const pairs = new SortedMap<[number, number], number>([[[1, Infinity], 0]], {
    compare: (a, b) => a[0] - b[0] || a[1] - b[1],
  });
  assertEquals([...pairs.set([1, Infinity], 1).values()], [1]);
  const big = new SortedMap([[2n, 0], [1n, 0], [2n, 1]], minus as never);
  assertEquals([...big], [[1n, 0], [2n, 1]]);
  const silent = new SortedMap([[1, 0]], { compare: () => undefined as never });
  assertThrows(() => silent.get(1), TypeError, "got undefined");
});

Deno.test("SortedMap refuses a key one level past the limit, in every method", () => {
  const map = new SortedMap<unknown, number>([[["a"], 1]]);
  const calls: ((key: unknown[]) => unknown)[] = [
    (key) => map.get(key),
    (key) => map.has(key),
    (key) => map.floor(key),
    (key) => map.ceiling(key),
    (key) => map.lower(key),
    (key) => map.higher(key),
    (key) => map.range(key),
    (key) => map.range(undefined, key),
    (key) => map.prefix(key),
    (key) => map.prefix([], { after: key }),
    (key) => map.set(key, 0),
    (key) => map.update(key, () => 0),
    (key) => map.getOrInsert(key, 0),
    (key) => map.getOrInsertComputed(key, () => 0),
    (key) => map.delete(key),
  ];
  const leaves = [
    [],
    Int8Array.of(1),
    desc(1),
    nullsLast(1),
    nullsFirst(1),
    collated("a", new Intl.Collator()),
    record({ a: 1 }),
  ];
  for (const leaf of leaves) {
    for (const call of calls) {
      assertThrows(() => call(nested(1000, leaf)), RangeError, "1,000 levels");
      call(nested(999, leaf));
    }
    assertEquals([...map], [[["a"], 1]]);
  }
  assertThrows(() => map.has([desc(nested(999))]), RangeError, "1,000 levels");
  map.set(nested(1000, Uint8Array.of(1)), 0);
});

Deno.test("SortedMap hands out a key again only if nobody can change it", () => {
  const read = (key: unknown) => {
    const map = new SortedMap([[key, 0]]);
    return [map.first()![0], [...map.keys()][0]];
  };
  for (const key of [[1, [null, "a"]], [desc(1)], [record({ a: [1] })]]) {
    const [first, second] = read(key);
    assertStrictEquals(first, second);
  }
  for (const part of [new Date(5), Uint8Array.of(1), Float64Array.of(1)]) {
    for (
      const key of [part, [1, part], [[part, 1]], [record({ a: 1, part })]]
    ) {
      const [first, second] = read(key);
      assert(first !== second);
      assertEquals(first, second);
    }
  }
});

Deno.test("SortedMap.groupBy() groups as Map.groupBy() does, in order of key", () => {
  check(fc.property(fc.array(fc.nat(20)), (items) => {
    const keyOf = (n: number, index: number) => (n + index) % 5;
    const expected = [...Map.groupBy(items, keyOf)].sort(compare);
    assertEquals([...SortedMap.groupBy(items.values(), keyOf)], expected);
    const { groupBy } = SortedMap;
    const reversed = groupBy(items, keyOf, { compare: backwards });
    assertEquals([...reversed.reversed()], expected);
  }));
  const groups = SortedMap.groupBy(
    ["ab", "ac"],
    (s) => [s.charAt(0), s.length],
  );
  expectTypeOf(groups).toEqualTypeOf<
    SortedMap<readonly [string, number], string[]>
  >();
  assertEquals(groups.get(["a", 2]), ["ab", "ac"]);
});

Deno.test("assertions tell SortedMaps apart by their entries", () => {
  const of = (...entries: [unknown, unknown][]) => () => new SortedMap(entries);
  assertTellsApart(
    of(),
    of([[1], 1]),
    of([[2], 1]),
    of([[1], 2]),
    of([[1], 1], [[2], 1]),
    of([[desc(1)], 1]),
    of([[desc(2)], 1]),
    of([[1], new SortedMap([[1, 1]])]),
    of([[1], new SortedMap([[1, 2]])]),
  );
});

Deno.test("assertions pass equal SortedMaps, whatever their history", () => {
  const entries = Array.from({ length: 300 }, (_, i): Entry => [[i], i]);
  const worn = new SortedMap(entries.toReversed()).set([-0], 0);
  worn.forEach((n, key) => n >= 100 && worn.delete(key));
  const fresh = new SortedMap(entries.slice(0, 100));
  assertEquals(worn, fresh);
  assertEquals(Reflect.ownKeys(worn), ["$contents"]);
  assertEquals<unknown>(structuredClone(worn), { $contents: [...fresh] });
});

Deno.test("assertions see the entries of a subclass that lists none", () => {
  class Quiet extends SortedMap<number, number> {
    override entries = undefined as never;
    override [Symbol.iterator] = undefined as never;
  }
  assertTellsApart(() => new Quiet([[1, 1]]), () => new Quiet([[1, 2]]));
});

Deno.test("SortedMap.from() infers tuples, and takes what the constructor takes", () => {
  const map = SortedMap.from([[[2, "b"], 0], [[1, "a"], 1]]);
  expectTypeOf(map).toEqualTypeOf<
    SortedMap<readonly [number, string], number>
  >();
  assertEquals([...map.values()], [1, 0]);
  // @ts-expect-error The items are the wrong way round.
  map.get(["a", 1]);
  const words = SortedMap.from([["a", "x"]]);
  expectTypeOf(words).toEqualTypeOf<SortedMap<string, string>>();
  const falling = (a: [number], b: [number]) => b[0] - a[0];
  const mutable = SortedMap.from([[[1], 1], [[2], 2]], { compare: falling });
  expectTypeOf(mutable).toEqualTypeOf<SortedMap<[number], number>>();
  assertEquals([mutable.first(), SortedMap.from(null).size], [[[2], 2], 0]);
  assertThrows(() => SortedMap.from([], String as never), TypeError, "options");
});

Deno.test("a subclass of SortedMap may have a from(), a prefix() and queries of its own", () => {
  type Key = [string, number];
  const added: unknown[] = [];
  class Log extends SortedMap<Key, number> {
    static override from(entries: [Key, number][]): Log {
      return new Log(entries);
    }
    override set(key: Key, value: number): this {
      added.push(key);
      return super.set(key, value);
    }
    override prefix(items: KeyPrefix<Key>, options?: { reverse?: boolean }) {
      return super.prefix(items, { reverse: !options?.reverse });
    }
    override at = undefined as never;
    override rank = undefined as never;
    override slice = undefined as never;
    override between = undefined as never;
  }
  const log = Log.from([[["a", 1], 1], [["a", 2], 2]]);
  assertEquals(added, [["a", 1], ["a", 2]]);
  assertEquals([...log.prefix(["a"])], [...log.range()].reverse());
  assertEquals([log.first(), log.last()], log.toJSON());
});

Deno.test("Object.assign() passes over the entries of a SortedMap", () => {
  const map = Object.assign(new SortedMap([[1, 1]]), new SortedMap([[2, 2]]));
  assertEquals([...map], [[1, 1]]);
});

Deno.test("SortedMap.groupBy() takes a keyOf that fills one array", () => {
  const key = [0];
  const groups = SortedMap.groupBy([2, 1, 2], (n) => (key[0] = n, key));
  assertEquals([...groups], [[[1], [1]], [[2], [2, 2]]]);
});
