import { assert, assertEquals, assertThrows } from "@std/assert";
import { eachKind } from "../_test_maps.ts";
import * as kit from "../mod.ts";

type Pair = [number, number];
const entries = [1, 2, 3].map((n): [Pair, Pair] => [[n, 0], [n, 0]]);

function* inOneArray(...firsts: number[]): Generator<Pair> {
  const key: Pair = [0, 0];
  for (key[0] of firsts) yield key;
}

Deno.test("Map helpers take an iterator that yields one array each time", () => {
  for (const map of [new kit.TupleMap(entries), new kit.SortedMap(entries)]) {
    assert(kit.hasKeys(map, inOneArray(1, 2)));
    assert(!kit.hasKeys(map, inOneArray(9, 2)));
    assertEquals([...kit.pickKeys(map, inOneArray(1, 2))], entries.slice(0, 2));
    assertEquals([...kit.omitKeys(map, inOneArray(1, 2))], entries.slice(2));
    assertEquals(kit.omitKeysInPlace(map, inOneArray(1, 2)), 2);
  }
  assert(kit.hasValues(new Map(entries), inOneArray(1, 2)));
  assert(!kit.hasValues(new Map(entries), inOneArray(9, 2)));
});

Deno.test("Map helpers find a Map's array keys by identity, from an iterator too", () => {
  const map = new Map(entries);
  assertEquals([...kit.pickKeys(map, map.keys())], entries);
  assert(!kit.hasKeys(map, inOneArray(1)));
});

Deno.test("Map helpers refuse a callback that they would not call", () => {
  for (const map of eachKind()) {
    for (
      const [helper, args, cure] of [
        [kit.copyMap, [], "mapValues(map, fn)"],
        [kit.invertMap, [], "invertMap(mapValues(map, fn))"],
        [kit.hasValues, [[11]], "findMapKey(map, test)"],
        [kit.mergeMaps, [map], "a loop"],
        [kit.mergeMapsInPlace, [map], "a loop"],
      ] as const
    ) {
      const call = () => Reflect.apply(helper, null, [map, ...args, String]);
      assertThrows(call, TypeError, `Write ${cure}`);
    }
  }
  assertEquals(eachKind().map(kit.copyMap).map((map) => map.size), [3, 3, 3]);
  assertEquals(eachKind().map(kit.invertMap).map(([map]) => map.get(22)), [
    2,
    2,
    2,
  ]);
});

Deno.test("merging refuses a third map, and changes nothing", () => {
  for (const merge of [kit.mergeMaps, kit.mergeMapsInPlace]) {
    for (const third of eachKind()) {
      const map = new Map();
      const call = () => Reflect.apply(merge, null, [map, third, third]);
      assertThrows(call, TypeError, "a third map would be ignored");
      assertEquals(map.size, 0);
    }
  }
});

Deno.test("Map helpers go through the methods that a subclass overrides", () => {
  for (const Base of [Map, kit.TupleMap, kit.SortedMap] as (typeof Map)[]) {
    class Folded extends Base<string, number> {
      override has(key: string) {
        return super.has(key.toLowerCase());
      }
      override get(key: string) {
        return super.get(key.toLowerCase());
      }
      override set(key: string, value: number) {
        return super.set(key.toLowerCase(), value);
      }
      override delete(key: string) {
        return super.delete(key.toLowerCase());
      }
    }
    const map = new Folded();
    kit.mergeMapsInPlace(map, new Map([["A", 1], ["B", 2], ["C", 3]]));
    assertEquals(kit.setMapDefault(map, "A", 9), 1);
    assert(kit.hasKeys(map, ["A", "B"].values()));
    assertEquals([...kit.pickKeys(map, ["B"])], [["B", 2]]);
    assertEquals(kit.popFromMap(map, "B"), 2);
    assertEquals(kit.omitKeysInPlace(map, ["C"]), 1);
    assertEquals([...map], [["a", 1]]);
  }
});
