import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { Buffer } from "node:buffer";
import * as v from "valibot";
import { z } from "zod";
import { assertTuple } from "./_test_assert.ts";
import { isTuple, tupleOf } from "./mod.ts";

const Stop = tupleOf("string", tupleOf("number", "number"));
const isDate = (value: unknown): value is Date => value instanceof Date;

Deno.test("tupleOf() admits for each type name the values of that type alone", () => {
  const samples = {
    string: "",
    number: 0,
    bigint: 0n,
    boolean: false,
    symbol: Symbol(),
    undefined,
    null: null,
    object: {},
    function: isDate,
  };
  for (const name of Object.keys(samples) as (keyof typeof samples)[]) {
    for (const [type, value] of Object.entries(samples)) {
      assertEquals(tupleOf(name, "unknown").is([value, value]), name === type);
    }
  }
});

Deno.test("tupleOf() infers the type from names, guards and nested shapes", () => {
  const stop = Stop.from(["SFO", [1, 2]]);
  assertTuple(stop, ["SFO", [1, 2]]).toEqualTypeOf<
    readonly [string, readonly [number, number]]
  >();
  assert(isTuple(stop[1]));
  const input: unknown = [new Date(0), null];
  assert(tupleOf(isDate, "null").is(input));
  expectTypeOf(input).toEqualTypeOf<readonly [Date, null]>();
});

Deno.test("shape.from() names the position, what was wanted and what came", () => {
  const refuses = (value: unknown, text: string) =>
    assertThrows(() => Stop.from(value), TypeError, text);
  refuses(
    ["SFO", [1, "2"]],
    'Cannot read a tuple at [1][1]: wanted a number, got the string "2"',
  );
  refuses(
    ["SFO", [1, 2, 3]],
    "at [1]: wanted an array of length 2, got an array of length 3",
  );
  refuses(
    "ab",
    'Cannot read a tuple: wanted an array of length 2, got the string "ab"',
  );
  refuses(new Array(2), "at [0]: wanted a string, got undefined");
  assertThrows(
    () => tupleOf(isDate).from([1]),
    TypeError,
    "wanted a value that passes isDate",
  );
});

Deno.test("tupleOf() takes zod and valibot schemas, with their transforms and paths", () => {
  const Row = tupleOf(
    z.string().transform(Number),
    v.pipe(v.string(), v.transform((s) => s.length)),
  );
  assertTuple(Row.from(["12", "abc"]), [12, 3]).toEqualTypeOf<
    readonly [number, number]
  >();
  const input: unknown = ["12", "abc"];
  assert(Row.is(input));
  expectTypeOf(input).toEqualTypeOf<readonly [string, string]>();

  for (
    const user of [z.object({ age: z.number() }), v.object({ age: v.number() })]
  ) {
    const { message } = assertThrows(
      () => tupleOf("null", user).from([null, { age: "x" }]),
      TypeError,
      'at [1]["age"]',
    );
    assert(/expected number.*got the string "x"/i.test(message), message);
  }
});

Deno.test("a shape is a Standard Schema itself", () => {
  assertEquals(Stop["~standard"].validate(["a", [1, 2]]), {
    value: ["a", [1, 2]],
  });
  assertEquals(Stop["~standard"].validate([1, 2]).issues?.[0]?.path, [0]);
});

Deno.test("tupleOf() refuses checks that cannot work", () => {
  assertThrows(
    () => tupleOf("string", "toString" as never),
    TypeError,
    "check 1 must be a guard, a schema or a type name",
  );
  assertThrows(() => tupleOf(null as never), TypeError, "got null");
  assertThrows(
    () => tupleOf(Number as never).is([1]),
    TypeError,
    "the result of guard 0 must be a boolean",
  );
  const slow = v.pipeAsync(
    v.string(),
    v.checkAsync(() => Promise.reject(new Error("late"))),
  );
  assertThrows(
    () => tupleOf(slow).is(["a"]),
    TypeError,
    "schema 0 is asynchronous",
  );
});

Deno.test("shape.parse() reads JSON as editors save it", () => {
  const text = '[\r\n\t"Zürich",\r\n\t[47.4, 8.5]\r\n]\r\n';
  for (const saved of [text, `\ufeff${text}`]) {
    for (
      const json of [
        saved,
        Buffer.from(saved),
        Buffer.from(saved, "utf16le"),
        Buffer.from(saved, "utf16le").swap16(),
      ]
    ) {
      assertTuple(Stop.parse(json), ["Zürich", [47.4, 8.5]]);
    }
  }
  assertEquals(tupleOf("string").parse('["\ufeffa"]'), ["\ufeffa"]);
});

Deno.test("shape.parse() says why it cannot read a text", () => {
  const refuses = (json: string | Uint8Array, text: string) =>
    assertThrows(() => Stop.parse(json), SyntaxError, text);
  refuses("\ufeff\r\n", "the text is empty");
  refuses('["a", [1, 2],]', "the text is not JSON");
  refuses(Buffer.from('["Zürich"]', "latin1"), "not valid UTF-8");
  refuses(Buffer.from("\ufeff[1]", "utf16le").toString(), "UTF-16");
  for (const text of ["[1]", "\ufeff[1]"]) {
    const utf32 = () =>
      Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)!).buffer);
    refuses(utf32(), "look like UTF-32");
    refuses(utf32().swap32(), "look like UTF-32");
  }
  assertThrows(
    () => Stop.parse(["a"] as never),
    TypeError,
    "must be a string or a Uint8Array",
  );
});
