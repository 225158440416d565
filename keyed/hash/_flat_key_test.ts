// A table compares cells only when the hashes agree, so its own tests rarely do.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check, twin, values } from "../../internal/_test_values.ts";
import { equals } from "../../compare/equals.ts";
import { EntryList } from "./_entry_list.ts";
import { flatten, readKey } from "./_flat_key.ts";

function matches(a: unknown, b: unknown) {
  const entries = new EntryList();
  return entries.hasKey(entries.append(0, flatten(b).cells, 0), flatten(a));
}

Deno.test("flat keys match exactly when the keys are equal, and read back", () => {
  check(fc.property(values, values, (a, b) => {
    assertEquals(matches(a, b), equals(a, b));
    assert(matches(a, twin(a)) && flatten(a).hash === flatten(twin(a)).hash);
    assert(equals(readKey(flatten(a).cells, 0), a));
  }));
});

Deno.test("flat keys tell apart the same items in other brackets, and so do their hashes", () => {
  const keys = [5, [5], new Date(5), [[5]], [[5], 6], [[5, 6]], [5, [6]], [
    5,
    6,
  ]];
  for (const a of keys) {
    for (const b of keys) assertEquals(matches(a, b), a === b);
  }
  assertEquals(new Set(keys.map((key) => flatten(key).hash)).size, keys.length);
});
