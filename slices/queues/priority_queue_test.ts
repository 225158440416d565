import nodeAssert from "node:assert";
import { inspect } from "node:util";
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { collectTargets } from "../../internal/_test_gc.ts";
import { check, cyclic, Money, values } from "../../internal/_test_values.ts";
import {
  compare,
  desc,
  equals,
  nullsFirst,
  nullsLast,
} from "../../compare/mod.ts";
import { record } from "../../tuple/mod.ts";
import { bytesKeptBy } from "./_test_memory.ts";
import { PriorityQueue } from "./priority_queue.ts";

Deno.test("PriorityQueue behaves as a stably sorted array does", () => {
  const steps = fc.array(
    fc.option(fc.array(values, { maxLength: 3 }), {
      freq: 2,
    }),
    { maxLength: 60, size: "max" },
  );
  check(
    fc.property(steps, (steps) => {
      const queue = new PriorityQueue<{ key: unknown; id: number }>(null, {
        keyOf: (job) => job.key,
      });
      const model: { key: unknown; id: number }[] = [];
      let id = 0;
      for (const keys of steps) {
        if (keys === null) assertStrictEquals(queue.pop(), model.shift());
        else {
          const jobs = keys.map((key) => ({ key, id: id++ }));
          assertEquals(queue.push(...jobs), model.push(...jobs));
          model.sort((a, b) => compare(a.key, b.key));
        }
        assertStrictEquals(queue.peek(), model[0]);
        assertEquals(queue.isEmpty(), model.length === 0);
      }
      assertEquals([...queue].map((job) => job.id), model.map((job) => job.id));
      assertEquals(queue.size, model.length);
    }),
    150,
  );
});

Deno.test("PriorityQueue stays as it was whenever a comparison throws", () => {
  const numbers = fc.array(fc.nat(20), { maxLength: 30, size: "max" });
  check(fc.property(numbers, numbers, fc.nat(30), (first, more, allowed) => {
    let left = Infinity;
    const queue = new PriorityQueue(first, {
      compare(a, b) {
        if (left-- <= 0) throw new Error("broken");
        return a - b;
      },
    });
    const model = first.toSorted(compare);
    left = allowed;
    try {
      queue.pushAll(more);
      model.push(...more);
      model.sort(compare);
      while (queue.pop() !== undefined) model.shift();
    } catch (error) {
      assertEquals((error as Error).message, "broken");
    }
    left = Infinity;
    assertEquals(queue.toArray(), model);
  }));
});

Deno.test("PriorityQueue orders tuples, NaN and descending keys", () => {
  assertEquals([...new PriorityQueue([[10], [9]])], [[9], [10]]);
  assertEquals([...new PriorityQueue([3, NaN, 1])], [1, 3, NaN]);
  assertEquals([...new PriorityQueue([1, 3, 2], { keyOf: desc })], [3, 2, 1]);
});

Deno.test("PriorityQueue.clone() is independent and keeps ties in turn", () => {
  const queue = new PriorityQueue(["b", "a"], { keyOf: (s) => s.length });
  const copy = queue.clone();
  queue.clear();
  copy.push("c");
  assertEquals(queue.size, 0);
  assertEquals(JSON.stringify(copy), '["b","a","c"]');
  assertEquals(Deno.inspect(copy), 'PriorityQueue(3) [ "b", "a", "c" ]');
});

Deno.test("PriorityQueue takes 500,000 items", () => {
  const queue = new PriorityQueue(Array.from({ length: 5e5 }, (_, i) => i));
  assertEquals([queue.pop(), queue.pop(), queue.size], [0, 1, 499_998]);
});

Deno.test("PriorityQueue refuses bad input", () => {
  const bad = [null, compare, { keyOf: 1 }, { compare: 1 }, {
    keyOf: desc,
    compare,
  }, { compare: () => true }];
  for (const options of bad as never[]) {
    assertThrows(() => new PriorityQueue([1, 2], options), TypeError, "Cannot");
  }
  assertThrows(() => new PriorityQueue(3 as never), TypeError, "Cannot");
  assertThrows(() => new PriorityQueue([{}, {}]), TypeError, "Cannot compare");
});

Deno.test("PriorityQueue keeps the order of compare() on keys that begin with numbers, through removals", () => {
  const number = fc.constantFrom(
    -Infinity,
    -1,
    -0,
    0,
    1,
    2,
    2.5,
    Infinity,
    NaN,
  );
  const cell = fc.oneof(
    { weight: 6, arbitrary: number },
    { weight: 2, arbitrary: number.map((n) => new Date(n)) },
    { weight: 1, arbitrary: fc.constantFrom(null, undefined, "a", [1]) },
  );
  const wrap = fc.constantFrom<(x: unknown) => unknown>(
    (x) => x,
    (x) => x,
    desc,
    nullsFirst,
    (x) => nullsLast(desc(x)),
  );
  const keys = fc.tuple(wrap, wrap).chain(([first, second]) => {
    const parts = fc.tuple(cell.map(first), cell.map(second), fc.nat(1));
    const key = fc.tuple(parts, fc.nat(5)).map(([all, length]) =>
      length === 5 && first(0) === 0 ? all[0] : all.slice(0, length)
    );
    const steps = (key: fc.Arbitrary<unknown>) =>
      fc.array(fc.tuple(fc.nat(9), key), { maxLength: 150, size: "max" });
    return fc.oneof(steps(key), steps(cell.map(first)));
  });
  check(
    fc.property(keys, (steps) => {
      // Equal items have different keys, which only the item's identity shows.
      const keyOf = new Map<number[], unknown>();
      const queue = new PriorityQueue<number[]>(null, {
        keyOf: (item) => keyOf.get(item),
      });
      let model: number[][] = [];
      steps.forEach(([op, key], i) => {
        const item = [i % 7];
        if (op === 0) assertStrictEquals(queue.pop(), model.shift());
        else if (op === 1) {
          const at = model.findIndex((other) => equals(other, item));
          assertEquals(queue.remove(item), at >= 0);
          if (at >= 0) model.splice(at, 1);
        } else if (op === 2 && i % 3 === 0) {
          const rest = model.filter(([n]) => n !== item[0]);
          const removed = queue.removeWhere(([n]) => n === item[0]);
          assertEquals(removed, model.length - rest.length);
          model = rest;
        } else {
          keyOf.set(item, key);
          queue.push(item);
          model.push(item);
          model.sort((a, b) => compare(keyOf.get(a), keyOf.get(b)));
        }
        assertStrictEquals(queue.peek(), model[0]);
      });
      assertEquals(queue.size, model.length);
      for (const item of model) assertStrictEquals(queue.pop(), item);
    }),
    200,
  );
});

Deno.test("PriorityQueue gives [priority, job] in turn when priorities tie", () => {
  const jobs: ((id: number) => unknown)[] = [
    (id) => ({ id }),
    (id) => record({ id }),
    (id) => () => id,
    (id) => new Map([[id, id]]),
    (id) => [{ id }, -id],
    (id) => desc({ id }),
  ];
  const shapes: ((priority: number, job: unknown, id: number) => unknown)[] = [
    (priority, job) => [priority, job],
    (priority, job) => [`p${priority}`, job],
    (priority, job, id) => [priority, 0, job, -id],
    (priority, job) => desc([-priority, job]),
  ];
  check(
    fc.property(
      fc.array(fc.nat(3), { maxLength: 40, size: "max" }),
      fc.constantFrom(...jobs),
      fc.constantFrom(...shapes),
      (priorities, job, shape) => {
        const items = priorities.map((p, id) => shape(p, job(id), id));
        const queue = new PriorityQueue(items);
        const ids = [...priorities.keys()]
          .sort((a, b) => priorities[a]! - priorities[b]!);
        for (const id of ids) assertStrictEquals(queue.pop(), items[id]);
      },
    ),
  );
});

Deno.test("PriorityQueue goes by a later part wherever that has an order", () => {
  const job = {};
  const orders = [
    [[1, "a"], [1, "b"]],
    [[1, new Money(1)], [1, new Money(2)]],
    [[1, job, 1], [1, job, 2]],
    [[1, 5], [1, new Date(0)]],
  ];
  for (const [first, second] of orders) {
    assertStrictEquals(new PriorityQueue([second, first]).pop(), first);
  }
});

Deno.test("PriorityQueue refuses a first part with no order, and goes on as it was", () => {
  for (const make of [() => ({}), () => [{}, 1], () => desc([[{}], 1])]) {
    const queue = new PriorityQueue<unknown>([make()]);
    assertThrows(
      () => queue.push(make()),
      TypeError,
      "Use a tuple of the fields",
    );
    assertEquals([queue.size, queue.pop(), queue.pop()], [
      1,
      make(),
      undefined,
    ]);
  }
});

Deno.test("PriorityQueue can be emptied of items that never met when they were pushed", () => {
  const items = [null, new Money(1), 5, undefined];
  const queue = new PriorityQueue<unknown>(items);
  for (const item of items) assertStrictEquals(queue.pop(), item);
});

Deno.test("PriorityQueue can be printed, mended and cleared when comparing throws", () => {
  const [a, b] = [[2, cyclic()], [2, cyclic()]];
  const queue = new PriorityQueue<unknown[]>([[1], a, b, [3]]);
  assertThrows(() => queue.pop(), RangeError, "contains itself");
  assert(inspect(queue).startsWith("PriorityQueue(4) ["));
  assertEquals(Object.values(queue), [[[1], a, b, [3]]]);
  assertEquals(queue.removeWhere((item) => item === a), 1);
  assertEquals(queue.toArray(), [[1], b, [3]]);
  queue.clear();
  assertEquals([queue.size, queue.push([0]), queue.pop()], [0, 1, [0]]);
});

Deno.test("PriorityQueue.removeWhere() changes nothing if its test fails or meddles", () => {
  const queue = new PriorityQueue([1, 2, 3]);
  const failing = (n: number) => n < 3 || BigInt(0.5);
  assertThrows(() => queue.removeWhere(failing), RangeError);
  assertThrows(() => queue.removeWhere(null as never), TypeError, "Cannot");
  assertEquals([...queue], [1, 2, 3]);
  const meddlers = [
    () => queue.push(queue.pop()!),
    () => queue.pop(),
    () => queue.clear(),
  ];
  for (const meddle of meddlers) {
    queue.push(1);
    assertThrows(
      () => queue.removeWhere(meddle),
      TypeError,
      "changed the queue",
    );
  }
});

Deno.test("PriorityQueue.remove() refuses a test, but takes a function that may be an item", () => {
  const isOdd = (n: number) => n % 2 === 1;
  const queue = new PriorityQueue<unknown>([1], { keyOf: () => 0 });
  assertThrows(() => queue.remove(isOdd), TypeError, "removeWhere");
  queue.push(isOdd);
  assertEquals([queue.remove(Math.abs), queue.remove(isOdd)], [false, true]);
  assertEquals([queue.pop(), queue.remove(isOdd)], [1, false]);
});

Deno.test("PriorityQueue takes Infinity with a comparator that subtracts", () => {
  const queue = new PriorityQueue([Infinity, 1, Infinity, -Infinity], {
    compare: (a, b) => b - a,
  });
  assertEquals([...queue.clone()], [Infinity, Infinity, 1, -Infinity]);
});

Deno.test("PriorityQueue keeps its order as it grows, shrinks and grows again", () => {
  const numbers = Array.from({ length: 5000 }, (_, i) => i * 7919 % 5000);
  const queue = new PriorityQueue<number>();
  for (let round = 0; round < 2; round++) {
    queue.pushAll(numbers);
    for (let n = 0; n < 5000; n++) assert(queue.pop() === n);
  }
});

Deno.test("PriorityQueue releases the items and keys that left it", async () => {
  const refs: WeakRef<object>[] = [];
  const watched = <T extends object>(x: T) => (refs.push(new WeakRef(x)), x);
  const queues = [0, 1].map(() =>
    new PriorityQueue([1, 2].map((n) => watched({ n })), {
      keyOf: ({ n }) => watched([n]),
    })
  );
  while (queues[0]!.pop());
  queues[1]!.removeWhere(({ n }) => n === 1);
  queues[1]!.pop();
  await collectTargets(refs);
  assertEquals(refs.filter((ref) => ref.deref()), []);
  assertEquals(queues.map((queue) => queue.size), [0, 0]);
});

Deno.test("PriorityQueues are equal to assertions when their items are, whatever their history", () => {
  const used = new PriorityQueue([9, 3, 0, 1, 2]);
  used.pop();
  used.remove(9);
  assertEquals(Object.keys(used), ["$contents"]);
  nodeAssert.deepStrictEqual(used, new PriorityQueue([1, 2, 3]));
  nodeAssert.notDeepEqual(used, new PriorityQueue([1, 2, 4]));
  nodeAssert.notDeepEqual(used, new PriorityQueue([1, 2, 3], { keyOf: desc }));
});

Deno.test("PriorityQueue takes two desc() for none", () => {
  const keyOf = (n: number) => [desc(nullsLast(desc(n)))];
  assertEquals([...new PriorityQueue([2, 3, 1], { keyOf })], [1, 2, 3]);
});

Deno.test("PriorityQueue gives back its memory as it empties, by any way out", async () => {
  const ways: ((queue: PriorityQueue<number[]>) => void)[] = [
    (queue) => {
      while (queue.size > 10) queue.pop();
    },
    (queue) => queue.removeWhere(([, i]) => i! >= 10),
  ];
  for (const empty of ways) {
    const bytes = await bytesKeptBy(() => {
      const queue = new PriorityQueue<number[]>();
      for (let i = 0; i < 200_000; i++) queue.push([i % 1000, i]);
      empty(queue);
      assertEquals(queue.size, 10);
      return queue;
    });
    assert(bytes < 1e6, `${bytes} bytes`);
  }
});

Deno.test("PriorityQueue is right when keyOf fills and returns one object each time", () => {
  const array: unknown[] = [];
  const fill = (n: number) => (array[0] = `k${n}`, array);
  const [date, bytes, typed] = [
    new Date(0),
    new Uint8Array(40),
    new Float64Array(2),
  ];
  const keyOfs = [
    fill,
    (n: number) => ["a", fill(n)],
    (n: number) => nullsLast(desc(fill(9 - n))),
    (n: number) => (date.setTime(n), ["a", date]),
    (n: number) => bytes.fill(n),
    (n: number) => typed.fill(n),
  ];
  for (const keyOf of keyOfs) {
    const queue = new PriorityQueue([5, 2, 8, 1], { keyOf });
    for (const n of [7, 0, 3]) queue.push(n);
    assertEquals([...queue], [0, 1, 2, 3, 5, 7, 8]);
  }
});

Deno.test("PriorityQueue does not walk the load that a key carries", () => {
  let reads = 0;
  const counted = (items: unknown[]) =>
    new Proxy(items, { get: (...args) => (reads++, Reflect.get(...args)) });
  const grid = counted(new Array(1000).fill(0));
  const queue = new PriorityQueue<{ cost: number; path: unknown[] }>(null, {
    keyOf: ({ cost, path }) => [cost, grid, path],
  });
  let path: unknown[] = [];
  for (let cost = 0; cost < 2000; cost++) {
    path = counted([cost, path]);
    queue.push({ cost, path });
  }
  assert(reads < 2000 * 30, `${reads} reads`);
  assertEquals(queue.pop()!.cost, 0);
});

Deno.test("Object.assign() leaves a PriorityQueue as it is", () => {
  const queue = new PriorityQueue([1]);
  assertEquals([...Object.assign(queue, new PriorityQueue([2, 3]))], [1]);
});

Deno.test("PriorityQueue.from() infers readonly tuples, and no literals", () => {
  const queue = PriorityQueue.from([[1, "b"], [2, "a"]], {
    keyOf: ([, name]) => name,
  });
  expectTypeOf(queue).toEqualTypeOf<PriorityQueue<readonly [number, string]>>();
  assertEquals([...queue], [[2, "a"], [1, "b"]]);
  // @ts-expect-error: the parts are swapped
  queue.remove(["a", 2]);

  expectTypeOf(PriorityQueue.from([[1, [2, true], { tags: ["a"] }]]).pop()!)
    .toEqualTypeOf<
      readonly [number, readonly [number, boolean], { tags: string[] }]
    >();
  const declared: [size: "s" | "m", sold: number[]][] = [];
  expectTypeOf(PriorityQueue.from(declared).toArray())
    .toEqualTypeOf<(readonly ["s" | "m", number[]])[]>();
  expectTypeOf(PriorityQueue.from([1], { compare: (a, b) => b - a }))
    .toEqualTypeOf<PriorityQueue<number>>();
  const generic = <T>(items: T[]): PriorityQueue<T> =>
    PriorityQueue.from(items);
  assertEquals([generic(["a"]).pop(), PriorityQueue.from(null).size], ["a", 0]);
  expectTypeOf(new PriorityQueue([[1, "a"]]).toArray())
    .toEqualTypeOf<(string | number)[][]>();
});

Deno.test("a subclass of PriorityQueue may have a static from() of its own", () => {
  class Numbers extends PriorityQueue<number> {
    static override from(items: number[]): Numbers {
      return new Numbers(items);
    }
  }
  class Greatest<T> extends PriorityQueue<T> {
    static override from<T>(items: Iterable<T>): Greatest<T> {
      return new Greatest(items, { keyOf: desc });
    }
  }
  assertEquals([Numbers.from([1, 2]).pop(), Greatest.from([1, 2]).pop()], [
    1,
    2,
  ]);
});
