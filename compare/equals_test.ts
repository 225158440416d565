import { assert, assertEquals, assertThrows } from "@std/assert";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { cyclic, Money, nested } from "../internal/_test_values.ts";
import { equals } from "./equals.ts";

Deno.test("equals() takes 0 for -0 and NaN for NaN, but no kind for another", () => {
  assert(equals([0, NaN], [-0, NaN]));
  const unlike = [
    1,
    "1",
    1n,
    true,
    [1],
    Uint8Array.of(1),
    new Date(1),
    null,
    undefined,
    NaN,
  ];
  unlike.forEach((a, i) =>
    unlike.forEach((b, j) => assertEquals(equals([a], [b]), i === j))
  );
});

Deno.test("equals() takes a typed array for an array, a Buffer for bytes and a hole for undefined", () => {
  assert(equals(Int32Array.of(1, 2), [1, 2]));
  assert(equals(Uint8ClampedArray.of(1), [1]));
  assert(equals(BigInt64Array.of(1n), [1n]));
  assert(equals(Buffer.from("a"), Uint8Array.of(97)));
  assert(equals(new Array(1), [undefined]));
});

Deno.test("equals() treats a subclass of Date or Array as one, whatever its methods", () => {
  class Day extends Date {
    equals = () => false;
  }
  class List extends Array {
    equals = () => false;
  }
  assert(equals(new Day(5), new Date(5)));
  assert(equals(List.of(1), [1]));
});

Deno.test("equals() knows values from another realm", () => {
  const foreign = runInNewContext("[new Date(5), Uint8Array.of(1), [2]]");
  assert(equals(foreign, [new Date(5), Uint8Array.of(1), [2]]));
});

Deno.test("equals() compares other objects, functions and symbols by identity", () => {
  const makers = [
    () => ({}),
    () => new Map(),
    () => () => {},
    () => Symbol(),
    () => new DataView(new ArrayBuffer(1)),
    () => Object.create(null),
  ];
  for (const make of makers) {
    const one = make();
    assert(equals([one], [one]));
    assert(!equals([one], [make()]));
  }
});

Deno.test("equals() never hands an object to the method of an unrelated class", () => {
  class Agreeable {
    equals = () => true;
  }
  for (const other of [new Agreeable(), {}, { equals: () => true }, 1, null]) {
    assert(!equals(new Money(1), other));
    assert(!equals(other, new Money(1)));
  }
});

Deno.test("equals() stays symmetric when a subclass is stricter than its parent", () => {
  class Euros extends Money {
    override equals(other: Money) {
      return other instanceof Euros && super.equals(other);
    }
  }
  class Cash extends Money {}
  assert(!equals(new Money(1), new Euros(1)));
  assert(!equals(new Euros(1), new Money(1)));
  assert(equals(new Cash(1), new Money(1)));
});

Deno.test("equals() goes by compareTo() when there is no equals()", () => {
  const rank = (n: number) => ({
    n,
    compareTo: (other: { n: number }) => n - other.n,
  });
  assert(equals(rank(1), rank(1)));
  assert(!equals(rank(1), rank(2)));
});

Deno.test("equals() compares Temporal values by value, within one type", () => {
  const { PlainDate, PlainDateTime, Duration } = Temporal;
  assert(equals(PlainDate.from("2026-01-01"), PlainDate.from("2026-01-01")));
  assert(
    !equals(PlainDate.from("2026-01-01"), PlainDateTime.from("2026-01-01")),
  );
  assert(equals(Duration.from("P1MT1H"), Duration.from("P1MT60M")));
  assert(!equals(Duration.from("P1M"), Duration.from("P30D")));
});

Deno.test("equals() goes 1,000 levels deep and refuses more, and so a cycle", () => {
  assert(equals(nested(1000), nested(1000)));
  assertThrows(
    () => equals(nested(1001), nested(1001)),
    RangeError,
    "1,000 levels",
  );
  assertThrows(() => equals(cyclic(), cyclic()), RangeError, "contains itself");
});

Deno.test("equals() meets the nesting limit in a cycle through equals() methods, and recovers", () => {
  class Link {
    next = [this];
    equals(other: Link) {
      return equals(this.next, other.next);
    }
  }
  assertThrows(
    () => equals(new Link(), new Link()),
    RangeError,
    "1,000 levels",
  );
  assert(equals(nested(1000), nested(1000)));
});

Deno.test("equals() knows bytes and Dates by what they are, not by their tag", () => {
  const tagged = <T extends object>(object: T, value: string) =>
    Object.defineProperty(object, Symbol.toStringTag, { value });
  assert(equals(tagged(Float64Array.of(1), "Uint8Array"), [1]));
  assert(equals(tagged(Uint8Array.of(1), "Id"), Uint8Array.of(1)));
  assert(equals(tagged(runInNewContext("new Date(5)"), "Day"), new Date(5)));
  const fake = () => tagged(runInNewContext("({ getTime: () => 5 })"), "Date");
  assert(!equals(fake(), fake()));
});
