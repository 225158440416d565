// Helpers for the tests of the functions that take any kind of map.
import { assertThrows } from "@std/assert";
import nodeAssert from "node:assert";
import type { WritableMap } from "./maps/map_types.ts";
import { SortedMap } from "./sorted/sorted_map.ts";
import { TupleMap } from "./hash/tuple_map.ts";

/** A Map, a TupleMap and a SortedMap, each of 1 to 11, 2 to 22 and 3 to 33. */
export function eachKind(): WritableMap<number, number>[] {
  const entries: [number, number][] = [[1, 11], [2, 22], [3, 33]];
  return [new Map(entries), new TupleMap(entries), new SortedMap(entries)];
}

/** Checks that each call refuses wrong arguments with a TypeError of our own. */
export function assertRefuses(...calls: ((bad: never) => unknown)[]): void {
  for (const call of calls) {
    for (const bad of [null, 7, NaN, true, Symbol()]) {
      assertThrows(() => call(bad as never), TypeError, "Cannot ");
    }
  }
}

/** Checks that node:assert, strict and legacy, passes only what one function makes. */
export function assertTellsApart(...makers: (() => object)[]): void {
  for (const a of makers) {
    for (const b of makers) {
      if (a === b) {
        nodeAssert.deepStrictEqual(a(), b());
        nodeAssert.deepEqual(a(), b());
      } else {
        nodeAssert.notDeepStrictEqual(a(), b());
        nodeAssert.notDeepEqual(a(), b());
      }
    }
  }
}
