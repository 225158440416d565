import { assertEquals, assertThrows } from "@std/assert";
import { ObjectId } from "bson";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import { expectTypeOf } from "expect-type";
import { DateTime } from "luxon";
import {
  collated,
  comparing,
  desc,
  nullsFirst,
  nullsLast,
} from "../../compare/mod.ts";
import { record } from "../../tuple/mod.ts";
import { type EncodablePart, encodeKey, fingerprint, keyRange } from "./mod.ts";

const point = record({ x: 1 });

Deno.test("an item with no bytes gets an error that says what to write", () => {
  for (
    const [item, advice] of [
      [
        point,
        "a record has no byte form, since its fields have no order. Use a tuple of the fields",
      ],
      [{ x: 1 }, "got an object. Use a tuple of the fields"],
      [Object.create(null), "Use a tuple of the fields"],
      [collated("a", new Intl.Collator()), "Store normalised text"],
      [nullsLast(desc(1)), "[x == null, x]"],
      [nullsFirst(1), "[x != null, x]"],
      [DateTime.utc(2025), "valueOf() of a date"],
      [dayjs(0), "valueOf() of a date"],
      [new Decimal(1), "a bigint of a decimal's smallest unit"],
      [new ObjectId(), "the text of an id"],
      [new URL("https://example.com"), "the text of an id or a URL"],
      [Temporal.Instant.fromEpochNanoseconds(0n), "its epochNanoseconds"],
      [new ArrayBuffer(1), "a Uint8Array of its bytes"],
      [Promise.resolve(), "Await it"],
      [new Set([1]), "an array of its items"],
    ] as [never, string][]
  ) {
    for (const use of [encodeKey, keyRange, fingerprint]) {
      assertThrows(() => use([item]), TypeError, advice);
      assertThrows(() => use([0, desc(item)]), TypeError, "key at [1]: ");
    }
  }
});

Deno.test("a key that is no array gets an error that says what to write", () => {
  assertThrows(
    () => encodeKey(point as never),
    TypeError,
    "tuple of the fields",
  );
  assertThrows(() => encodeKey(desc(1) as never), TypeError, "as [item]");
  assertThrows(
    () => encodeKey(new Set() as never),
    TypeError,
    "an array of its",
  );
});

Deno.test("the flags that those errors suggest sort as nullsLast() and nullsFirst() do", () => {
  const column = ["b", null, "", "a"];
  const inBytes = (keyOf: (x: string | null) => EncodablePart) =>
    column.toSorted(comparing((x) => encodeKey([keyOf(x)])));
  for (const way of [(x: string | null) => x, desc<string | null>]) {
    assertEquals(
      inBytes((x) => [x == null, way(x)]),
      column.toSorted(comparing((x) => nullsLast(way(x)))),
    );
    assertEquals(
      inBytes((x) => [x != null, way(x)]),
      column.toSorted(comparing((x) => nullsFirst(way(x)))),
    );
  }
});

Deno.test("the wrappers with no bytes do not compile in a byte key", () => {
  expectTypeOf(nullsLast(1)).not.toExtend<EncodablePart>();
  expectTypeOf(nullsFirst(1)).not.toExtend<EncodablePart>();
  expectTypeOf(collated("a", new Intl.Collator())).not.toExtend<
    EncodablePart
  >();
});
