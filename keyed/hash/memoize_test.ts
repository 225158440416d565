import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { collectGarbage } from "../../internal/_test_gc.ts";
import { check } from "../../internal/_test_values.ts";
import { assertRefuses } from "../_test_maps.ts";
import { memoize } from "./memoize.ts";

Deno.test("memoize() behaves as a list in order of use does", () => {
  const steps = fc.array(fc.tuple(fc.nat(20), fc.nat(6)), { size: "medium" });
  check(
    fc.property(fc.constantFrom(0, 1, 3, Infinity), steps, (maxSize, steps) => {
      let calls = 0;
      const fn = memoize(([n]: number[]) => (calls++, n), { maxSize });
      let model: number[] = [];
      for (const [action, n] of steps) {
        const cached = model.includes(n);
        assertEquals(fn.has([n]), cached);
        model = action === 0 ? [] : model.filter((other) => other !== n);
        if (action === 0) fn.clear();
        else if (action < 4) assertEquals(fn.delete([n]), cached);
        else {
          calls = 0;
          assertEquals([fn([n]), calls], [n, cached ? 0 : 1]);
          if (model.push(n) > maxSize) model.shift();
        }
        assertEquals(fn.size, model.length);
      }
    }),
  );
});

Deno.test("memoize() tells argument lists apart, and caches undefined", () => {
  let calls = 0;
  const fn = memoize((..._: unknown[]) => void calls++);
  const lists = [[], [undefined], [1], ["1"], [[1]], ["a,b", "c"], [
    "a",
    "b,c",
  ]];
  for (const list of [...lists, ...lists]) fn(...list);
  assertEquals(calls, lists.length);
});

Deno.test("memoize() keys by the arguments as they were before the call", () => {
  const pop = memoize((list: number[]) => list.pop());
  expectTypeOf(pop).parameters.toEqualTypeOf<[number[]]>();
  assertEquals([pop([1, 2]), pop([1]), pop.has([1, 2])], [2, 1, true]);
});

Deno.test("memoize() works through recursion, even with a small cache", () => {
  let calls = 0;
  const fib = memoize(
    (n: number): number => (calls++, n < 2 ? n : fib(n - 1) + fib(n - 2)),
    { maxSize: 3 },
  );
  assertEquals([fib(50), calls, fib.size], [12_586_269_025, 51, 3]);
});

Deno.test("memoize() keeps one result when a call repeats itself", () => {
  let calls = 0;
  const fn = memoize((n: number): number => calls++ === 0 ? fn(n) + 1 : n, {
    maxSize: 2,
  });
  assertEquals([fn(1), fn(2), fn(1), fn(3), fn.has(1), fn.size], [
    2,
    2,
    2,
    3,
    true,
    2,
  ]);
});

Deno.test("memoize() does not cache a throw", () => {
  const parse = memoize((text: string) => JSON.parse(text), { maxSize: 1 });
  parse("1");
  assertThrows(() => parse("{"), SyntaxError);
  assertEquals([parse.has("{"), parse.has("1")], [false, true]);
});

Deno.test("memoize() shares a pending promise, and forgets it if it rejects", async () => {
  let calls = 0;
  const load = memoize(() =>
    calls++ === 0 ? Promise.reject(new Error("down")) : Promise.resolve(1)
  );
  const first = load();
  assert(load() === first);
  await assertRejects(() => first, Error, "down");
  assertEquals([await load(), await load(), calls], [1, 1, 2]);
});

Deno.test("memoize() keeps a newer result when an older promise rejects", async () => {
  let calls = 0;
  const load = memoize(() =>
    calls++ === 0 ? Promise.reject(new Error("old")) : Promise.resolve(1)
  );
  const old = load();
  load.clear();
  load();
  await assertRejects(() => old, Error, "old");
  assert(load.has());
});

Deno.test("memoize() does not start a lazy thenable", () => {
  let started = false;
  const query = { then: () => started = true };
  assert(memoize(() => query)() === query && !started);
});

Deno.test("memoize() releases what it evicts and clears", async () => {
  const make = memoize((_: number) => ({}), { maxSize: 1 });
  const refs = [1, 2].map((n) => new WeakRef(make(n)));
  make.clear();
  await collectGarbage();
  assertEquals([refs.filter((ref) => ref.deref()), make.size], [[], 0]);
});

Deno.test("memoize() refuses a bad function, options or size", () => {
  assertRefuses((bad) => memoize(bad), (bad) => memoize(Math.abs, bad));
  for (const maxSize of [-1, 1.5, NaN]) {
    assertThrows(() => memoize(Math.abs, { maxSize }), RangeError, "maxSize");
  }
  assertThrows(
    () => memoize(Math.abs, { maxSize: "1" as never }),
    TypeError,
    "maxSize",
  );
});
