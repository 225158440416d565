import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { check, values } from "../../internal/_test_values.ts";
import { compare, desc } from "../../compare/mod.ts";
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
