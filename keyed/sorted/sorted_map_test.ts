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
import { check, cyclic, twin, values } from "../../internal/_test_values.ts";
import { compare, deepEquals, desc, equals } from "../../compare/mod.ts";
import { assertRefuses } from "../_test_maps.ts";
import { SortedMap } from "./sorted_map.ts";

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
  await collectGarbage();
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
