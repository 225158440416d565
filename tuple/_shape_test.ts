import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { z } from "zod";
import { assertRefusesCallback } from "../internal/_test_refusals.ts";
import { check } from "../internal/_test_values.ts";
import { assertTuple } from "./_test_assert.ts";
import { type Checked, toTuple, tupleOf, type TupleShape } from "./mod.ts";

const Name = tupleOf("string");

Deno.test("optional() and rest() give exact types, and leave the first shape as it was", () => {
  assertTuple(Name.optional("number").from(["a"]), ["a"]).toEqualTypeOf<
    readonly [string, number?]
  >();
  assertTuple(Name.rest("number").from(["a", 1, 2]), ["a", 1, 2]).toEqualTypeOf<
    readonly [string, ...number[]]
  >();
  assertTuple(tupleOf().rest(Name).from([["a"]]), [["a"]]).toEqualTypeOf<
    readonly (readonly [string])[]
  >();
  assert(!Name.is(["a", 1]));

  const length = z.string().transform((text) => text.length);
  const Row = Name.optional(length).optional("null").rest(length);
  assertTuple(Row.parse('["a", "bc", null, ""]'), ["a", 2, null, 0])
    .toEqualTypeOf<readonly [string, number?, null?, ...number[]]>();
  const input: unknown = ["a", "bc"];
  assert(Row.is(input));
  expectTypeOf(input).toEqualTypeOf<
    readonly [string, string?, null?, ...string[]]
  >();
  expectTypeOf(Row).toExtend<
    TupleShape<Checked<typeof Row>, Checked<typeof Row, "input">>
  >();
});

Deno.test("a shape with optional and rest items admits what zod's tuple admits", () => {
  const Ours = Name.optional("number").optional("boolean").rest("null");
  const Theirs = z.tuple([
    z.string(),
    z.number().optional(),
    z.boolean().optional(),
  ], z.null());
  const right = ["a", 1, true, null, null];
  const mostlyRight = fc.array(
    fc.option(fc.constantFrom(...right, undefined), {
      nil: 0 as const,
      freq: 2,
    }),
    { maxLength: 5 },
  )
    .map((items) => items.map((item, i) => item === 0 ? right[i] : item));
  check(
    fc.property(mostlyRight, (value) => {
      const { success } = Theirs.safeParse(value);
      assertEquals(Ours.is(value), success);
      assertEquals(tupleOf(Ours).is([value]), success);
      const outcome = Ours["~standard"].validate(value);
      assertEquals<unknown>(
        outcome.issues ? undefined : outcome.value,
        success ? value : undefined,
      );
    }),
    1000,
  );
});

Deno.test("optional() and rest() name the position and the lengths in an error", () => {
  const refuses = (
    shape: TupleShape<unknown, unknown>,
    json: string,
    text: string,
  ) => assertThrows(() => shape.parse(json), TypeError, text);
  refuses(
    Name.optional("number"),
    '["a", 1, 2]',
    "wanted an array of length 1 to 2, got an array of length 3",
  );
  refuses(
    Name.optional("number"),
    '["a", null]',
    "at [1]: wanted a number, got null",
  );
  refuses(Name.rest("number"), "[]", "wanted an array of length 1 or more");
  refuses(tupleOf().rest("number"), "{}", "got an object");
  refuses(
    tupleOf(Name.rest("number")),
    '[["a", 1, "2"]]',
    "at [0][2]: wanted a number",
  );
  assertEquals(Name.rest("number")["~standard"].validate(["a", 1, 2n]).issues, [
    { message: "wanted a number, got the bigint 2", path: [2] },
  ]);
  assertThrows(
    () => tupleOf().rest("unknown").is(new Array(2e8)),
    RangeError,
    "100 million",
  );
});

Deno.test("an absent item is not checked, so a default does not fill it", () => {
  const Row = Name.optional(z.number().default(5));
  assertEquals(Row.from(["a"]), ["a"]);
  assertEquals(Row.from(["a", undefined]), ["a", undefined]);
});

Deno.test("nothing follows rest(), and each call adds one check", () => {
  const List = Name.rest("number");
  assertThrows(
    // @ts-expect-error Nothing follows rest.
    () => List.rest("null"),
    TypeError,
    "rest() cannot follow rest()",
  );
  assertThrows(
    // @ts-expect-error Nothing follows rest.
    () => List.optional("null"),
    TypeError,
    "optional() cannot follow rest()",
  );
  // @ts-expect-error The check is missing.
  assertThrows(() => Name.optional(), TypeError, "takes one check, got 0");
  assertThrows(
    // @ts-expect-error One check is too many.
    () => Name.rest("null", "null"),
    TypeError,
    "takes one check, got 2",
  );
  // @ts-expect-error There is no such type name.
  assertThrows(() => Name.optional("int"), TypeError, "check 1 must be");
});

Deno.test("a TupleShape written by hand needs neither optional nor rest", () => {
  expectTypeOf<keyof TupleShape<1>>().toEqualTypeOf<
    "is" | "from" | "parse" | "~standard"
  >();
  const { is, from, parse, "~standard": standard } = Name;
  const own: TupleShape<readonly [string]> = {
    is,
    from,
    parse,
    "~standard": standard,
  };
  assertTuple(Name.rest(own).from(["a", ["b"]]), ["a", ["b"]]).toEqualTypeOf<
    readonly [string, ...(readonly [string])[]]
  >();
});

Deno.test("shape.parse() takes a buffer, or any view of one", () => {
  const bytes = new TextEncoder().encode('["a"]');
  const shared = new Uint8Array(new SharedArrayBuffer(5));
  shared.set(bytes);
  const padded = new TextEncoder().encode('x["a"]x');
  for (
    const json of [
      bytes.buffer,
      shared.buffer,
      new DataView(padded.buffer, 1, 5),
      Uint16Array.from(bytes),
      runInNewContext("Uint8Array.from(bytes).buffer", {
        bytes,
      }) as ArrayBuffer,
    ]
  ) assertEquals(Name.rest("null").parse(json), ["a"]);
  assertThrows(() => Name.parse(new ArrayBuffer(0)), SyntaxError, "empty");
});

Deno.test("a callback that would be ignored is refused, with what to write", () => {
  assertRefusesCallback(Name.parse, ['["a"]'], "JSON.parse(text, reviver)");
  assertRefusesCallback(Name.from, [["a"]], "mapTuple");
  assertRefusesCallback(toTuple, [["a"]], "mapTuple");
});
