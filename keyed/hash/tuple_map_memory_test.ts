import { assert, assertEquals, assertThrows } from "@std/assert";
import { collectGarbage, collectTargets } from "../../internal/_test_gc.ts";
import { Money } from "../../internal/_test_values.ts";
import { TupleMap } from "./tuple_map.ts";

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

/** Fails unless the work, with its result, soon keeps fewer bytes than this. */
async function assertKeepsUnder(most: number, work: () => unknown) {
  const used = () => Deno.memoryUsage().heapUsed + Deno.memoryUsage().external;
  await collectGarbage();
  const before = used();
  const result = work();
  await collectGarbage(() => used() - before < most);
  assert(used() - before < most, `${used() - before} bytes are kept`);
  return result;
}

Deno.test("neither a huge key nor a deep recursion leaves its scratch memory behind", async () => {
  const map = new TupleMap<unknown, number>();
  const row = new Array(50).fill(0.5);
  const descend = (n: number): number =>
    map.getOrInsertComputed([n, row], () => n && descend(n - 1));
  await assertKeepsUnder(1e6, () => map.has(new Array(20_000).fill(row)));
  await assertKeepsUnder(1e6, () => (descend(1500), map.clear()));
});

Deno.test("a small map that outlives those made around it holds only its own memory", async () => {
  await assertKeepsUnder(
    5000 * 1500,
    () =>
      Array.from({ length: 200_000 }, (_, i) => new TupleMap([[[i, i], i]]))
        .filter((_, i) => i % 40 === 0),
  );
});

Deno.test("long texts that many keys share are kept once, and go with the last of those keys", async () => {
  // Each call makes a string of its own, which takes its full length.
  const text = (i: number) => `${i % 200}`.padEnd(10_000, "x").toUpperCase();
  const filled = () => {
    const map = new TupleMap<[string, number], number>();
    // A few finds show the map that its texts repeat.
    for (let i = 0; i < 9; i++) map.set([text(0), 0], i);
    for (let i = 1; i < 4000; i++) map.set([text(i), i], i);
    return map;
  };
  await assertKeepsUnder(3e6, filled);
  await assertKeepsUnder(1e6, () => {
    const map = filled();
    for (let i = 1; i < 4000; i++) assert(map.delete([text(i), i]));
    return map;
  });
});

Deno.test("the memory of a TupleMap's words goes as its keys do", async () => {
  await assertKeepsUnder(1e6, () => {
    const map = new TupleMap<number[], number>();
    for (let i = 0; i < 300_000; i++) map.set([i, i], i);
    for (let i = 9; i < 300_000; i++) map.delete([i, i]);
    return map;
  });
});
