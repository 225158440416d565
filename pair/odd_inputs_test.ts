// Subclasses, other realms, records and other libraries' classes, across this folder.
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { runInNewContext } from "node:vm";
import { hash } from "../compare/mod.ts";
import { record } from "../tuple/mod.ts";
import { Tuple } from "./fantasy.ts";
import { fromArrayToTuple } from "./haskell.ts";
import {
  attempt,
  err,
  fst,
  isOk,
  mapOption,
  must,
  ok,
  orResult,
} from "./mod.ts";

Deno.test("an Error is known by what it is, and not by its tag or realm", () => {
  const tagged = runInNewContext(
    "new (class extends RangeError { [Symbol.toStringTag] = 'Late' })()",
  );
  assertStrictEquals(err(tagged)[1], tagged);
  const fake = { [Symbol.toStringTag]: "Error", name: "Error", message: "no" };
  const [, error] = err<unknown>(fake);
  assert(error instanceof Error && error.cause === fake);
});

Deno.test("attempt() gives a failure whatever is thrown", async () => {
  const hostile = {
    get message() {
      throw new Error("second");
    },
  };
  for (const reason of [hostile, Object.create(null), record({ message: 1 })]) {
    const [, error] = await attempt(() => Promise.reject(reason));
    assertStrictEquals(error?.cause, reason);
  }
});

Deno.test("a pair is read by index, whatever it iterates over", () => {
  const odd = Object.assign([1, undefined] as [number, undefined], {
    [Symbol.iterator]: () => [9, 9].values(),
  });
  assertEquals<unknown>(orResult(odd, ok(2)), ok(1));
  assertEquals<unknown>(fromArrayToTuple(odd), [1, undefined]);
});

Deno.test("another library's Result, Option or pair is told what to write", () => {
  const foreign = new (class Right {})() as never;
  for (
    const [call, advice] of [
      [() => must(foreign), "ok(value), err(error), some(value) or none"],
      [() => isOk(foreign), "ok(value) or err(error)"],
      [() => mapOption(foreign, String), "some(value) or none"],
      [() => fst(Tuple(1, 2) as never), "toTuple(value)"],
      [() => must(Promise.resolve(ok(1)) as never), "Await it first"],
    ] as const
  ) assertThrows(call, TypeError, advice);
});

Deno.test("a fantasy Tuple takes a record's fields for data, whatever their names", () => {
  const yes = () => true;
  const of = (n: number) =>
    Tuple(0, record({ n, equals: yes, "fantasy-land/equals": yes }));
  assert(of(1).equals(of(1)) && !of(1).equals(of(2)));
  assertEquals(hash(of(1)), hash(of(1)));
  assert(`${Tuple(0, record({ toString: yes }))}`.includes('{"toString": '));

  class Unit {
    "fantasy-land/equals" = yes;
  }
  const holding = () => Tuple(0, record({ unit: new Unit() }));
  assert(holding().equals(holding()));
  assertEquals(
    holding().equals(Tuple(0, { unit: new Unit() })),
    Tuple(0, record({ a: 1 })).equals(Tuple(0, { a: 1 })),
  );
});
