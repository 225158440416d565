import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { expectTypeOf } from "expect-type";
import { Buffer } from "node:buffer";
import { inspect } from "node:util";
import { collectGarbage } from "../../internal/_test_gc.ts";
import { cyclic, Money, Mute, nested } from "../../internal/_test_values.ts";
import { deepEquals } from "../../compare/deep_equals.ts";
import { isTuple, tuple } from "../../tuple/tuple.ts";
import { TupleMap } from "./tuple_map.ts";

Deno.test("TupleMap keeps apart the keys that gluing would merge", () => {
  const keys = [
    ["a,b", "c"],
    ["a", "b,c"],
    [1],
    ["1"],
    1,
    "1",
    [[1]],
    [],
    "",
    "__proto__",
    "constructor",
  ];
  const map = new TupleMap<unknown, number>(keys.map((key, i) => [key, i]));
  assertEquals(
    keys.map((key) => map.get(structuredClone(key))),
    keys.map((_, i) => i),
  );
});

Deno.test("TupleMap keeps apart unequal objects with one hashCode", () => {
  const map = new TupleMap([[[new Money(0), 1], "a"], [
    [new Money(2), 1],
    "b",
  ]]);
  assertEquals([
    map.get([new Money(0), 1]),
    map.get([new Money(2), 1]),
    map.get([new Money(4), 1]),
  ], ["a", "b", undefined]);
});

Deno.test("TupleMap takes -0 for 0, as Map does, and NaN for NaN", () => {
  const map = new TupleMap([[[-0, NaN], "a"]]);
  assertEquals(map.get([0, NaN]), "a");
  assertStrictEquals([...map.keys()][0]![0], 0);
});

Deno.test("TupleMap.set() keeps the entry when the key is changed later, or the copy it hands out", () => {
  const make = () =>
    [
      [1],
      new Date(5),
      Uint8Array.of(1),
      Buffer.from([1]),
      Float64Array.of(1),
    ] as const;
  const spoil = (key: ReturnType<typeof make>) => {
    key[1].setTime(9);
    for (const part of [key[0], key[2], key[3], key[4]]) {
      Reflect.set(part, 0, 9);
    }
  };
  const key = make();
  const map = new TupleMap([[key, "kept"]]);
  spoil(key);
  spoil([...map.keys()][0]!);
  assertEquals(map.get(make()), "kept");
  assertEquals([...map.keys()], [make()]);
  assert(!Object.isFrozen(key));
});

Deno.test("TupleMap hands array keys back as tuples, nested ones too", () => {
  const map = new TupleMap<unknown[], number>([[[[1], 2], 0], [[[1]], 0]]);
  assertEquals([...map.keys()].map((key) => isTuple(key) && isTuple(key[0])), [
    true,
    true,
  ]);
  map.getOrInsertComputed([3], (key) => Number(isTuple(key)));
  assertEquals(map.get([3]), 1);
});

Deno.test("TupleMap.update() stores under the key as it was, though the callback reuses the array", () => {
  for (const present of [false, true]) {
    const map = new TupleMap<number[], string>([[[-1, -1], "gap"]]);
    const key = [0, 0];
    if (present) map.set(key, "old");
    map.update(key, () => {
      map.delete([-1, -1]);
      for (key[0] = 1; key[0] < 50; key[0]++) map.set(key, "inner");
      return "outer";
    });
    assertEquals([map.get([0, 0]), map.has([50, 0]), map.size], [
      "outer",
      false,
      50,
    ]);
  }
});

Deno.test("TupleMap survives an equals() that changes it in the middle of a look-up", () => {
  const map = new TupleMap<unknown, number>();
  class Meddler extends Money {
    override equals(other: Money) {
      for (let i = 0; i < 100; i++) map.set(i, i);
      map.delete("first");
      return super.equals(other);
    }
  }
  map.set("first", 0).set(new Meddler(1), 1).set(new Meddler(1), 2);
  assertEquals([map.size, [...map.values()][0]], [101, 2]);
});

Deno.test("TupleMap is left as it was by a call that throws", () => {
  const map = new TupleMap<unknown, number>([[[1, 2], 3]]);
  const fail = () => {
    throw new Error("no");
  };
  assertThrows(() => map.update([1, 2], fail), Error, "no");
  assertThrows(() => map.update([9, 9], fail), Error, "no");
  assertThrows(() => map.getOrInsertComputed([9, 9], fail), Error, "no");
  assertThrows(
    () => map.set([1, { equals: fail }], 0),
    TypeError,
    "add a hashCode()",
  );
  assertThrows(() => map.set(cyclic(), 0), RangeError, "1,000 levels");
  assertThrows(() => map.set(nested(1001), 0), RangeError, "1,000 levels");
  assertThrows(
    () => map.update([1, 2], 5 as never),
    TypeError,
    "must be a function, got the number 5",
  );
  assertEquals([...map], [[[1, 2], 3]]);
  assertEquals(map.set(nested(1000), 4).get(nested(1000)), 4);
});

Deno.test("new TupleMap() names a bad entry", () => {
  assertThrows(
    () => new TupleMap({ a: 1 } as never),
    TypeError,
    "the entries must be iterable",
  );
  assertThrows(
    () => new TupleMap([[1, 2], "ab"] as never),
    TypeError,
    "entry 1 must be a [key, value] pair",
  );
  assertEquals(new TupleMap(null).size, 0);
});

Deno.test("TupleMap's iterators have the native helpers, and go on after a break", () => {
  const map = new TupleMap([[1, "a"], [2, "b"], [3, "c"]]);
  const values = map.values();
  for (const _ of values) break;
  assertEquals(values.map((v) => v.toUpperCase()).toArray(), ["B", "C"]);
  map.set(4, "d");
  assertEquals(values.next().done, true);
});

Deno.test("TupleMap.forEach() passes the value, the key, the map and thisArg", () => {
  const map = new TupleMap([[[1], "a"]]);
  const calls: unknown[][] = [];
  map.forEach(function (this: unknown, value, key, self) {
    calls.push([this, value, key, self === map]);
  }, "that");
  assertEquals(calls, [["that", "a", [1], true]]);
});

Deno.test("TupleMap lets go of deleted and cleared keys and values", async () => {
  const maps = [
    new TupleMap<unknown, unknown>(),
    new TupleMap<unknown, unknown>(),
  ] as const;
  const fill = (map: TupleMap<unknown, unknown>) =>
    Array.from({ length: 40 }, (_, i) => {
      const object = {};
      map.set(i % 3 ? [object, i] : [[object]], object);
      return new WeakRef(object);
    });
  const refs = maps.flatMap(fill);
  maps[0].set(["stays", 0], 0);
  maps[0].forEach((value, key) => value !== 0 && maps[0].delete(key));
  maps[1].clear();
  await collectGarbage();
  assertEquals(refs.filter((ref) => ref.deref()).length, 0);
  assertEquals(maps.map((map) => map.size), [1, 0]);
});

Deno.test("TupleMap lets go of the long strings of deleted keys", async () => {
  const map = new TupleMap<unknown, number>([[
    ["stays for a long time", 0],
    0,
  ]]);
  await collectGarbage();
  const before = Deno.memoryUsage().heapUsed;
  for (let i = 0; i < 4000; i++) {
    const text = `${i}`.padEnd(10_000, "x");
    const key = i % 2 ? [text, text] : text;
    map.set(key, i).delete(key);
  }
  await collectGarbage();
  assert(
    Deno.memoryUsage().heapUsed - before < 10e6,
    "40 MB of strings went through",
  );
  assertEquals(map.size, 1);
});

Deno.test("TupleMap prints as a Map does, under its own name", () => {
  const map = new TupleMap<unknown, unknown>([[[1, 2], 3]]);
  assertEquals(Deno.inspect(map), "TupleMap(1) { [ 1, 2 ] => 3 }");
  assertEquals(inspect(new TupleMap()), "TupleMap(0) {}");
  assertEquals(inspect([map], { depth: 0 }), "[ [TupleMap] ]");
  assertEquals(
    inspect(map.set(4, map), { depth: null }),
    "TupleMap(2) { [ 1, 2 ] => 3, 4 => [Circular] }",
  );
  const huge = new TupleMap<number, number>();
  for (let i = 0; i <= 1e6; i++) huge.set(i, i);
  assertEquals(inspect(huge), "TupleMap(1000001) { ... }");
  assertEquals(String(map), "[object TupleMap]");
});

Deno.test("TupleMap goes to JSON as its entries, and comes back", () => {
  const map = new TupleMap([[["SFO", 1], { fare: 89 }]]);
  assertEquals(JSON.stringify(map), '[[["SFO",1],{"fare":89}]]');
  assert(deepEquals(new TupleMap(JSON.parse(JSON.stringify(map))), map));
});

Deno.test("TupleMap has exact types, and assigns to Map and ReadonlyMap", () => {
  const map = new TupleMap<[number, string], boolean>();
  map.set(tuple(1, "a"), true);
  expectTypeOf(map.get([1, "a"])).toEqualTypeOf<boolean | undefined>();
  expectTypeOf(map).toExtend<ReadonlyMap<[number, string], boolean>>();
  expectTypeOf(map).toExtend<ReadonlyMap<readonly [number, string], boolean>>();
  expectTypeOf(map).toExtend<Map<[number, string], boolean>>();
  // @ts-expect-error: the key is too short
  map.get([1]);
  // @ts-expect-error: the parts are swapped
  map.has(["a", 1]);
  assert(
    new TupleMap<[number[], 1], 0>([[[[2], 1], 0]]).has([[2], 1] as const),
  );
});

Deno.test("TupleMap.update() stores under a nested or long key as it was, though the callback deletes and changes it", () => {
  for (const make of [() => [[0], 0], () => [[0], 0, 0, 0, 0]]) {
    for (const present of [false, true]) {
      const key = make();
      const map = new TupleMap<unknown, string>(present ? [[key, "old"]] : []);
      map.update(key, () => {
        map.delete(key);
        (key[0] as number[])[0] = 1;
        return "new";
      });
      assertEquals([...map], [[make(), "new"]]);
    }
  }
});

Deno.test("TupleMap reads an array by index, whatever its iterator does", () => {
  const bare = (items: unknown[]) => Object.setPrototypeOf([...items], null);
  const keys = [[1, undefined], [2, null], ["a string that is pooled", 3], []];
  for (const odd of [bare, (items: unknown[]) => Mute.from(items)]) {
    const map = new TupleMap<unknown, number>();
    keys.forEach((key, i) => map.set(odd(key), i));
    assertEquals([...map.keys()], keys);
    assertEquals(keys.map((key) => map.get(key)), [0, 1, 2, 3]);
    assertEquals(keys.map((key) => map.update(odd(key), (n) => n!)), [
      0,
      1,
      2,
      3,
    ]);
  }
});

Deno.test("TupleMap keeps its entries and open iterators when wider keys follow many narrow ones", () => {
  const map = new TupleMap<number[], number | undefined>();
  const keys = [1, 3, 2, 4, 5].flatMap((width) =>
    Array.from({ length: 1500 }, (_, i) => new Array(width).fill(i))
  );
  const open = map.keys();
  keys.forEach((key, i) => {
    assertEquals(map.has(key), false);
    map.set(key, i % 2 ? i : undefined);
    assertEquals(open.next().value, key);
  });
  assertEquals([...map], keys.map((key, i) => [key, i % 2 ? i : undefined]));
  assert(keys.every((key) => map.delete(key)));
  assertEquals(map.size, 0);
});

Deno.test("TupleMap survives a hashCode() that changes it while a long string is stored", () => {
  for (const meddleAt of [1, 2]) {
    const map = new TupleMap<unknown, string>([["first", "old"]]);
    let calls = 0;
    class Meddler extends Money {
      override hashCode() {
        if (++calls === meddleAt) map.set([1, 2, 3, 4], "inner");
        return 1;
      }
    }
    const key = [new Meddler(1), "a string that is pooled"];
    map.set(key, "outer");
    assertEquals([...map.values()], ["old", "inner", "outer"]);
    assertEquals([map.get([1, 2, 3, 4]), map.get(key)], ["inner", "outer"]);
  }
});

Deno.test("TupleMap copies a typed array of a subclass without calling its constructor", () => {
  class Id extends Uint8Array {
    constructor(text: string) {
      super(new TextEncoder().encode(text));
    }
  }
  const ids = [new Id(""), new Id("a long one")];
  const map = new TupleMap(ids.map((id, i) => [id, i]));
  assertEquals(ids.map((id) => map.get(id)), [0, 1]);
  for (const key of map.keys()) assert(key instanceof Id && !ids.includes(key));
});

Deno.test("TupleMap's finished iterator holds nothing of later changes", async () => {
  const map = new TupleMap([[0, 0]]);
  const finished = map.keys();
  assertEquals([...finished], [0]);
  await collectGarbage();
  const before = Deno.memoryUsage().heapUsed;
  for (let i = 1; i < 500_000; i++) map.set(i, i).delete(i - 1);
  await collectGarbage();
  assert(Deno.memoryUsage().heapUsed - before < 5e6);
  assertEquals(finished.next().done, true);
});
