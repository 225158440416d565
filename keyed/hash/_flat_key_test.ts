// A table compares words only when the hashes agree, so its own tests rarely do.
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import fc from "fast-check";
import { collectGarbage, collectTargets } from "../../internal/_test_gc.ts";
import { check, Money, twin, values } from "../../internal/_test_values.ts";
import { equals } from "../../compare/equals.ts";
import { FlatKey } from "./_flat_key.ts";
import { Page } from "./_page.ts";
import { TupleMap } from "./tuple_map.ts";

/** Whether a key finds the entry of another, as if their hashes were the same. */
function matches(a: unknown, b: unknown) {
  const page = new Page(true);
  page.append(Object.assign(FlatKey.of(b), { hash: 0 }), 0);
  return page.matches(0, Object.assign(FlatKey.of(a), { hash: 0 }));
}

Deno.test("flat keys match exactly when the keys are equal, and read back", () => {
  check(fc.property(values, values, (a, b) => {
    assertEquals(matches(a, b), equals(a, b));
    assert(matches(a, twin(a)));
    assertEquals(FlatKey.of(a).hash, FlatKey.of(twin(a)).hash);
    assert(equals(FlatKey.of(a).read(true), a));
  }));
});

Deno.test("flat keys tell apart the same items in other brackets, and the same bits in other kinds", () => {
  const keys = [5, [5], [[5]], [[5], 6], [[5, 6]], [5, [6]], [5, 6], [], 0, 0n]
    .concat([null, undefined, false, true, "", new Date(0), 2 ** 40] as never[])
    .concat([new Date(2 ** 40), 1n, Number.MIN_VALUE] as never[]);
  for (const a of keys) {
    for (const b of keys) assertEquals(matches(a, b), a === b);
  }
});

Deno.test("flat keys keep every bit of a number or a bigint, in words of 31 bits", () => {
  const edge = fc.tuple(
    fc.nat(65),
    fc.integer({ min: -2, max: 2 }),
    fc.boolean(),
  )
    .map(([power, off, down]) =>
      (down ? -1n : 1n) * 2n ** BigInt(power) + BigInt(off)
    );
  check(
    fc.property(fc.oneof(edge, edge.map(Number), fc.double()), (part) => {
      const flat = FlatKey.of(part);
      assertStrictEquals(flat.read(true), part === 0 ? 0 : part);
      assert(flat.words.every((word) => word << 1 >> 1 === word));
    }),
    2000,
  );
});

Deno.test("every NaN is one key", () => {
  const odd = new Float64Array(Int32Array.of(1, -1).buffer);
  assert(matches(odd, [NaN]) && matches([odd[0]], [0 / 0]));
});

Deno.test("a getter or a Proxy in a key may use a table while the key is half written", () => {
  const map = new TupleMap<unknown, number>();
  const meddle = () => map.set(["inner", [0.5, "x", map.size % 40]], 0);
  const spy = <T extends object>(target: T) =>
    new Proxy(target, {
      get: (target, name) => (meddle(), Reflect.get(target, name)),
      getPrototypeOf: (target) => (meddle(), Reflect.getPrototypeOf(target)),
    });
  const object = spy({});
  for (const length of [2, 30]) {
    const items = Array.from({ length }, (_, i) => `${i}`);
    const getter = Object.defineProperty([...items], 1, {
      get: () => (meddle(), "1"),
    });
    map.set(spy(["a", 1, spy(items), getter, object, 2]), length);
    assertEquals(map.get(["a", 1, items, items, object, 2]), length);
  }
});

Deno.test("a key that throws, or whose callback does, leaves no reference behind", async () => {
  const fail = () => {
    throw new Error("no");
  };
  class Touchy extends Money {
    override equals = fail;
  }
  const map = new TupleMap<unknown, number>();
  const failing = Object.defineProperty([0], 0, { get: fail });
  const uses = [
    (part: object) => map.set([part, failing], 0),
    (part: object) => map.has([part, { equals: fail }]),
    (part: object) => map.update([part], fail),
    (part: object) =>
      new TupleMap([[[part, new Touchy(1)], 0]]).get([part, new Touchy(1)]),
  ];
  for (const use of uses) {
    const ref = ((part) => (assertThrows(() => use(part)), new WeakRef(part)))(
      {},
    );
    await collectTargets([ref]);
    assertEquals(ref.deref(), undefined);
  }
  assertEquals([...map.set([1], 1)], [[[1], 1]]);
});

async function bytesKept(work: () => unknown): Promise<number> {
  const used = async () => {
    await collectGarbage();
    const { heapUsed, external } = Deno.memoryUsage();
    return heapUsed + external;
  };
  const before = await used();
  const kept = [work()];
  return await used() - before + kept.length;
}

Deno.test("neither a huge key nor a deep recursion leaves its scratch memory behind", async () => {
  const map = new TupleMap<unknown, number>();
  const row = new Array(50).fill(0.5);
  const descend = (n: number): number =>
    map.getOrInsertComputed([n, row], () => n && descend(n - 1));
  assert(await bytesKept(() => map.has(new Array(20_000).fill(row))) < 1e6);
  assert(await bytesKept(() => (descend(2000), map.clear())) < 1e6);
});

Deno.test("a small map that outlives those made around it holds only its own memory", async () => {
  const bytes = await bytesKept(() =>
    Array.from({ length: 200_000 }, (_, i) => new TupleMap([[[i, i], i]]))
      .filter((_, i) => i % 40 === 0)
  );
  assert(bytes / 5000 < 1500, `${bytes / 5000} bytes for each`);
});

Deno.test("a list too long for words is a key as any other", () => {
  const long = Array.from({ length: 70_000 }, (_, i) => i % 100);
  const map = new TupleMap<unknown, number>([[[long], 1]]);
  assertEquals(map.get([Int8Array.from(long)]), 1);
  long[9] = -1;
  assertEquals(map.get([long]), undefined);
  assertEquals([...map.keys()], [[long.with(9, 9)]]);
});
