import { assert } from "@std/assert";
import { assertRefuses, eachKind } from "../_test_maps.ts";
import { hasKeys } from "./has_keys.ts";
import { TupleMap } from "../hash/tuple_map.ts";

Deno.test("hasKeys() wants every key", () => {
  for (const map of eachKind()) {
    assert(hasKeys(map, [1, 2]) && hasKeys(map, []) && !hasKeys(map, [1, 4]));
  }
});

Deno.test("hasKeys() takes tuple keys of the right shape", () => {
  const map = new TupleMap<[number, string], number>([[[1, "a"], 0]]);
  assert(hasKeys(map, [[1, "a"] as const]));
  // @ts-expect-error The key is too short.
  assert(!hasKeys(map, [[1]]));
});

Deno.test("hasKeys() refuses arguments of the wrong kind", () => {
  assertRefuses((bad) => hasKeys(bad, []), (bad) => hasKeys(new Map(), bad));
});
