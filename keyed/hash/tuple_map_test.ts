import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { expectTypeOf } from "expect-type";
import nodeAssert from "node:assert";
import { Buffer } from "node:buffer";
import { inspect } from "node:util";
import { collectGarbage, collectTargets } from "../../internal/_test_gc.ts";
import { cyclic, Money, Mute, nested } from "../../internal/_test_values.ts";
import { deepEquals } from "../../compare/deep_equals.ts";
import { desc, nullsLast } from "../../compare/mod.ts";
import { record } from "../../tuple/record.ts";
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
  await collectTargets(refs);
  assertEquals(refs.filter((ref) => ref.deref()).length, 0);
  assertEquals(maps.map((map) => map.size), [1, 0]);
});

Deno.test("TupleMap lets go of the long strings of deleted keys", async () => {
  const map = new TupleMap<unknown, number>([[
    ["stays for a long time".repeat(3), 0],
    0,
  ]]);
  await collectGarbage();
  const before = Deno.memoryUsage().heapUsed;
  for (let i = 0; i < 4000; i++) {
    const text = `${i}`.padEnd(10_000, "x");
    const key = i % 2 ? [text, text] : text;
    map.set(key, i).delete(key);
  }
  await collectGarbage(() => Deno.memoryUsage().heapUsed - before < 10e6);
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
  const keys = [[1, undefined], [2, null], [
    "a string that is so long that it is put in the pool",
    3,
  ], []];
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

Deno.test("TupleMap survives a hashCode() that changes it on every call", () => {
  const long = "long".repeat(20);
  const map = new TupleMap<unknown, string>([[[long], "old"]]);
  let calls = 0;
  class Meddler extends Money {
    override hashCode() {
      map.set(++calls, "inner").delete([long]);
      return 1;
    }
  }
  const key = [long, new Meddler(1)];
  map.set(key, "outer");
  assertEquals([...map.values()], ["inner", "outer"]);
  assertEquals(map.get(key), "outer");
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
  await collectGarbage(() => Deno.memoryUsage().heapUsed - before < 5e6);
  assert(Deno.memoryUsage().heapUsed - before < 5e6);
  assertEquals(finished.next().done, true);
});

Deno.test("TupleMap copies the Dates and arrays inside records and wrappers", () => {
  const make = () =>
    [
      record({ at: { when: new Date(5) } }),
      nullsLast(desc(new Date(5))),
      desc([1]),
    ] as const;
  const spoil = ([made, wrapped, list]: ReturnType<typeof make>) => {
    made.at.when.setTime(9);
    wrapped.value.value.setTime(9);
    Reflect.set(list.value, 0, 9);
  };
  const key = make();
  const map = new TupleMap([[key, "kept"]]);
  spoil(key);
  spoil([...map.keys()][0]!);
  assertEquals([...map], [[make(), "kept"]]);
  assertEquals(map.get(make()), "kept");
});

Deno.test("TupleMap stores bytes as they were, though a callback changes them", () => {
  for (const present of [false, true]) {
    const make = () => [Uint8Array.of(1), Int8Array.of(1)];
    const key = make();
    const map = new TupleMap(present ? [[key, "old"]] : []);
    map.update(key, () => {
      map.delete(key);
      key[0]![0] = key[1]![0] = 2;
      return "new";
    });
    assertEquals([...map], [[make(), "new"]]);
  }
  for (const method of ["getOrInsert", "getOrInsertComputed"] as const) {
    const key = Uint8Array.of(1);
    const map = new TupleMap<Uint8Array, unknown>();
    map[method](key, () => 0);
    key[0] = 2;
    assert(map.has(Uint8Array.of(1)), method);
  }
});

Deno.test("TupleMap refuses a key one level past the nesting limit, whatever is innermost", () => {
  for (const leaf of [[0], Int8Array.of(0), record({ a: 0 }), desc(0)]) {
    const map = new TupleMap([[nested(999, leaf), 1]]);
    assertEquals([map.get(nested(999, leaf)), [...map].length], [1, 1]);
    for (const method of ["set", "get", "has", "delete"] as const) {
      assertThrows(() => map[method](nested(1000, leaf), 2), RangeError);
    }
  }
});

Deno.test("TupleMap takes a typed array whose class has a tag and fields of its own", () => {
  class Metres extends Float64Array {
    #unit = "m";
    label = "";
    get unit() {
      return this.#unit;
    }
  }
  Object.defineProperty(Metres.prototype, Symbol.toStringTag, {
    value: "Uint8Array",
  });
  const key = Object.assign(Metres.of(1.5) as Metres, { label: "depth" });
  const map = new TupleMap<unknown, number>([[key, 1]]);
  key[0] = 2;
  const [copy] = map.keys() as Iterable<Metres>;
  assertEquals([copy!.unit, copy!.label, copy![0]], ["m", "depth", 1.5]);
  assertEquals(map.get([1.5]), 1);
});

Deno.test("TupleMap hands back a plain typed array if it cannot make a whole instance", () => {
  class Id extends Uint8Array {
    #text: string;
    constructor(text: string) {
      super(Array.from(text.toLowerCase(), (c) => c.charCodeAt(0)));
      this.#text = text;
    }
    override toString() {
      return this.#text;
    }
  }
  const map = new TupleMap<Uint8Array, number>([[new Id("a"), 1]]);
  assertEquals([...map.keys()], [Uint8Array.of(97)]);
});

Deno.test("TupleMap keeps keys that are longer than a page among short ones", () => {
  const keys = Array.from(
    { length: 60 },
    (_, i) => new Array([1, 127, 128, 4095, 9000][i % 5]).fill(i),
  );
  const map = new TupleMap(keys.map((key, i) => [key, i]));
  const open = map.values();
  assertEquals(open.next().value, 0);
  const kept = keys.filter((key, i) => i % 7 === 0 || !map.delete(key));
  assertEquals([...map.keys()], kept);
  assertEquals([...open], kept.slice(1).map((key) => map.get(key)));
});

Deno.test("TupleMap does not grow when its keys come and go", async () => {
  const map = new TupleMap<number[], number>([[[-1], 0]]);
  await collectGarbage();
  const before = Deno.memoryUsage().heapUsed;
  for (let i = 0; i < 300_000; i++) map.set([i, i, i], i).delete([i, i, i]);
  await collectGarbage(() => Deno.memoryUsage().heapUsed - before < 3e6);
  assert(Deno.memoryUsage().heapUsed - before < 3e6);
  assertEquals([...map], [[[-1], 0]]);
});

Deno.test("TupleMap keeps nothing of a key that it was only asked about", async () => {
  const map = new TupleMap<unknown, number>();
  for (const make of [() => ({}), () => () => {}, () => new Int8Array(1)]) {
    const ref = ((part) => (map.has([part]), new WeakRef(part)))(make());
    await collectTargets([ref]);
    assertEquals(ref.deref(), undefined);
  }
});

Deno.test("TupleMap.groupBy() gives what Map.groupBy does, with keys by value", () => {
  const items = Array.from({ length: 30_000 }, (_, i) => i * 7 % 3000);
  const keyOf = (n: number, i: number) => i % 9 ? n : [NaN, -0, "1"][n % 3];
  assertEquals([...TupleMap.groupBy(items, keyOf)], [
    ...Map.groupBy(items, keyOf),
  ]);
  const bytes = Uint8Array.of(0);
  const groups = TupleMap.groupBy([1, 2, 1], (n) => [bytes.fill(n)]);
  assertEquals([...groups.values()], [[1, 1], [2]]);
});

Deno.test("assertions and structuredClone see a TupleMap's entries, and not its history", () => {
  const map = new TupleMap([[[9], 9], [[2], 2], [[1], 1]]);
  map.delete([9]);
  for (const same of [nodeAssert.deepStrictEqual, nodeAssert.deepEqual]) {
    const check = (entries: [number[], number][]): void =>
      (same as (a: unknown, b: unknown) => void)(map, new TupleMap(entries));
    check([[[1], 1], [[2], 2]]);
    assertThrows(() => check([[[1], 1], [[3], 2]]));
    assertThrows(() => check([[[1], 1], [[2], 3]]));
  }
  assertEquals<unknown>(structuredClone(map), { $contents: new Map(map) });
});

Deno.test("TupleMap prints for a caller that has its inspect() in the options", () => {
  const hook = Reflect.get(TupleMap.prototype, inspect.custom);
  const map = new TupleMap([[[1], 2]]);
  assertEquals(hook.call(map, 2, { inspect }), "TupleMap(1) { [ 1 ] => 2 }");
  assertEquals(hook.call(map, 2, {}), "TupleMap(1) { ... }");
});

Deno.test("TupleMap hands back 0 for -0, bare or in a record", () => {
  const map = new TupleMap<unknown, number>([[-0, 1], [record({ x: -0 }), 2]]);
  const [bare, made] = map.keys();
  assertStrictEquals(bare, 0);
  assertStrictEquals((made as { x: number }).x, 0);
});

Deno.test("TupleMap's iterator that has given the last entry goes on from there after many deletions", () => {
  const map = new TupleMap(Array.from({ length: 2000 }, (_, i) => [i, i]));
  const open = map.keys();
  for (let i = 0; i < 2000; i++) open.next();
  for (let i = 1; i < 2000; i++) map.delete(i);
  map.set(-1, -1);
  assertEquals([...open], [-1]);
});

Deno.test("TupleMap.clear() lets go of long strings", async () => {
  const map = new TupleMap<string, number>();
  await collectGarbage();
  const before = Deno.memoryUsage().heapUsed;
  for (let i = 0; i < 4000; i++) map.set(`${i}`.padEnd(10_000, "x"), i);
  map.clear();
  await collectGarbage(() => Deno.memoryUsage().heapUsed - before < 10e6);
  assert(Deno.memoryUsage().heapUsed - before < 10e6);
  assertEquals(map.size, 0);
});

Deno.test("TupleMap stores a key whose equals() deletes the entry that it matches", () => {
  const map = new TupleMap<Money, string>();
  const first = new class extends Money {
    override equals(other: Money) {
      map.delete(first);
      return super.equals(other);
    }
  }(1);
  map.set(first, "old").set(new Money(1), "new");
  assertEquals([map.size, ...map.values()], [1, "new"]);
});

Deno.test("TupleMap does not copy typed arrays into memory that their class shares", () => {
  const shared = new ArrayBuffer(8);
  class Scratch extends Uint8Array {
    constructor(length: number) {
      super(shared, 0, length);
    }
  }
  const key = new Scratch(1);
  const map = new TupleMap<Uint8Array, number>([[key, 1]]);
  key[0] = 9;
  assertEquals(map.get(Uint8Array.of(0)), 1);
});

Deno.test("No long string outlives its deletion, its look-up or its TupleMap", async () => {
  // Each takes its full length, where `repeat` alone would share its pieces.
  const text = (i: number, length: number) =>
    `${i}`.padEnd(length, "x").toUpperCase();
  const fill = (map: TupleMap<unknown, number>) => {
    for (let i = 0; i < 400; i++) map.set(text(i, 15_000), i);
    return map;
  };
  const map = new TupleMap<unknown, number>();
  const uses = {
    deleted() {
      for (const key of fill(map).keys()) map.delete(key);
    },
    asked: () => void map.has([text(0, 6e6)]),
    dropped: () => void fill(new TupleMap()).has(0),
  };
  for (const [name, use] of Object.entries(uses)) {
    await collectGarbage();
    const before = Deno.memoryUsage().heapUsed;
    use();
    await collectGarbage(() => Deno.memoryUsage().heapUsed - before < 3e6);
    assert(Deno.memoryUsage().heapUsed - before < 3e6, name);
  }
  assertEquals(map.size, 0);
});

Deno.test("TupleMap.from() infers tuples for the keys, and leaves the values alone", () => {
  const map = TupleMap.from([[[1, ["a", true]], [2, "b"]]]);
  expectTypeOf(map).toEqualTypeOf<
    TupleMap<readonly [number, readonly [string, boolean]], (string | number)[]>
  >();
  expectTypeOf(TupleMap.from([["a", 1]])).toEqualTypeOf<
    TupleMap<string, number>
  >();
  assertEquals(map.get([1, ["a", true]]), [2, "b"]);
  assertEquals([null, undefined, map].map(TupleMap.from).map((m) => m.size), [
    0,
    0,
    1,
  ]);
  assertThrows(
    () => Reflect.apply(TupleMap.from, null, [[], String]),
    TypeError,
    "items.map(fn)",
  );
});

Deno.test("Object.assign() from one TupleMap to another changes nothing, as with Maps", () => {
  const map = Object.assign(new TupleMap([[1, 1]]), new TupleMap([[2, 2]]));
  assertEquals([...map], [[1, 1]]);
  assertEquals<unknown>({ ...map }, { $contents: new Map([[1, 1]]) });
});
