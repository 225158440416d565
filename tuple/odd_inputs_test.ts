// Subclasses, other realms and other libraries' classes, across this folder.
import { assertEquals, assertThrows } from "@std/assert";
import { runInNewContext } from "node:vm";
import { assertTuple } from "./_test_assert.ts";
import { Tuple } from "./classic.ts";
import {
  append,
  insertAt,
  itemAt,
  mapTuple,
  record,
  removeAt,
  reverseTuple,
  sliceTuple,
  sortTuple,
  unpack,
} from "./mod.ts";

class Odd extends Array<number> {
  override [Symbol.iterator]() {
    return [9].values();
  }
}

Deno.test("an Array subclass is read by index, and gives a plain tuple", () => {
  const odd: number[] = Odd.of(2, 1);
  assertTuple(append(odd, 3), [2, 1, 3]);
  assertTuple(insertAt(odd, 0, 3), [3, 2, 1]);
  assertTuple(removeAt(odd, 0), [1]);
  assertTuple(mapTuple(odd, String), ["2", "1"]);
  assertTuple(reverseTuple(odd), [1, 2]);
  assertTuple(sortTuple(odd), [1, 2]);
  assertTuple(sliceTuple(odd), [2, 1]);
  assertEquals(`${new Tuple(odd)}`, "(2,1)");
});

Deno.test("an index of any size is out of range, and not called a fraction", () => {
  for (const index of [1e300, -Infinity]) {
    assertThrows(() => itemAt([1], index), RangeError, "is outside a tuple");
  }
});

Deno.test("another class in the place of a tuple is told what to write", () => {
  for (
    const [value, advice] of [
      [new Tuple(1, 2), "Pass toTuple(value)"],
      [new URL("a:b"), "Pass its parts in an array"],
      [Promise.resolve([1]), "Await it first"],
    ] as const
  ) assertThrows(() => unpack(value as never, String), TypeError, advice);
});

Deno.test("a classic Tuple adds any realm's Date as text, and calls no field of a record", () => {
  const date = runInNewContext("new Date(0)");
  assertEquals<unknown>(new Tuple(date, 1).valueOf(), `${date}1`);
  const fields = record({ toString: () => "called", valueOf: () => 1 });
  const t = new Tuple(fields, Object.create(null));
  assertEquals(`${t}`, "([object Object], [object Object])");
  assertEquals<unknown>(t.valueOf(), "[object Object][object Object]");
});
