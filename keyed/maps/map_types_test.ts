import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import {
  findMapKey,
  hasKeys,
  hasValues,
  invertMap,
  mapsEqual,
  mapValues,
  mergeMaps,
  mergeMapsInPlace,
  omitKeys,
  omitKeysInPlace,
  pickKeys,
  popFromMap,
  SortedMap,
  TupleMap,
} from "../mod.ts";

type Key = [string, number];

Deno.test("Map helpers keep the exact key type of a TupleMap or a SortedMap", () => {
  const hashed = new TupleMap<Key, number>([[["a", 1], 7]]);
  const sorted = new SortedMap<Key, number>(hashed);
  expectTypeOf(mapValues(hashed, String)).toEqualTypeOf<
    TupleMap<Key, string>
  >();
  expectTypeOf(pickKeys(sorted, [])).toEqualTypeOf<SortedMap<Key, number>>();
  expectTypeOf(invertMap(sorted)[1]).toEqualTypeOf<Key[]>();
  expectTypeOf(findMapKey(hashed, Boolean)).toEqualTypeOf<Key | undefined>();
  assert(mapsEqual(hashed, sorted));
  // @ts-expect-error The key is too short.
  assertEquals(popFromMap(hashed, ["a"]), undefined);
});

Deno.test("mergeMaps() takes a source whose keys are readonly", () => {
  const source = new TupleMap<Readonly<Key>, number>([[["b", 2], 8]]);
  const hashed = new TupleMap<Key, number>([[["a", 1], 7]]);
  const merged = mergeMaps(hashed, source);
  expectTypeOf(merged).toEqualTypeOf<TupleMap<Key, number>>();
  mergeMapsInPlace(hashed, source);
  assertEquals([[...merged.values()], [...hashed.values()]], [[7, 8], [7, 8]]);
  // @ts-expect-error The keys have another shape.
  mergeMaps(hashed, new TupleMap<[string], number>());
});

Deno.test("Map helpers refuse one string in place of a list", () => {
  const map = new Map([["a", "a"], ["ab", "ab"]]);
  for (
    const call of [
      // @ts-expect-error A string is no list.
      () => hasKeys(map, "ab"),
      // @ts-expect-error A string is no list.
      () => hasValues(map, "ab"),
      // @ts-expect-error A string is no list.
      () => pickKeys(map, "ab"),
      // @ts-expect-error A string is no list.
      () => omitKeys(map, "ab"),
      // @ts-expect-error A string is no list.
      () => omitKeysInPlace(map, "ab"),
    ]
  ) assertThrows(call, TypeError, 'another collection, got the string "ab"');
  assertEquals([...map.keys()], ["a", "ab"]);
});
