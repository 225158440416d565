import { assertEquals } from "@std/assert";
import original from "@stdlib/utils-named-typed-tuple";
import fc from "fast-check";
import { check } from "../../internal/_test_values.ts";
import { DTYPES } from "../_dtypes.ts";
import { namedTypedTuple } from "./named_typed_tuple.ts";
import type { PartialTypedTuple } from "./types.ts";

const FIELDS = ["a", "b", "c", "d", "e"];
const index = fc.integer({ min: -6, max: 6 });
const dtypes = fc.constantFrom(...DTYPES);

Deno.test("a tuple behaves as a list of field and value pairs under any sequence of operations", () => {
  const names = [
    "sort",
    "sortDown",
    "reverse",
    "toSorted",
    "toReversed",
    "slice",
    "subtuple",
    "reversePart",
    "filter",
    "map",
    "with",
    "withField",
    "assign",
    "fill",
  ] as const;
  const steps = fc.array(
    fc.tuple(fc.constantFrom(...names), index, fc.nat(9)),
    { maxLength: 20, size: "max" },
  );
  const start = fc.array(fc.nat(9), { minLength: 5, maxLength: 5 });
  check(fc.property(dtypes, start, steps, (dtype, values, steps) => {
    let p = namedTypedTuple(FIELDS)(
      values,
      dtype,
    ) as unknown as PartialTypedTuple<string>;
    let model = FIELDS.map((field, i): [string, number] => [field, values[i]!]);
    for (const [name, at, n] of steps) {
      const i = n % model.length;
      const field = model[i]![0];
      let next: typeof p | null = p;
      let expected = model.slice();
      if (name === "sort" || name === "toSorted") {
        next = p[name]();
        expected.sort((a, b) => a[1] - b[1]);
      } else if (name === "sortDown") {
        p.sort((a, b) => b - a);
        expected.sort((a, b) => b[1] - a[1]);
      } else if (name === "reverse" || name === "toReversed") {
        next = p[name]();
        expected.reverse();
      } else if (name === "slice" || name === "subtuple") {
        next = p[name](at, n);
        expected = model.slice(at, n);
      } else if (name === "reversePart") {
        p.subtuple(i)!.reverse();
        expected = [...model.slice(0, i), ...model.slice(i).reverse()];
      } else if (name === "filter") {
        next = p.filter((value) => value !== n);
        expected = model.filter(([, value]) => value !== n);
      } else if (name === "map") {
        next = p.map((value) => (value * 3 + n) % 10);
        expected = model.map(([field, value]) => [field, (value * 3 + n) % 10]);
      } else {
        if (name === "with") next = p.with(i - model.length, n);
        else if (name === "withField") next = p.with(field, n);
        else if (name === "assign") p[field] = n;
        else p.fill(n, i, i + 1);
        expected[i] = [field, n];
      }
      if (next !== p) assertEquals(p.toJSON(), Object.fromEntries(model));
      assertEquals(next === null, expected.length === 0);
      if (next === null) continue;
      [p, model] = [next, expected];
      assertEquals([...p.entries()], model.map((pair, i) => [i, ...pair]));
      assertEquals(p.toJSON(), Object.fromEntries(model));
      assertEquals([p.dtype, p.slice().fields, p.slice().orderedFields], [
        dtype,
        p.fields,
        p.orderedFields,
      ]);
      assertEquals(
        p.findLast((value) => value < n),
        model.findLast(([, value]) => value < n)?.[1],
      );
      assertEquals(
        p.findLastIndex((_, __, name) => name === field),
        model.findIndex(([name]) => name === field),
      );
    }
  }));
});

Deno.test("every method gives what @stdlib/utils-named-typed-tuple gives, where that is right", () => {
  type Loose = Record<string, (...args: unknown[]) => unknown>;
  const factories = [
    namedTypedTuple,
    original as unknown as typeof namedTypedTuple,
  ];

  function summary(result: unknown): unknown {
    if (typeof result !== "object" || result === null) return result;
    if (!ArrayBuffer.isView(result)) {
      return Symbol.iterator in result
        ? [...result as Iterable<unknown>]
        : result;
    }
    const p = result as PartialTypedTuple<string>;
    return [
      p.constructor,
      [...p],
      p.byteOffset,
      p.name,
      p.fields,
      p.orderedFields,
      p.orderedFields?.map((field) => p[field]),
    ];
  }

  const numbers = fc.array(fc.constantFrom(0, 1, -1, 2.5, 300, -70_000), {
    minLength: 5,
    maxLength: 5,
  });
  check(
    fc.property(dtypes, numbers, index, index, (dtype, values, i, j) => {
      const [ours, theirs] = factories.map((define) => {
        const Factory = define(FIELDS, { dtype, name: "T" });
        const log: unknown[] = [];
        function callback(this: unknown, ...args: unknown[]) {
          log.push([this, ...args.map(summary)]);
          return (args[0] as number) > i ? j : 0;
        }
        const calls: [string, ...unknown[]][] = [
          ["copyWithin", i, j],
          ["fill", 7, i, j],
          ["set", [8, 9], 1],
          ["includes", 1, i],
          ["indexOf", 1, i],
          ["lastIndexOf", 1, i],
          ["fieldOf", 1],
          ["lastFieldOf", 1],
          ["lastFieldOf", 1, i],
          ["ind2key", i],
          ["key2ind", FIELDS[i] ?? "?"],
          ["join", "|"],
          ["reduce", callback],
          ["reduce", callback, undefined],
          ["reduceRight", callback],
          ["reduceRight", callback, 1],
        ];
        for (
          const name of [
            "entries",
            "keys",
            "values",
            "reverse",
            "toJSON",
            "toString",
            "toLocaleString",
          ]
        ) calls.push([name]);
        for (const name of ["slice", "subtuple", "subarray"]) {
          calls.push([name], [name, i], [name, i, j]);
        }
        for (
          const name of [
            "every",
            "some",
            "find",
            "findIndex",
            "findField",
            "forEach",
            "map",
            "filter",
          ]
        ) {
          calls.push([name, callback, "this"]);
        }
        for (const [name, ...args] of calls) {
          log.push(
            name,
            summary((Factory(values) as unknown as Loose)[name]!(...args)),
          );
        }
        log.push(
          summary(Factory.from(values, callback, "this")),
          summary(Factory.fromObject({ b: i }, callback, "this")),
        );
        log.push(
          summary(Factory.of(...values)),
          summary(Factory(new ArrayBuffer(64), 8)),
          summary(new Factory("int16")),
        );
        // After a sort the original is right about items and their order, but not by name.
        const sorted = Factory(values).sort();
        log.push([...sorted], sorted.orderedFields);
        return log;
      });
      assertEquals(ours, theirs);
    }),
    60,
  );
});
