import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import * as v from "valibot";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { check } from "../internal/_test_values.ts";
import { type ItemCheck, tupleOf } from "./mod.ts";

const big = 9007199254740993n;
const rounded = 2 ** 53;
const half = (n: number) => n / 2;
const next = (n: bigint) => n + 1n;
const read = (check: ItemCheck, item: string | bigint): unknown =>
  tupleOf(check).parse(`[${item}]`)[0];

Deno.test("a check that hands a number back gets what JSON.parse gives", () => {
  for (
    const schema of [
      z.unknown(),
      z.coerce.number(),
      z.number().catch(0),
      z.union([z.bigint(), z.number()]),
      z.union([z.number(), z.bigint().transform(String)]),
      v.fallback(v.number(), 0),
      (x: unknown) => x !== null,
    ]
  ) assertEquals(read(schema, big), rounded);
  const renamed = z.object({ a: z.unknown() }).transform(({ a }) => ({ b: a }));
  assertEquals(read(renamed, `{"a": ${big}}`), { b: rounded });
  assertEquals(read(renamed, `{"a": [${big}]}`), { b: [rounded] });
});

Deno.test("a number with an exponent or a point stays a double for a check that accepts it", () => {
  for (
    const schema of [
      z.coerce.string(),
      z.number().transform(String),
      v.pipe(v.unknown(), v.toString()),
    ]
  ) {
    for (const item of ["6.02e23", "1E21", `${big}.0`, "0.30000000000000004"]) {
      assertEquals(read(schema, item), `${Number(item)}`);
    }
  }
});

Deno.test("any other check that accepts a large integer as a bigint gets every digit", () => {
  const either = v.union([v.number(), v.bigint()]);
  const schemas: [ItemCheck, (n: bigint) => unknown][] = [
    [z.coerce.bigint().transform(next), next],
    [z.coerce.string().transform((id) => ({ id })), (n) => ({ id: `${n}` })],
    [
      z.preprocess((x) => BigInt(x as number), z.bigint().transform(next)),
      next,
    ],
    [z.union([z.string(), z.bigint()]).catch(""), (n) => n],
    [v.pipe(either, v.toBigint(), v.transform(next)), next],
  ];
  check(
    fc.property(
      fc.bigInt(2n ** 53n, 10n ** 30n),
      fc.constantFrom(1n, -1n),
      (size, sign) => {
        for (const [schema, expected] of schemas) {
          assertEquals(read(schema, size * sign), expected(size * sign));
        }
      },
    ),
  );
  assertEquals(read(v.pipe(either, v.toBigint()), "1e30"), 10n ** 30n);
  const hasId = (x: unknown) => typeof Object(x).id === "bigint";
  assertEquals(read(hasId, `{"id": ${big}}`), { id: big });
});

Deno.test("a schema that declares a bigint runs once, and never sees the rounded number", () => {
  const seen: bigint[] = [];
  const note = (n: bigint) => seen.push(n);
  const id = z.coerce.bigint().transform(note);
  read(id, big);
  read(z.object({ ids: z.array(id.optional()) }), `{"ids": [${big}]}`);
  read(z.lazy(() => z.record(z.string(), z.tuple([id]))), `{"a": [${big}]}`);
  read(z3.object({ id: z3.coerce.bigint().transform(note) }), `{"id": ${big}}`);
  assertEquals(seen, [big, big, big, big]);
});

Deno.test("a fallback hides neither a wish for a bigint nor one for a number", () => {
  for (
    const schema of [
      z.bigint().catch(0n),
      z3.bigint().catch(0n),
      v.fallback(v.bigint(), 0n),
    ]
  ) {
    assertEquals(["12", big, "1.5"].map((item) => read(schema, item)), [
      12n,
      big,
      0n,
    ]);
  }
  for (
    const schema of [
      z.number().catch(0).transform(half),
      z.union([z.string(), z.number().transform(half)]).catch(0),
      z3.number().transform(half).catch(0),
      v.pipe(v.fallback(v.number(), 0), v.transform(half)),
    ]
  ) assertEquals(read(schema, big), rounded / 2);
});

Deno.test("a union gets the bigints that one of its branches asks for", () => {
  for (
    const schema of [
      z.union([
        z.string(),
        z.object({ ids: z.array(z.bigint()), n: z.number() }),
      ]),
      z3.union([
        z3.string(),
        z3.object({ ids: z3.array(z3.bigint()), n: z3.number() }),
      ]),
      v.union([
        v.string(),
        v.object({ ids: v.array(v.bigint()), n: v.number() }),
      ]),
    ]
  ) {
    assertEquals(read(schema, `{"ids": [1, ${big}], "n": ${big}}`), {
      ids: [1n, big],
      n: rounded,
    });
  }
  const Event = z.union([
    z.object({ kind: z.literal("a"), x: z.bigint() }),
    z.object({ kind: z.literal("b"), x: z.number(), y: z.bigint() }),
  ]);
  assertEquals(read(Event, '{"kind": "b", "x": 1, "y": 2}'), {
    kind: "b",
    x: 1,
    y: 2n,
  });
  const Tree: z.ZodType = z.lazy(() => z.union([z.bigint(), z.array(Tree)]));
  assertEquals(read(Tree, `[1, [[${big}]]]`), [1n, [[big]]]);
});

Deno.test("each number of an object is decided for itself", () => {
  const fields = z.object({
    text: z.coerce.string(),
    halved: z.number().transform(half),
    throwing: z.any().transform(half),
    kept: z.unknown(),
  });
  const json =
    `{"text": ${big}, "halved": ${big}, "throwing": ${big}, "kept": ${big}}`;
  for (const schema of [fields, z.union([z.null(), fields])]) {
    assertEquals(read(schema, json), {
      text: `${big}`,
      halved: rounded / 2,
      throwing: rounded / 2,
      kept: rounded,
    });
  }
});

Deno.test("what a check throws reaches the caller, unless the exact integer cures it", () => {
  const isKnown = (id: unknown) => {
    if (id !== big) throw new RangeError("unknown");
    return true;
  };
  assertEquals(read(isKnown, big), big);
  assertThrows(() => read(isKnown, big + 2n), RangeError, "unknown");
  assertThrows(() => read(isKnown, "1"), RangeError, "unknown");
});

Deno.test("the stated limits are refusals or fallbacks, and their cures work", () => {
  const hidden = z.union([z.bigint(), z.string()]).catch("none");
  assertEquals(read(hidden, "12"), "none");
  assertEquals(
    read(z.union([z.string(), z.coerce.bigint()]).catch("none"), "12"),
    12n,
  );
  const branches = [
    v.object({ kind: v.literal("a"), x: v.bigint() }),
    v.object({ kind: v.literal("b"), x: v.number(), y: v.bigint() }),
  ] as const;
  const json = '{"kind": "b", "x": 1, "y": 2}';
  assertThrows(() => read(v.union(branches), json), TypeError, "at [0]");
  assertEquals(read(v.variant("kind", branches), json), {
    kind: "b",
    x: 1,
    y: 2n,
  });
  assertEquals(read(z.number().transform((n) => ({ id: BigInt(n) })), big), {
    id: big - 1n,
  });
  assertThrows(
    () => read(z.number().transform(String), big),
    TypeError,
    "has lost digits",
  );
});

Deno.test("optional and rest items are exact too, and each is checked once", () => {
  let calls = 0;
  const counted = () => ++calls > 0;
  const Rows = tupleOf(tupleOf().rest(tupleOf(counted).optional("bigint")));
  const [rows] = Rows.parse(`[[${Array(500).fill(`[0, ${big}]`)}]]`);
  assertEquals(rows, Array(500).fill([0, big]));
  assertEquals(calls, 500);
});

Deno.test("a long float, or a large number that stays one, costs no second reading", () => {
  const parse = JSON.parse;
  let readings = 0;
  let runs = 0;
  const Rows = z.array(
    z.object({ n: z.number(), half: z.number().transform(half) }),
  ).refine(() => ++runs);
  JSON.parse = (text) => (readings++, parse(text));
  try {
    for (const item of ["0.30000000000000004", "6.02e23", "1e-7", big]) {
      read(Rows, `[{"n": ${item}, "half": ${item}}]`);
    }
  } finally {
    JSON.parse = parse;
  }
  assertEquals([readings, runs], [4, 4]);
});

Deno.test("a refusal that a bigint has cured is not the one reported", () => {
  const id = z.custom((x) => typeof x === "bigint");
  const Closed = z.object({ id }).refine(() => false, "closed");
  assertThrows(() => read(Closed, `{"id": ${big}}`), TypeError, "[0]: closed");
});
