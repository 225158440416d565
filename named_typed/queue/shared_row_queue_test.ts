import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import fc from "fast-check";
import { check } from "../../internal/_test_values.ts";
import { runWorker } from "../_test_run_worker.ts";
import { namedTypedTuple } from "../tuple/named_typed_tuple.ts";
import { SharedRowQueue } from "./shared_row_queue.ts";
import type { TableHandle } from "../table/table_types.ts";
import { TypedTable } from "../table/typed_table.ts";

const Item = namedTypedTuple(["n"]);

function twoEnds(capacity: number) {
  const queue = new SharedRowQueue(Item, { capacity });
  return [queue, new SharedRowQueue(Item, { buffer: queue.buffer })] as const;
}

async function withReplaced(
  owner: object,
  key: string,
  value: unknown,
  run: () => unknown,
) {
  const original = Object.getOwnPropertyDescriptor(owner, key)!;
  Object.defineProperty(owner, key, { value, configurable: true });
  try {
    await run();
  } finally {
    Object.defineProperty(owner, key, original);
  }
}

for (const [capacity, count] of [[100, 25_000], [1, 500]] as const) {
  Deno.test(`SharedRowQueue of ${capacity} delivers ${count * 4} rows between workers once each, whole and in order`, async () => {
    const Row = namedTypedTuple(["id", "serial", "check"]);
    const queue = new SharedRowQueue(Row, { capacity });
    const { buffer } = queue;
    const consumers = [true, true, false].map((blocking) =>
      runWorker<TableHandle>({ job: "consume", buffer, blocking })
    );
    await Promise.all(
      [0, 1, 2, 3].map((id) =>
        runWorker({ job: "produce", buffer, blocking: id > 0, id, count })
      ),
    );
    queue.close();

    const arrivals = new Uint8Array(count * 4);
    for (const handle of await Promise.all(consumers)) {
      const latest = [-1, -1, -1, -1];
      for (const { id, serial, check } of TypedTable.wrap(Row, handle)) {
        assert(check === serial * 7 + id && serial > latest[id]!);
        latest[id] = serial;
        arrivals[id * count + serial]!++;
      }
    }
    assert(arrivals.every((times) => times === 1) && queue.drained);
  });
}

Deno.test("SharedRowQueue behaves as a bounded array, also when its positions overflow", () => {
  const pushes = fc.array(fc.boolean(), { maxLength: 100, size: "max" });
  check(
    fc.property(
      fc.integer({ min: 1, max: 9 }),
      fc.constantFrom(0, 2 ** 31 - 32, -32),
      pushes,
      (capacity, start, pushes) => {
        const [producer, consumer] = twoEnds(capacity);
        const words = new Int32Array(producer.buffer);
        words[16] = words[32] = start;
        for (let slot = 0; slot < capacity; slot++) {
          words[64 + slot] = start +
            slot;
        }
        const model: number[] = [];
        pushes.forEach((push, n) => {
          if (push) {
            assertEquals(
              producer.tryPush({ n }),
              model.length < capacity && model.push(n) > 0,
            );
          } else assertEquals(consumer.tryPop()?.n, model.shift());
          assertEquals([consumer.size, consumer.capacity], [
            model.length,
            capacity,
          ]);
        });
        producer.close();
        assertEquals([...consumer].map(({ n }) => n), model);
      },
    ),
  );
});

async function assertServesInOrder() {
  const [producer, consumer] = twoEnds(1);
  const row = [0];
  const pushed = [1, 2, 3, 4].map((n) => producer.push(row.fill(n)));
  assertEquals(consumer.tryPop()?.n, 1);
  assertEquals(producer.tryPush([9]), false);
  const popped = await Promise.all([
    consumer.pop(),
    consumer.pop(),
    consumer.pop(),
  ]);
  assertEquals([popped.map((row) => row?.n), await Promise.all(pushed)], [[
    2,
    3,
    4,
  ], [true, true, true, true]]);
}

Deno.test(
  "SharedRowQueue serves waiting calls in the order they were made",
  assertServesInOrder,
);

Deno.test("SharedRowQueue waits without Atomics.waitAsync too", () =>
  withReplaced(Atomics, "waitAsync", undefined, assertServesInOrder));

Deno.test("SharedRowQueue calls that time out or are aborted have no effect", async () => {
  const [queue, other] = twoEnds(1);
  for (const timeout of [0, 2]) {
    assertEquals([queue.popSync({ timeout }), await queue.pop({ timeout })], [
      undefined,
      undefined,
    ]);
  }
  const controller = new AbortController();
  const first = queue.pop();
  const aborted = queue.pop({ signal: controller.signal, timeout: 2 ** 40 });
  assertEquals(await queue.pop({ timeout: 5 }), undefined);
  controller.abort(new Error("stop"));
  await assertRejects(() => aborted, Error, "stop");
  await assertRejects(
    () => queue.push([0], { signal: controller.signal }),
    Error,
    "stop",
  );
  await other.push([1]);
  await other.push([2]);
  assertEquals([
    queue.pushSync([3], { timeout: 2 }),
    await queue.push([4], { timeout: 2 }),
  ], [false, false]);
  assertEquals(
    [(await first)?.n, queue.tryPop()?.n, queue.size, queue.drained],
    [1, 2, 0, false],
  );
});

Deno.test("SharedRowQueue.close() wakes those who wait, and keeps the rows inside", async () => {
  const [empty, closer] = twoEnds(1);
  const popping = empty.pop();
  closer.close();
  assertEquals(await popping, undefined);

  const [full, other] = twoEnds(1);
  full.pushSync([1]);
  const pushing = full.push([2]);
  other.close();
  other.close();
  await assertRejects(() => pushing, TypeError, "closed");
  assertThrows(() => full.tryPush([3]), TypeError, "closed");
  assertEquals([full.closed, full.drained], [true, false]);
  assertEquals((await Array.fromAsync(full)).map(({ n }) => n), [1]);
});

Deno.test("SharedRowQueue explains what a web page may not do", async () => {
  const [queue] = twoEnds(1);
  await withReplaced(Atomics, "wait", () => {
    throw new TypeError("not here");
  }, () => {
    assertThrows(() => queue.pushSync([1]), TypeError, "await push");
    assertThrows(() => queue.popSync(), TypeError, "main thread");
  });
  await withReplaced(
    globalThis,
    "SharedArrayBuffer",
    undefined,
    () => assertThrows(() => twoEnds(1), TypeError, "cross-origin isolated"),
  );
});

Deno.test("SharedRowQueue's buffer keeps its format", () => {
  const queue = new SharedRowQueue(
    namedTypedTuple(["x", "y"], { dtype: "int32" }),
    { capacity: 3 },
  );
  queue.tryPush([5, 6]);
  queue.tryPush([7, 8]);
  queue.tryPop();
  queue.close();
  const expected = new Int32Array(74);
  expected.set([0x51524b54, 1, 2, 2, 0xa3295966, 3]);
  expected[16] = 1;
  expected[32] = 6;
  expected.set([8, 2, 2, 0, 5, 6, 7, 8], 64);
  assertEquals([...new Int32Array(queue.buffer)], [...expected]);
});

Deno.test("bad input to SharedRowQueue gets a clear error", async () => {
  const [queue] = twoEnds(2);
  const bad = (value: unknown) => value as never;
  const open = (buffer: SharedArrayBuffer) =>
    new SharedRowQueue(Item, { buffer });
  const later = queue.buffer.slice(0);
  new Int32Array(later)[1] = 2;
  for (
    const [call, Kind, cause] of [
      [() => twoEnds(0), RangeError, "at least 1"],
      [() => twoEnds(1e9), RangeError, "at most"],
      [() => new SharedRowQueue(Item, bad({})), TypeError, "either"],
      [() => open(bad(new ArrayBuffer(512))), TypeError, "SharedArrayBuffer"],
      [
        () => open(new SharedArrayBuffer(3)),
        TypeError,
        "does not hold a queue",
      ],
      [() => open(queue.buffer.slice(0, 260)), TypeError, "capacity"],
      [() => open(later), TypeError, "version 1, got 2"],
      [
        () =>
          new SharedRowQueue(namedTypedTuple(["m"]), { buffer: queue.buffer }),
        TypeError,
        "rows must be",
      ],
      [() => queue.tryPush([1, 2]), RangeError, "takes 1 value,"],
      [() => queue.popSync({ timeout: NaN }), RangeError, "timeout"],
      [() => queue.popSync({ timeout: bad("1") }), TypeError, "timeout"],
      [() => queue.popSync(bad(5)), TypeError, "options"],
    ] as const
  ) assertThrows(call, Kind, cause);
  await assertRejects(
    () => queue.pop({ signal: bad(null) }),
    TypeError,
    "AbortSignal",
  );
  assertEquals(queue.size, 0);
});

Deno.test("SharedRowQueue refuses a bare signal in place of the options", async () => {
  const queue = new SharedRowQueue(Item, { capacity: 1 });
  const signal = new AbortController().signal as never;
  await assertRejects(() => queue.pop(signal), TypeError, "{ signal }");
  await assertRejects(() => queue.push([1], signal), TypeError, "{ signal }");
  assertEquals(queue.tryPop(), undefined);
});

Deno.test("SharedRowQueue leaves no timer behind when a call ends before its timeout", async () => {
  const pending = new Set<unknown>();
  const start = () => [...pending.add({})].at(-1);
  const stop = (timer: unknown) => pending.delete(timer);
  await withReplaced(
    globalThis,
    "setTimeout",
    start,
    () =>
      withReplaced(globalThis, "clearTimeout", stop, async () => {
        const [queue, other] = twoEnds(1);
        const controller = new AbortController();
        const served = queue.pop({ timeout: 60_000 });
        const aborted = queue.pop({
          timeout: 60_000,
          signal: controller.signal,
        });
        assertEquals(pending.size, 2);
        other.tryPush([1]);
        assertEquals([(await served)?.n, pending.size], [1, 1]);
        controller.abort();
        await assertRejects(() => aborted);
        assertEquals(pending.size, 0);
      }),
  );
});

Deno.test("an assertion leaves out a row that is overwritten while it is read", async () => {
  const [queue, other] = twoEnds(1);
  queue.tryPush([1]);
  const load = Atomics.load;
  let interrupted = false;
  // Another thread takes the row and reuses the slot, just after its stamp is read.
  const interrupting = (words: Int32Array, index: number) => {
    const word = load(words, index);
    if (index === 64 && !interrupted) {
      interrupted = true;
      other.tryPop();
      other.tryPush([2]);
    }
    return word;
  };
  await withReplaced(Atomics, "load", interrupting, () => {
    assertEquals<unknown>({ ...queue }, { $contents: [] });
  });
});

Deno.test("SharedRowQueue takes an option of undefined for one that is absent", () => {
  const open = (capacity?: number, buffer?: SharedArrayBuffer) =>
    new SharedRowQueue(Item, { capacity, buffer } as { capacity: number });
  const { buffer } = open(3);
  assertEquals(open(undefined, buffer).capacity, 3);
  assertThrows(() => open(), TypeError, "either");
  assertThrows(() => open(3, buffer), TypeError, "either");
});
