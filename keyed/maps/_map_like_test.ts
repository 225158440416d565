import { assertEquals, assertStrictEquals } from "@std/assert";
import * as kit from "../mod.ts";

// The query makes the runtime load these classes a second time.
const other: typeof kit = {
  ...await import(import.meta.resolve("../hash/tuple_map.ts?copy")),
  ...await import(import.meta.resolve("../sorted/sorted_map.ts?copy")),
};

type Pair = [number, number];
const entries: [Pair, number][] = [[[2, 0], 2], [[1, 0], 1]];
const backwards = { compare: (a: Pair, b: Pair) => b[0] - a[0] };

/** What each helper that makes a map gives when it keeps every entry. */
function copiesOf(map: kit.WritableMap<Pair, number>) {
  return [
    kit.copyMap(map),
    kit.mapValues(map, (value) => value),
    kit.filterEntries(map, () => true),
    kit.pickKeys(map, map.keys()),
    kit.omitKeys(map, [[3, 0]]),
    kit.mergeMaps(map, map),
  ];
}

Deno.test("Map helpers keep the kind and order of another copy's maps, and of subclasses", () => {
  for (const { TupleMap, SortedMap } of [kit, other]) {
    class Tagged extends TupleMap<Pair, number> {
      override get [Symbol.toStringTag]() {
        return "SortedMap";
      }
    }
    class Index extends SortedMap<Pair, number> {
      constructor() {
        super(entries, backwards);
        Object.defineProperty(this, "options", { value: { ttl: 5 } });
      }
      override get [Symbol.toStringTag]() {
        return "Index";
      }
    }
    for (
      const [map, Class] of [
        [new TupleMap(entries), TupleMap],
        [new Tagged(entries), TupleMap],
        [new SortedMap(entries, backwards), SortedMap],
        [new Index(), SortedMap],
      ] as const
    ) {
      for (const copy of copiesOf(map)) {
        assertStrictEquals(copy.constructor, Class);
        assertEquals([[...copy], copy.get([1, 0])], [entries, 1]);
      }
      const [inverse] = kit.invertMap(map);
      assertStrictEquals(inverse.constructor, Class);
      assertEquals([...inverse.keys()], Class === TupleMap ? [2, 1] : [1, 2]);
    }
  }
});

Deno.test("Map helpers give a Map for a class that only has the name of ours", () => {
  class Named extends Map<Pair, number> {
    override readonly [Symbol.toStringTag] = "SortedMap";
  }
  class Foreign {
    size = 0;
    get() {}
    has() {}
    *values() {}
    *[Symbol.iterator]() {}
    get [Symbol.toStringTag]() {
      return "SortedMap";
    }
  }
  for (const map of [new Named(entries), new Foreign() as never]) {
    assertStrictEquals(kit.copyMap(map).constructor, Map);
  }
});

Deno.test("Map helpers keep the order of a SortedMap behind a forwarding Proxy", () => {
  const proxy = new Proxy(new kit.SortedMap(entries, backwards), {
    get(map, name) {
      const member = Reflect.get(map, name);
      return typeof member === "function" ? member.bind(map) : member;
    },
  });
  assertEquals([...kit.copyMap(proxy)], entries);
});
