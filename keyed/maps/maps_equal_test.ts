import { assert } from "@std/assert";
import { assertRefuses, eachKind } from "../_test_maps.ts";
import { mapsEqual } from "./maps_equal.ts";
import { TupleMap } from "../hash/tuple_map.ts";

Deno.test("mapsEqual() ignores kind and order", () => {
  for (const map of eachKind()) {
    assert(mapsEqual(map, new Map([[3, 33], [2, 22], [1, 11]])));
    assert(!mapsEqual(map, new Map([[3, 33], [2, 22], [1, 0]])));
    assert(!mapsEqual(map, new Map([[1, 11]])));
    assert(
      mapsEqual(
        map,
        new Map([[1, "11"], [2, "22"], [3, "33"]]),
        (a, b) => `${a}` === b,
      ),
    );
  }
});

Deno.test("mapsEqual() tells a missing key from an undefined value", () => {
  assert(!mapsEqual(new Map([[1, undefined]]), new Map([[2, undefined]])));
});

Deno.test("mapsEqual() is symmetric when the maps match keys differently", () => {
  const native = new Map([[[1], 0], [[1], 0]]);
  const tuples = new TupleMap([[[1], 0], [[2], 0]]);
  assert(!mapsEqual(native, tuples) && !mapsEqual(tuples, native));
});

Deno.test("mapsEqual() refuses arguments of the wrong kind", () => {
  assertRefuses(
    (bad) => mapsEqual(bad, new Map()),
    (bad) => mapsEqual(new Map(), bad),
    (bad) => mapsEqual(new Map(), new Map(), bad),
  );
});
