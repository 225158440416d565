import {
  assert,
  assertEquals,
  assertRejects,
  assertStrictEquals,
} from "@std/assert";
import { runInNewContext } from "node:vm";
import { mapConcurrent, mapConcurrentSettled } from "./map_concurrent.ts";

const turn = () => new Promise((resolve) => setTimeout(resolve));
const never = () => new Promise<never>(() => {});

function counting() {
  const state = { read: 0, closed: false };
  function* items() {
    try {
      for (;;) yield state.read++;
    } finally {
      state.closed = true;
    }
  }
  return [items(), state] as const;
}

Deno.test("mapConcurrent() keeps the limit filled and the results in order", async () => {
  const gates: (() => void)[] = [];
  const run = mapConcurrent(
    "abcd",
    (s, i) => new Promise((resolve) => gates.push(() => resolve(s + i))),
    { limit: 2 },
  );
  for (const [gate, started] of [[1, 2], [2, 3], [3, 4], [0, 4]] as const) {
    await turn();
    assertEquals(gates.length, started);
    gates[gate]!();
  }
  assertEquals(await run, ["a0", "b1", "c2", "d3"]);
});

Deno.test("mapConcurrent() takes empty, sparse, long and async sources", async () => {
  assertEquals(await mapConcurrent([], never), []);
  assertEquals(await mapConcurrent(new Array(2), (x) => x ?? 0), [0, 0]);
  const long = await mapConcurrent(new Array(3e4), (_, i) => i, { limit: 3 });
  assertEquals(long.at(-1), 29_999);
  for (const limit of [1, 2, Infinity]) {
    const stream = ReadableStream.from([1, 2, 3]);
    assertEquals(await mapConcurrent(stream, (n) => -n, { limit }), [
      -1,
      -2,
      -3,
    ]);
  }
});

Deno.test("mapConcurrent() stops at the first error, and drops later ones", async () => {
  const [items, state] = counting();
  const first = new Error("first");
  const signals: AbortSignal[] = [];
  const run = mapConcurrent(items, async (n, _, signal) => {
    signals.push(signal);
    if (n === 1) throw first;
    await turn();
    throw new Error("late");
  }, { limit: 3 });
  assertStrictEquals(await assertRejects(() => run), first);
  await turn();
  assertEquals(state, { read: 3, closed: true });
  assertEquals(signals.map((s) => s.reason === first), [true, false, true]);
});

Deno.test("mapConcurrent() starts nothing after a synchronous throw", async () => {
  const [items, state] = counting();
  const run = mapConcurrent(items, () => {
    throw undefined;
  }, { limit: 9 });
  assertEquals(await run.then(() => "resolved", (e) => e), undefined);
  assertEquals(state, { read: 1, closed: true });
});

Deno.test("an abort rejects even if the calls ignore it", async () => {
  for (const map of [mapConcurrent, mapConcurrentSettled]) {
    const [items, state] = counting();
    const control = new AbortController();
    const options = { limit: 2, signal: control.signal };
    const run = map(items, never, options);
    control.abort(new Error("enough"));
    await assertRejects(() => run, Error, "enough");
    assertEquals(state, { read: 2, closed: true });
    await assertRejects(() => map([], never, options), Error, "enough");
  }
});

Deno.test("mapConcurrent() takes its listener off the signal", async () => {
  const { signal } = new AbortController();
  const listeners = new Set<unknown>();
  signal.addEventListener = (_: string, fn: unknown) => listeners.add(fn);
  signal.removeEventListener = (_: string, fn: unknown) => listeners.delete(fn);
  await mapConcurrent([1], () => assert(listeners.size === 1), { signal });
  assertEquals(listeners.size, 0);
});

Deno.test("an error from the source rejects, and one from closing it is dropped", async () => {
  async function* failing() {
    yield 1;
    throw new Error("source");
  }
  await assertRejects(
    () => mapConcurrentSettled(failing(), never),
    Error,
    "source",
  );
  const stream = new ReadableStream({
    pull: (control) => control.enqueue(1),
    cancel: () => Promise.reject(new Error("closing")),
  });
  const fail = () => Promise.reject(new Error("call"));
  await assertRejects(
    () => mapConcurrent(stream, fail, { limit: 1 }),
    Error,
    "call",
  );
  await turn();
});

Deno.test("mapConcurrentSettled() gives every outcome", async () => {
  assertEquals(
    await mapConcurrentSettled([0, 1], (n) => n || Promise.reject("no"), {
      limit: 1,
    }),
    [{ status: "rejected", reason: "no" }, { status: "fulfilled", value: 1 }],
  );
});

Deno.test("a thenable or a promise of another realm holds its place under the limit", async () => {
  const Far: PromiseConstructor = runInNewContext("Promise");
  const disguises = [
    <T>(p: Promise<T>): PromiseLike<T> => ({ then: p.then.bind(p) }),
    <T>(p: Promise<T>): PromiseLike<T> => Far.resolve(p),
  ];
  for (const disguise of disguises) {
    const log: string[] = [];
    const work = async (n: number): Promise<number> => {
      log.push(`start ${n}`);
      await turn();
      log.push(`end ${n}`);
      if (n === 2) throw "two";
      return n;
    };
    assertEquals(
      await mapConcurrentSettled([1, 2], (n) => disguise(work(n)), {
        limit: 1,
      }),
      [{ status: "fulfilled", value: 1 }, {
        status: "rejected",
        reason: "two",
      }],
    );
    assertEquals(log, ["start 1", "end 1", "start 2", "end 2"]);
    assertEquals(await mapConcurrent([1], (n) => disguise(work(n))), [1]);
  }
});

Deno.test("mapConcurrent() rejects bad input", async () => {
  for (const map of [mapConcurrent, mapConcurrentSettled]) {
    await assertRejects(() => map(null as never, never), TypeError, "Cannot");
    await assertRejects(() => map([], 1 as never), TypeError, "Cannot");
    for (const bad of [4, null, { limit: "2" }, { signal: {} }] as never[]) {
      await assertRejects(() => map([], never, bad), TypeError, "Cannot");
    }
    for (const limit of [0, -1, 1.5, NaN]) {
      await assertRejects(() => map([], never, { limit }), RangeError, "limit");
    }
  }
});

Deno.test("mapConcurrent() refuses a bare signal in the place of options", async () => {
  await assertRejects(
    () => mapConcurrent([1], String, AbortSignal.abort() as never),
    TypeError,
    "given as { signal }",
  );
});
