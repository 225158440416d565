import nodeAssert from "node:assert";
import { inspect } from "node:util";
import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { collectTargets } from "../../internal/_test_gc.ts";
import { INSPECT } from "../../internal/_inspect.ts";
import { secondCopy } from "../../internal/_test_second_copy.ts";
import { check } from "../../internal/_test_values.ts";
import * as ours from "../../compare/mod.ts";
import { TupleSet } from "../../keyed/hash/tuple_set.ts";
import { bytesKeptBy } from "./_test_memory.ts";
import { Deque } from "./deque.ts";

Deno.test("Deque behaves as an array does, under any operations", () => {
  const step = fc.tuple(
    fc.nat(11),
    fc.array(fc.oneof(fc.nat(9), fc.constant(undefined), fc.constant([1]))),
    fc.integer({ min: -12, max: 12 }),
  );
  const steps = fc.array(step, { maxLength: 80, size: "max" });
  check(
    fc.property(fc.nat(9), steps, (capacity, steps) => {
      let deque = new Deque<unknown>(null, { capacity });
      const model: unknown[] = [];
      for (const [op, items, i] of steps) {
        if (op === 0) assertEquals(deque.pushBack(i), model.push(i));
        else if (op === 1) assertEquals(deque.pushFront(i), model.unshift(i));
        else if (op === 2) {
          assertEquals(deque.pushBack(...items), model.push(...items));
        } else if (op === 3) {
          assertEquals(deque.pushFront(...items), model.unshift(...items));
        } else if (op < 7) assertEquals(deque.popFront(), model.shift());
        else if (op < 10) assertEquals(deque.popBack(), model.pop());
        else if (op === 11 && i > 6) {
          deque.clear();
          model.length = 0;
        } else if (op === 11) deque = deque.clone();
        else if (i >= -model.length && i < model.length) {
          deque.set(i, "set");
          model.splice(i, 1, "set");
        } else assertThrows(() => deque.set(i, 0), RangeError, "Cannot set");
        assertEquals(
          [deque.size, deque.isEmpty(), deque.at(i)],
          [model.length, model.length === 0, model.at(i)],
        );
        assertEquals([deque.peekFront(), deque.peekBack()], [
          model[0],
          model.at(-1),
        ]);
        assertEquals(deque.toArray(), model);
      }
      assertEquals([...deque], model);
      assertEquals([...deque.reversed()], model.toReversed());
    }),
    150,
  );
});

Deno.test("Deque with a maxSize drops from the other end, by every way in", () => {
  const steps = fc.array(
    fc.tuple(fc.nat(9), fc.array(fc.nat(), { maxLength: 25 })),
    {
      maxLength: 60,
      size: "max",
    },
  );
  const start = fc.tuple(
    fc.nat(17),
    fc.nat(20),
    fc.array(fc.nat(), { size: "medium" }),
  );
  check(fc.property(start, steps, ([maxSize, capacity, first], steps) => {
    const lastOf = (items: number[]) =>
      items.slice(Math.max(0, items.length - maxSize));
    let deque = new Deque(first.values(), { maxSize, capacity });
    let model = lastOf(first);
    for (const [op, many] of steps) {
      const items = op % 3 === 0 ? [many.length] : many;
      if (op < 3) {
        model = lastOf([...model, ...items]);
        const size = op === 2
          ? deque.pushBackAll(items.values())
          : deque.pushBack(...items);
        assertEquals(size, model.length);
      } else if (op < 6) {
        model = [...items, ...model].slice(0, maxSize);
        const size = op === 5
          ? deque.pushFrontAll(items.values())
          : deque.pushFront(...items);
        assertEquals(size, model.length);
      } else if (op === 6) assertEquals(deque.popFront(), model.shift());
      else if (op === 7) assertEquals(deque.popBack(), model.pop());
      else if (op === 8) deque = deque.clone();
      else {
        deque.clear();
        model = [];
      }
      assertEquals([...deque], model);
      assertEquals([deque.peekFront(), deque.peekBack()], [
        model[0],
        model.at(-1),
      ]);
    }
  }));
});

Deno.test("Deque with a maxSize holds no more than that of a long source", async () => {
  function* numbers() {
    for (let n = 0; n < 500_000; n++) yield n;
  }
  const bytes = await bytesKeptBy(() => {
    const deque = new Deque(numbers(), { maxSize: 3 });
    assertEquals([...deque], [499_997, 499_998, 499_999]);
    deque.pushFrontAll(numbers());
    assertEquals([[...deque], deque.capacity], [[0, 1, 2], 8]);
    return deque;
  });
  assert(bytes < 1e6, `${bytes} bytes`);
});

Deno.test("Deque takes a whole number for its maxSize, or no limit", () => {
  for (const maxSize of [undefined, null as never, Infinity, 2 ** 40]) {
    const deque = new Deque(new Array(99), { maxSize });
    assertEquals(deque.pushBack(0), 100);
  }
  for (const maxSize of [-1, NaN, 1.5]) {
    assertThrows(() => new Deque([], { maxSize }), RangeError, "maxSize");
  }
  const text = { maxSize: "3" as never };
  assertThrows(() => new Deque([], text), TypeError, "maxSize");
});

Deno.test("Deque takes 500,000 items and shrinks as they leave by either end", () => {
  const items = Array.from({ length: 250_000 }, (_, i) => i);
  for (const capacity of [8, 8192]) {
    const deque = new Deque<number>(null, { capacity });
    deque.pushBackAll(items);
    assertEquals(deque.pushFrontAll(items), 500_000);
    for (const item of items) assert(deque.popFront() === item);
    for (let i = 0; i < 125_000; i++) {
      assert(deque.popFront() === i && deque.popBack() === 249_999 - i);
    }
    assert(deque.capacity >= capacity);
    assert(deque.capacity <= Math.max(capacity, 1024));
  }
});

Deno.test("Deque iteration keeps its place while the ends change", () => {
  const deque = new Deque([1, 2, 3]);
  const seen: number[] = [];
  for (const item of deque) {
    seen.push(item);
    deque.popFront();
    if (item === 1) deque.popFront();
    if (item === 3) deque.pushBack(4);
  }
  assertEquals(seen, [1, 3, 4]);

  deque.pushBack(5, 6);
  for (const item of deque) deque.pushFront(item);
  for (const item of deque.reversed()) seen.push(item, deque.popBack()!);
  assertEquals(seen.slice(3), [6, 6, 5, 5, 5, 5, 6, 6]);
});

Deno.test("Deque releases popped, dropped and cleared items", async () => {
  const popped = new Deque([{}, {}]);
  const cleared = new Deque([{}]);
  const full = new Deque([{}, {}], { maxSize: 2 });
  const refs = [...popped, ...cleared, ...full].map((item) =>
    new WeakRef(item)
  );
  full.pushBack(1);
  full.pushBack(2);
  popped.popFront();
  popped.popBack();
  cleared.clear();
  await collectTargets(refs);
  assertEquals(refs.filter((ref) => ref.deref()), []);
  assertEquals([popped.size, cleared.size, full.size], [0, 0, 2]);
});

Deno.test("Deque.equals() goes by value, and a clone is independent", () => {
  const deque = new Deque<unknown>([[1, NaN]]);
  const copy = deque.clone();
  assert(deque.equals(new Deque([[1, NaN]])));
  assertEquals(new TupleSet([deque, copy]).size, 1);
  copy.set(0, 2);
  for (const other of [copy, null, 1, [[1, NaN]]]) assert(!deque.equals(other));
  copy.set(0, copy);
  deque.set(0, deque);
  assertThrows(() => deque.equals(copy), RangeError, "contains itself");
});

Deno.test("Deque prints its items", () => {
  const deque = new Deque<unknown>([1, 2]);
  assertEquals(JSON.stringify(deque), "[1,2]");
  assertEquals(inspect([deque], { depth: 0 }), "[ [Deque] ]");
  assertEquals(
    inspect(deque, { maxArrayLength: 1 }),
    "Deque(2) [ 1, ... 1 more item ]",
  );
  deque.pushBack(deque);
  assertEquals(Deno.inspect(deque), "Deque(3) [ 1, 2, [Circular] ]");
});

Deno.test("Deque refuses bad input and stays as it was", () => {
  const deque = new Deque([1]);
  function* failing() {
    yield 2;
    throw new Error("broken");
  }
  assertThrows(() => deque.pushBackAll(failing()), Error, "broken");
  const full = new Deque([1], { maxSize: 1 });
  assertThrows(() => full.pushBackAll(failing()), Error, "broken");
  assertEquals([...full], [1]);
  assertThrows(() => deque.pushFrontAll(null as never), TypeError, "Cannot");
  assertThrows(() => deque.at(0.5), RangeError, "Cannot");
  assertThrows(() => deque.at("0" as never), TypeError, "Cannot");
  assertThrows(() => new Deque(5 as never), TypeError, "Cannot");
  assertThrows(() => new Deque([], 5 as never), TypeError, "Cannot");
  for (const capacity of [-1, NaN, 1.5, 1e9]) {
    assertThrows(() => new Deque([], { capacity }), RangeError, "Cannot");
  }
  assertEquals([...deque], [1]);
});

Deno.test("Deque prints where the hook gets no third argument, as in Vitest", () => {
  const deque = new Deque([1, 2]);
  const print = (options: object) =>
    Reflect.get(deque, INSPECT).call(deque, 2, options);
  assertEquals(print({ inspect: JSON.stringify }), "Deque(2) [1,2]");
  assertEquals(print({}), "Deque(2) [ ... ]");
});

Deno.test("Deques are equal to assertions when their items are, whatever their history", () => {
  const used = new Deque([0, 2, 3], { capacity: 4 });
  used.popFront();
  used.pushBack(4, 5);
  assertEquals(Object.keys(used), ["$contents"]);
  nodeAssert.deepStrictEqual(used, new Deque([2, 3, 4, 5]));
  nodeAssert.notDeepEqual(used, new Deque([2, 3, 5, 4]));
});

Deno.test("a Deque of another copy of the package is equal, and the same key", async () => {
  // A query makes the runtime load the file again, and so gives another class.
  const other: { Deque: typeof Deque } = await import(
    import.meta.resolve("./deque.ts?copy")
  );
  const [a, b] = [new Deque([[1], 2]), new other.Deque([[1], 2])];
  assert(other.Deque !== Deque);
  assert(a.equals(b) && b.equals(a) && ours.equals(a, b));
  assert(!a.equals(new other.Deque([[1], 3])));
  assertEquals(new TupleSet([a, b]).size, 1);

  // The items are hashed with the seed of the copy that asks.
  const [theirs] = await secondCopy<[typeof ours]>("compare/mod.ts");
  const standIn = { equals: () => true, hashCode: () => theirs.hash([[1], 2]) };
  assertEquals(theirs.hash(a), theirs.hash(standIn));
});

Deno.test("Deque does not call a subclass's methods behind its back", () => {
  class Doubling extends Deque<number> {
    readonly #factor = 2;
    override pushBack(...items: number[]): number {
      return super.pushBack(...items.map((n) => n * this.#factor));
    }
    override pushFront(...items: number[]): number {
      return super.pushFront(...items.map((n) => n * this.#factor));
    }
    override clear(): void {
      super.clear();
      super.pushBack(this.#factor);
    }
  }
  const deque = new Doubling([0]);
  deque.pushBack(1, 2);
  deque.pushFront(3, 4);
  assertEquals([...deque], [6, 8, 0, 2, 4]);
});

Deno.test("Deque.clear() goes back to the starting capacity", () => {
  const deque = new Deque([1, 2, 3], { capacity: 2 });
  deque.clear();
  assertEquals([deque.capacity, deque.size, deque.peekBack()], [
    2,
    0,
    undefined,
  ]);
});

Deno.test("structuredClone() takes a Deque's items as it takes an array's", () => {
  assertEquals<unknown>(structuredClone(new Deque([1, 2])), {
    $contents: [1, 2],
  });
  assertThrows(() => structuredClone(new Deque([() => 1])), DOMException);
});

Deno.test("Object.assign() leaves a Deque as it is", () => {
  assertEquals([...Object.assign(new Deque([1]), new Deque([2, 3]))], [1]);
});
