import { assert } from "@std/assert";
import { assertRefuses, eachKind } from "../_test_maps.ts";
import { hasValues } from "./has_values.ts";

Deno.test("hasValues() wants every value", () => {
  for (const map of eachKind()) {
    assert(
      hasValues(map, [22, 11, 11]) && hasValues(map, []) &&
        !hasValues(map, [11, 44]),
    );
  }
  assert(hasValues(new Map([[1, [NaN]]]), [[NaN]]));
});

Deno.test("hasValues() refuses arguments of the wrong kind", () => {
  assertRefuses(
    (bad) => hasValues(bad, []),
    (bad) => hasValues(new Map(), bad),
  );
});
