import nodeAssert from "node:assert";
import { inspect } from "node:util";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { collectTargets } from "../../internal/_test_gc.ts";
import { check, cyclic, Money, values } from "../../internal/_test_values.ts";
import {
  compare,
  deepEquals,
  desc,
  equals,
  nullsLast,
} from "../../compare/mod.ts";
import { record, tuple } from "../../tuple/mod.ts";
import { bytesKeptBy } from "./_test_memory.ts";
import { PriorityMap } from "./priority_map.ts";

type Entry = [key: unknown, priority: unknown];

/** A PriorityMap as a sorted array. */
class Model {
  entries: Entry[] = [];
  constructor(readonly order: (a: unknown, b: unknown) => number = compare) {}

  find(key: unknown): Entry | undefined {
    return this.entries.find(([other]) => equals(other, key));
  }
  delete(key: unknown): boolean {
    const found = this.find(key);
    this.entries = this.entries.filter((entry) => entry !== found);
    return found !== undefined;
  }
  set(key: unknown, priority: unknown): void {
    this.delete(key);
    this.entries.push([key, priority]);
    this.entries.sort((a, b) => this.order(a[1], b[1]));
  }
}

Deno.test("PriorityMap behaves as a stably sorted array does, under any operations", () => {
  const number = fc.constantFrom(-Infinity, -0, 0, 1, 2, 2.5, Infinity, NaN);
  const priorities = fc.constantFrom<fc.Arbitrary<unknown>>(
    fc.nat(30),
    number,
    fc.tuple(number, number),
    fc.tuple(number.map(desc), number.map((n) => nullsLast(new Date(n)))),
    values,
  );
  const keys = fc.oneof(fc.nat(12), fc.tuple(fc.nat(3), fc.nat(3)), values);
  const steps = priorities.chain((priority) =>
    fc.array(fc.tuple(fc.nat(60), keys, priority), {
      maxLength: 150,
      size: "max",
    })
  );
  const reversed = (a: unknown, b: unknown) => compare(b, a);
  const orders = fc.constantFrom(undefined, reversed);
  check(
    fc.property(steps, orders, (steps, order) => {
      const map = new PriorityMap<unknown, unknown>(null, { compare: order });
      const model = new Model(order);
      for (const [op, key, priority] of steps) {
        if (op < 40) {
          map.set(key, priority);
          model.set(key, priority);
        } else if (op < 50) assert(equals(map.pop(), model.entries.shift()));
        else if (op < 60) assertEquals(map.delete(key), model.delete(key));
        else {
          map.clear();
          model.entries = [];
        }
        assertEquals(map.size, model.entries.length);
        assertEquals(map.has(key), model.find(key) !== undefined);
        assert(equals(map.get(key), model.find(key)?.[1]));
        assert(equals(map.peek(), model.entries[0]));
      }
      assert(equals([...map], model.entries));
      for (const [key, priority] of model.entries) {
        assert(equals(map.get(key), priority));
      }
    }),
    150,
  );
});

Deno.test("PriorityMap finds its keys while thousands of others come, go and return", () => {
  const map = new PriorityMap<[number, string]>();
  for (let time = 0; time < 5000; time++) {
    map.set([time % 1700, "a"], time);
    if (time < 20) continue;
    const oldest = time - 20;
    assertEquals(map.get([(time - 7) % 1700, "a"]), time - 7);
    assertEquals(map.pop(), [[oldest % 1700, "a"], oldest]);
    assert(!map.has([oldest % 1700, "a"]) && !map.delete([oldest % 1700, "a"]));
  }
  assertEquals(map.size, 20);
});

Deno.test("PriorityMap gives ties in the order in which they were last set", () => {
  const map = new PriorityMap([["a", 1], ["b", 1], ["c", 1], ["a", 1]]);
  assertEquals([...map.set("b", 1)], [["c", 1], ["a", 1], ["b", 1]]);
});

Deno.test("PriorityMap makes a logarithmic number of comparisons for a change", () => {
  let calls = 0;
  const map = new PriorityMap<number>(null, {
    compare: (a, b) => (calls++, a - b),
  });
  for (let i = 0; i < 4096; i++) map.set(i, i * 7919 % 4096);
  for (let i = 0; i < 1000; i++) {
    const changes = [
      () => map.set(i * 3, i % 2 ? -i : 5000 + i),
      () => map.delete(i * 3 + 1),
      () => map.pop(),
    ];
    for (const change of changes) {
      calls = 0;
      change();
      assert(calls <= 2 * 12 + 1, `${calls} comparisons`);
    }
  }
});

Deno.test("PriorityMap is not harmed by changes to a key or a priority, given or taken", () => {
  const [key, priority] = [[new Date(1)], [new Date(5), Uint8Array.of(1)]];
  const map = new PriorityMap<Date[], unknown[]>();
  map.set(key, priority).set([new Date(2)], [new Date(6)]);
  const before = structuredClone([...map]);
  const taken = [map.peek()!, [...map][0]!, [key, map.get(key)!]];
  for (const [day, rank] of [...taken, [key, priority]]) {
    (day![0] as Date).setTime(9);
    (rank![0] as Date).setTime(9);
    (rank![1] as Uint8Array).fill(9);
  }
  priority.length = key.length = 0;
  assertEquals([...map], before);
  assert(map.pop()!.every(Object.isFrozen));
});

Deno.test("PriorityMap refuses a priority with no order, even the only one", () => {
  const unordered = [{}, record({ a: 1 }), () => 1, Symbol(), [1, [{}]]];
  for (const priority of [...unordered, desc({}), new ArrayBuffer(1)]) {
    const map = new PriorityMap<string, unknown>();
    assertThrows(() => map.set("a", priority), TypeError, "has no order");
    assertEquals([map.size, map.has("a")], [0, false]);
    map.set("a", 1);
    assertThrows(() => map.set("a", priority), TypeError, "has no order");
    assertEquals([...map], [["a", 1]]);
  }
  assertThrows(() => new PriorityMap([["a", cyclic()]]), RangeError);
});

Deno.test("PriorityMap refuses a priority that has no order with the others", () => {
  const map = new PriorityMap<string, unknown>([["a", 1], ["b", 2]]);
  for (const key of ["a", "b", "c"]) {
    assertThrows(() => map.set(key, new Money(1)), TypeError, "Cannot compare");
  }
  assertEquals([[...map], map.has("c")], [[["a", 1], ["b", 2]], false]);
});

Deno.test("PriorityMap takes any priority that its comparator does", () => {
  const [low, high] = [{ level: 1 }, { level: 2 }];
  const map = new PriorityMap([["a", high], ["b", low]], {
    compare: (a, b) => a.level - b.level,
  });
  assert(map.pop()![1] === low);
});

Deno.test("PriorityMap stays as it was whenever its comparator throws or changes it", () => {
  const meddlers: ((map: PriorityMap<number>) => unknown)[] = [
    () => BigInt(0.5),
    (map) => map.set(99, 0),
    (map) => map.pop(),
    (map) => map.delete(map.peek()![0]),
    (map) => map.clear(),
  ];
  const steps = fc.array(
    fc.tuple(fc.nat(5), fc.nat(20), fc.nat(9), fc.nat(8)),
    { maxLength: 80, size: "max" },
  );
  check(fc.property(steps, fc.constantFrom(...meddlers), (steps, meddle) => {
    let left = Infinity;
    const map: PriorityMap<number> = new PriorityMap<number>(null, {
      compare(a, b) {
        if (left-- === 0) meddle(map);
        return a - b;
      },
    });
    const model = new Model();
    for (const [op, key, priority, allowed] of steps) {
      left = allowed;
      try {
        if (op === 0) model.delete(map.pop()?.[0]);
        else if (op === 1) assertEquals(map.delete(key), model.delete(key));
        else model.set(key, map.set(key, priority).get(key));
        assert(left >= 0);
      } catch (error) {
        assert(/BigInt|middle of another change/.test(String(error)));
      }
      left = Infinity;
      assertEquals<unknown>([...map], model.entries);
      assertEquals<unknown>(map.get(key), model.find(key)?.[1]);
    }
  }));
});

Deno.test("PriorityMap refuses bad input", () => {
  const bad = [null, compare, { compare: 1 }, { compare: () => true }, {
    keyOf: desc,
  }];
  for (const options of bad as never[]) {
    const make = () => new PriorityMap([["a", 1], ["b", 2]], options);
    assertThrows(make, TypeError, "Cannot");
  }
  for (const entries of [3, [1], ["ab"], { compare }] as never[]) {
    assertThrows(() => new PriorityMap(entries), TypeError, "Cannot make");
  }
  const map = new PriorityMap<unknown>(undefined, { compare: null as never });
  assertThrows(() => map.set(cyclic(), 1), RangeError);
  assertEquals([...map.set("a", 1)], [["a", 1]]);
});

Deno.test("PriorityMap iterates over the entries that it had at the first step", () => {
  const map = new PriorityMap([["a", 1], ["b", 2]]);
  const seen = [];
  for (const [key, priority] of map) {
    seen.push([key, priority]);
    map.set("b", 0).set(key + key, priority);
  }
  assertEquals(seen, [["a", 1], ["b", 2]]);
  assertEquals([...map], [["b", 0], ["a", 1], ["aa", 1], ["bb", 2]]);
});

Deno.test("PriorityMap prints, and goes through JSON", () => {
  const map = new PriorityMap([[[1, 2], 5], [[3, 4], 0], [[0, 0], 5]]);
  assertEquals(
    inspect(map),
    "PriorityMap(3) { [ 3, 4 ] => 0, [ 1, 2 ] => 5, [ 0, 0 ] => 5 }",
  );
  assertEquals([...new PriorityMap(JSON.parse(JSON.stringify(map)))], [...map]);
  const loop = new PriorityMap<unknown>();
  assertEquals(
    inspect(loop.set(loop, 1)),
    "PriorityMap(1) { [Circular] => 1 }",
  );
});

Deno.test("PriorityMap can be printed and cleared when its comparator throws", () => {
  let divisor = 1n;
  const map = new PriorityMap([["c", 3n], ["a", 1n], ["b", 2n]], {
    compare: (a, b) => Number((a - b) / divisor),
  });
  divisor = 0n;
  assertThrows(() => map.pop(), RangeError);
  assertEquals(
    inspect(map),
    "PriorityMap(3) [ [ 'c', 3n ], [ 'a', 1n ], [ 'b', 2n ] ]",
  );
  map.clear();
  assertEquals(map.size, 0);
});

Deno.test("PriorityMaps are equal when their entries are, whatever their history", () => {
  const used = new PriorityMap([[[0], 0], [[2], 1], [[1], 9]]).set([1], 1);
  used.pop();
  const same = new PriorityMap([[[1], 1], [[2], 1]]);
  const other = new PriorityMap([[[1], 1], [[2], 2]]);
  assertEquals(Object.keys(used), ["$contents"]);
  nodeAssert.deepStrictEqual(used, same);
  nodeAssert.notDeepEqual(used, other);
  assert(deepEquals(used, same) && !deepEquals(used, other));
  assertEquals(Object.assign(new PriorityMap(), used).size, 0);
});

Deno.test("PriorityMap releases the keys and priorities that left it", async () => {
  const refs: WeakRef<object>[] = [];
  const watched = <T extends object>(x: T) => (refs.push(new WeakRef(x)), x);
  const map = new PriorityMap<unknown, Money | number>([[
    "stays",
    new Money(9),
  ]]);
  (() => {
    const [deleted, refused] = [[watched({})], watched({})];
    map.set(watched({}), watched(new Money(1))).pop();
    map.set(deleted, watched(new Money(2))).delete(deleted);
    map.set("stays", watched(new Money(3))).set("stays", new Money(4));
    assertThrows(() => map.set(refused, 5), TypeError);
  })();
  await collectTargets(refs);
  assertEquals([refs.filter((ref) => ref.deref()), map.size], [[], 1]);
});

Deno.test("PriorityMap's memory follows the number of keys", async () => {
  const uses: ((map: PriorityMap<[number, number]>, i: number) => unknown)[] = [
    (map, i) => map.set([i % 10, 0], -i),
    (map, i) => map.set([i, 0], i).delete([i - 10, 0]),
    (map, i) => i < 100_000 ? map.set([i, 0], i) : map.pop(),
  ];
  for (const use of uses) {
    const bytes = await bytesKeptBy(() => {
      const map = new PriorityMap<[number, number]>();
      for (let i = 0; i < 199_990; i++) use(map, i);
      assertEquals(map.size, 10);
      return map;
    });
    assert(bytes < 1e6, `${bytes} bytes`);
  }
});

Deno.test("PriorityMap has exact types", () => {
  const map = new PriorityMap<[x: number, y: number]>().set(tuple(1, 2), 3);
  expectTypeOf(map.pop()).toEqualTypeOf<
    [[x: number, y: number], number] | undefined
  >();
  expectTypeOf(map.get([1, 2])).toEqualTypeOf<number | undefined>();
  // @ts-expect-error: the key is too short
  map.has([1]);
  // @ts-expect-error: the priority is no number
  map.set([1, 2], "3");
});

Deno.test("PriorityMap.from() infers readonly tuples, and no literals", () => {
  const map = PriorityMap.from([[[1, "a"], [2, true]], [[2, "b"], [3, true]]], {
    compare: (a, b) => b[0] - a[0],
  });
  expectTypeOf(map).toEqualTypeOf<
    PriorityMap<readonly [number, string], readonly [number, boolean]>
  >();
  assertEquals(map.pop(), [[2, "b"], [3, true]]);
  // @ts-expect-error: the parts are swapped
  map.has(["a", 1]);
  expectTypeOf(PriorityMap.from([["a", 1]])).toEqualTypeOf<
    PriorityMap<string, number>
  >();
  expectTypeOf(PriorityMap.from<[Date]>()).toEqualTypeOf<
    PriorityMap<readonly [Date], number>
  >();
});
