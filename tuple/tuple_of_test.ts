import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import * as v from "valibot";
import { z } from "zod";
import { secondCopy } from "../internal/_test_second_copy.ts";
import { check } from "../internal/_test_values.ts";
import { assertTuple } from "./_test_assert.ts";
import { isTuple, type ItemCheck, record, tupleOf } from "./mod.ts";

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

const schemaOf = (validate: (value: unknown) => unknown) =>
  ({ "~standard": { version: 1, vendor: "test", validate } }) as const;

function messageOf(check: ItemCheck, item: string): string {
  return assertThrows(() => tupleOf(check).parse(`[${item}]`), TypeError)
    .message;
}

Deno.test("tupleOf() refuses every kind of promise, and names both causes", () => {
  for (
    const schema of [
      schemaOf(() => runInNewContext("Promise.reject(new Error('late'))")),
      schemaOf((value) => ({
        then: (go: (x: unknown) => void) => go({ value }),
      })),
      z.string().transform((text) => JSON.parse(text)),
    ]
  ) {
    const message = messageOf(schema, '"{"');
    assert(/schema 0 is asynchronous.* or .* threw/.test(message), message);
  }
  const guard = () => Promise.reject(new Error("late")) as never;
  assert(messageOf(guard, "1").endsWith("got an instance of Promise"));
  assert(
    messageOf(schemaOf(() => true), "1").includes("{ value } or { issues }"),
  );
  assert(!tupleOf(schemaOf(() => ({ issues: [] }))).is([1]));
});

Deno.test("an error claims only what really came", () => {
  const split = (text: string) => text.split(",");
  const long = z.array(z.string().min(2));
  const reversed = z.array(z.string()).transform((list) => list.toReversed());
  for (
    const [schema, item] of [
      [z.string().transform(split).pipe(long), '"ab,c"'],
      [reversed.pipe(long), '["c", "ab"]'],
      [z.object({ a: reversed.pipe(long).optional() }), '{"a": ["c", "ab"]}'],
      [schemaOf(() => ({ issues: [{ message: "short", path: [1] }] })), '"ab"'],
    ] as const
  ) assert(!messageOf(schema, item).includes("got"), messageOf(schema, item));
  const pieces = v.pipe(
    v.string(),
    v.transform(split),
    v.array(v.pipe(v.string(), v.minLength(2))),
  );
  assert(messageOf(pieces, '"ab,c"').endsWith('(got the string "c")'));
  assert(messageOf(long, '["ab", "c"]').endsWith('(got the string "c")'));
});

Deno.test("an error shows what cannot be seen, and a path through any key", () => {
  assert(messageOf("number", '"1\u200b"').endsWith('"1\\u200b"'));
  assertThrows(() => Stop.parse("[1,\u00a02]"), SyntaxError, "\\u00a0");
  const french = z.string("Erreur\u00a0: texte");
  assert(messageOf(french, "1").includes("Erreur\u00a0: texte"));
  assert(messageOf(z.number(), '"1\u200b"').endsWith('"1\\u200b")'));
  assertThrows(() => Stop.parse("[1,\n]"), SyntaxError, "[1,\\n]");
  const byObject = v.map(v.unknown(), v.number());
  assertThrows(
    () => tupleOf(byObject).from([new Map([[Object.create(null), "x"]])]),
    TypeError,
    'at [0]["an object"]',
  );
});

Deno.test("tupleOf() says what to write in place of a class", () => {
  class Money {}
  const failing = () => {
    throw new RangeError("its own");
  };
  assertThrows(() => tupleOf(failing).is([1]), RangeError, "its own");
  for (const Class of [Money, Date, Map]) {
    const advice = `(value) => value instanceof ${Class.name}`;
    assert(messageOf(Class as never, "1").includes(advice));
  }
});

Deno.test("shape.parse() reads every digit of a bigint", () => {
  const Row = tupleOf(
    "string",
    "bigint",
    tupleOf("bigint", "number", "bigint"),
  );
  check(
    fc.property(
      fc.string({ unit: fc.constantFrom(...'"\\1e-') }),
      fc.bigInt(),
      fc.bigInt(-9n, 9n),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      (text, big, small, n) => {
        const json = `[${JSON.stringify(text)},${big},[${small},${n},${-big}]]`;
        assertEquals(Row.parse(json), [text, big, [small, n + 0, -big]]);
      },
    ),
  );
  for (
    const [text, value] of [
      ["9007199254740993", 9007199254740993n],
      ["9007199254740993.00", 9007199254740993n],
      ["9.007199254740993E+15", 9007199254740993n],
      ["1e30", 10n ** 30n],
      ["-0e999999999", 0n],
      ["7".repeat(400), BigInt("7".repeat(400))],
    ] as const
  ) assertEquals(tupleOf("bigint").parse(`[${text}]`), [value]);
  assert(!tupleOf("bigint").is([1]));
});

Deno.test("shape.parse() gives a bigint to the guards and schemas that want one", () => {
  const big = 9007199254740993n;
  const read = (check: ItemCheck, item: string) =>
    tupleOf(check).parse(`[${item}]`)[0];
  for (
    const schema of [
      z.bigint("a custom message"),
      z.coerce.bigint(),
      z.union([z.string(), z.bigint()]),
      v.bigint(),
    ]
  ) assertEquals([read(schema, `${big}`), read(schema, "7")], [big, 7n]);
  assertEquals(read((x) => typeof x === "bigint", `${big}`), big);
  assertEquals(read(z.coerce.bigint(), "1e30"), 10n ** 30n);
  assertEquals(read(z.coerce.string(), `${big}`), `${big}`);
  const user = z.object({
    ids: z.array(z.bigint()),
    boss: z.coerce.bigint(),
    age: z.number(),
  });
  assertEquals(read(user, `{"ids": [1, ${big}], "boss": ${big}, "age": 3}`), {
    ids: [1n, big],
    boss: big,
    age: 3,
  });
});

Deno.test("shape.parse() gives numbers to every other check, once", () => {
  const seen: unknown[] = [];
  const noted = z.number().transform((n) => seen.push(n));
  assertEquals(
    tupleOf("number", "unknown", noted, "bigint").parse(
      "[9007199254740993, 9007199254740993, 9007199254740993, 1]",
    ),
    [2 ** 53, 2 ** 53, 1, 1n],
  );
  assertEquals(seen, [2 ** 53]);
  assert(messageOf((x) => x !== 0, "0").endsWith("got the number 0"));
});

Deno.test("shape.parse() refuses a number with the digits that it was written with", () => {
  const big = "9007199254740993";
  for (const item of ["1.5", `${big}.5`, "1e999999999", "1e-999999999"]) {
    assert(
      messageOf("bigint", item).endsWith(`a bigint, got the number ${item}`),
    );
  }
  const even = (x: unknown) => (x as number) % 2 === 1;
  for (
    const check of ["string", v.string(), z.number().max(5), even] as const
  ) {
    const message = messageOf(check, big);
    assert(message.includes(big) && !/740992|bigint/.test(message), message);
  }
  assertThrows(() => Stop.parse(big), TypeError, `got the number ${big}`);
  assert(messageOf(z.bigint().max(5n), "7").includes("<=5"));
  const user = z.object({ id: z.bigint(), name: z.string() });
  assert(messageOf(user, '{"id": 1, "name": 2}').includes('at [0]["name"]'));
  const lossy = z.number().transform((n) => BigInt(n));
  assert(messageOf(lossy, big).includes("has lost digits"));
  assertEquals(tupleOf(lossy).parse(`[${2 ** 53}]`), [2n ** 53n]);
});

Deno.test("shapes nest 1,000 levels deep, and no more", () => {
  const passes = (levels: number) => {
    let [shape, value] = [tupleOf(), []] as [
      { is(x: unknown): boolean },
      unknown,
    ];
    for (let i = 1; i < levels; i++) {
      [shape, value] = [tupleOf(shape as never), [value]];
    }
    return shape.is(value);
  };
  assertThrows(() => passes(1001), RangeError, "1,000 levels");
  assert(passes(1000));
});

Deno.test("a shape takes a record for an object, and a shape of a second copy for a check", async () => {
  const point = record({ x: 1, length: 1, 0: 1 });
  assert(tupleOf(z.object({ x: z.number() }), "object").is([point, point]));
  assertThrows(() => tupleOf("number").from(point), TypeError, "got a record");

  const [other] = await secondCopy<[{ tupleOf: typeof tupleOf }]>(
    "tuple/mod.ts",
  );
  const Row = tupleOf(other.tupleOf("bigint", "bigint"));
  assertEquals(Row.parse("[[1, 9007199254740993]]"), [[1n, 9007199254740993n]]);
  assertThrows(
    () => Row.from([[1n, 2]]),
    TypeError,
    "at [0][1]: wanted a bigint",
  );
});
