import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import FakeTimers from "@sinonjs/fake-timers";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { collectTargets } from "../../internal/_test_gc.ts";
import { check } from "../../internal/_test_values.ts";
import { assertRefuses } from "../_test_maps.ts";
import { record } from "../../tuple/record.ts";
import { attempt } from "../../pair/attempt.ts";
import { memoize, type Memoized } from "./memoize.ts";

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
  await collectTargets(refs);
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

async function withClock(
  test: (
    clock: { tick(ms: number): void; setSystemTime(ms: number): void },
  ) => unknown,
) {
  const clock = FakeTimers.install({ now: 1e6, toFake: ["Date"] });
  try {
    await test(clock);
  } finally {
    clock.uninstall();
  }
}

Deno.test("memoize() with maxAge, maxSize and keyOf behaves as a list of dated results does", () =>
  withClock((clock) => {
    const steps = fc.array(fc.tuple(fc.nat(9), fc.nat(5), fc.nat(3)), {
      size: "medium",
    });
    const limits = fc.constantFrom(0, 3, 10, Infinity);
    check(
      fc.property(limits, limits, steps, (maxSize, maxAge, steps) => {
        let calls = 0;
        const fn = memoize((_n: number, _ignored: object) => ++calls, {
          maxSize,
          maxAge,
          keyOf: (n) => n,
        });
        let model: { n: number; result: number; since: number }[] = [];
        const expire = () =>
          model = model.filter(({ since }) => Date.now() - since < maxAge);
        for (const [action, n, wait] of steps) {
          clock.tick(wait);
          const cached = expire().find((entry) => entry.n === n);
          if (action === 0) assertEquals(fn.size, model.length);
          else if (action === 1) assertEquals(fn.has(n, {}), !!cached);
          else {
            model = model.filter((entry) => entry !== cached);
            if (action === 2) assertEquals(fn.delete(n, {}), !!cached);
            else {
              const entry = cached ??
                { n, result: calls + 1, since: Date.now() };
              assertEquals(fn(n, {}), entry.result);
              if (model.push(entry) > maxSize) model.shift();
            }
          }
        }
      }),
    );
  }));

Deno.test("memoize() ages a promise from when it settled", () =>
  withClock(async (clock) => {
    const { promise, resolve } = Promise.withResolvers<number>();
    const load = memoize(() => promise, { maxAge: 10 });
    const first = load();
    clock.tick(500);
    assert(load() === first);
    resolve(1);
    await first;
    clock.tick(9);
    assert(load() === first);
    clock.tick(1);
    assertEquals([load.has(), load.size], [false, 0]);
  }));

Deno.test("memoize() does not age or forget a newer result for an older promise", () =>
  withClock(async (clock) => {
    const results = [
      Promise.resolve(),
      Promise.reject(),
      new Promise(() => {}),
    ];
    const load = memoize(() => results.shift(), { maxAge: 10 });
    const old = [load(), load.delete(), load(), load.delete()];
    load();
    await Promise.allSettled(old);
    clock.tick(10);
    assert(load.has());
  }));

Deno.test("memoize() ages a result from when it was stored, and drops expired ones first", () =>
  withClock((clock) => {
    const slow = memoize((ms: number) => clock.tick(ms), {
      maxAge: 10,
      maxSize: 2,
    });
    slow(0);
    slow(4);
    slow(0);
    slow(7);
    assertEquals([slow.has(0), slow.has(4), slow.has(7)], [false, true, true]);
  }));

Deno.test("memoize() lets go of expired results of other keys, and of those from the future", () =>
  withClock(async (clock) => {
    const make = memoize((_: number) => ({}), { maxAge: 10 });
    const ref = new WeakRef(make(1));
    clock.tick(10);
    make(2);
    await collectTargets([ref]);
    assertEquals(ref.deref(), undefined);
    clock.setSystemTime(0);
    assertEquals(make.size, 0);
  }));

Deno.test("memoize() takes an options object by value through keyOf, with exact types", () => {
  interface Query {
    text: string;
    page?: number;
  }
  const find = memoize((query: Query, _signal?: AbortSignal) => [query.text], {
    keyOf: (query) => record(query),
  });
  expectTypeOf(find).parameters.toEqualTypeOf<[Query, AbortSignal?]>();
  const found = find({ text: "a", page: 1 }, AbortSignal.abort());
  assert(find({ page: 1, text: "a" }) === found && !find.has({ text: "a" }));
  assertEquals([find.delete({ page: 1, text: "a" }), find.size], [true, 0]);
});

Deno.test("memoize() keys by bytes as they were before the call", () => {
  const wipe = memoize((bytes: Uint8Array) => bytes.fill(0).length);
  wipe(Uint8Array.of(1));
  assert(wipe.has(Uint8Array.of(1)) && !wipe.has(Uint8Array.of(0)));
});

Deno.test("memoize() refuses a bad maxAge or keyOf", () => {
  for (const maxAge of [-1, NaN]) {
    assertThrows(() => memoize(Math.abs, { maxAge }), RangeError, "maxAge");
  }
  for (const name of ["maxAge", "keyOf"]) {
    assertThrows(() => memoize(Math.abs, { [name]: "1" }), TypeError, name);
  }
});

Deno.test("memoize() does not let a cleared result's age count for a new one", () =>
  withClock((clock) => {
    const make = memoize(() => ({}), { maxAge: 10 });
    make();
    make.clear();
    clock.tick(5);
    const second = make();
    clock.tick(5);
    assert(make() === second);
  }));

Deno.test("memoize() takes null for an option that is not set", () =>
  withClock((clock) => {
    const make = memoize(() => ({}), {
      maxAge: null,
      maxSize: null,
      keyOf: null,
    });
    const first = make();
    clock.tick(1e9);
    assert(make() === first);
  }));

Deno.test("memoize() refuses a bare key function, and says what to write", () => {
  assertThrows(
    () => memoize(Math.abs, String as never),
    TypeError,
    "Write memoize(fn, { keyOf })",
  );
});

Deno.test("memoize() is right when keyOf fills and returns the same array each time", () => {
  for (const maxSize of [3, Infinity]) {
    const key = [0];
    const fib = memoize(
      (n: number): number => n < 2 ? n : fib(n - 1) + fib(n - 2),
      {
        keyOf: (n) => key.fill(n),
        maxSize,
      },
    );
    assertEquals([fib(20), fib(19), fib.size], [
      6765,
      4181,
      Math.min(maxSize, 21),
    ]);
  }
});

Deno.test("memoize() puts one frame between a function and its recursive call", () => {
  for (const options of [{}, { maxSize: 9 }, { maxAge: 1e9, keyOf: String }]) {
    const frames = memoize(function body(n: number): string[] {
      return n > 0 ? frames(n - 1) : new Error().stack!.split("\n").slice(1, 6);
    }, options);
    const names = frames(2).map((line) => line.includes("body"));
    assertEquals(names, [true, false, true, false, true]);
    const count = memoize(
      (n: number): number => n && count(n - 1) + 1,
      options,
    );
    assertEquals(count(3000), 3000);
  }
});

Deno.test("memoize() keeps the type of a generic or overloaded function", () => {
  const first = memoize(<T>(items: T[]) => items[0]!, { maxSize: 9 });
  expectTypeOf(first(["a"])).toEqualTypeOf<string>();
  expectTypeOf(first<number>([1])).toEqualTypeOf<number>();

  function twice(text: string): string;
  function twice(n: number, plus: number): number;
  function twice(x: string | number, plus = 0) {
    return typeof x === "string" ? x + x : 2 * x + plus;
  }
  const cached = memoize(twice);
  expectTypeOf(cached("a")).toEqualTypeOf<string>();
  expectTypeOf(cached(1, 1)).toEqualTypeOf<number>();
  assertEquals([cached.has("a"), cached.delete(1, 1), cached.size], [
    true,
    true,
    1,
  ]);
  // @ts-expect-error: no overload takes this
  cached(true);
  // @ts-expect-error: nor this
  cached.has(1);
});

Deno.test("memoize() gives a plain function the type Memoized, however its types are given", () => {
  type Expected = Memoized<[n: number], string>;
  const inferred = memoize((n: number) => n.toFixed());
  const explicit = memoize<[n: number], string>((n) => n.toFixed());
  const declared: Expected = memoize((n) => n.toFixed());
  expectTypeOf(inferred).toEqualTypeOf<Expected>();
  expectTypeOf(explicit).toEqualTypeOf<Expected>();
  expectTypeOf(memoize(inferred)).toEqualTypeOf<Expected>();
  assertEquals([inferred(1), explicit(2), declared(3)], ["1", "2", "3"]);
});

Deno.test("memoize() keeps a failed Result, since that is a value", () => {
  const parse = memoize((text: string) => attempt(() => JSON.parse(text)));
  assert(parse("{")[1] instanceof SyntaxError && parse("{") === parse("{"));
});
