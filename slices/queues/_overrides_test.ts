import { inspect } from "node:util";
import { assertEquals, assertThrows } from "@std/assert";
import { Deque } from "./deque.ts";
import { PriorityQueue } from "./priority_queue.ts";

Deno.test("Deque's bulk pushes go through a subclass's pushBack() and pushFront()", () => {
  class Logged extends Deque<number> {
    readonly log: number[] = [];
    override pushBack(...items: number[]): number {
      this.log.push(...items);
      return super.pushBack(...items);
    }
    override pushFront(...items: number[]): number {
      this.log.push(...items.map((n) => -n));
      return super.pushFront(...items);
    }
  }
  const deque = new Logged([0], { maxSize: 4 });
  assertEquals(deque.pushBackAll([1, 2, 3, 4, 5]), 4);
  assertEquals(deque.pushFrontAll([6, 7]), 4);
  assertEquals(deque.log, [1, 2, 3, 4, 5, -7, -6]);
  assertEquals([...deque], [6, 7, 2, 3]);
});

Deno.test("Deque starts through a subclass's clear() and pushBack()", () => {
  class Summed extends Deque<number> {
    declare total: number;
    override clear(): void {
      super.clear();
      this.total = 0;
    }
    override pushBack(n: number): number {
      if (n < 0) throw new RangeError("negative");
      if (this.size === 2) this.total -= this.popFront()!;
      this.total += n;
      return super.pushBack(n);
    }
  }
  const deque = new Summed([1, 2, 3]);
  assertEquals([[...deque], deque.total], [[2, 3], 5]);
  assertThrows(() => new Summed([-1]), RangeError, "negative");
});

Deno.test("Deque starts with its items where pushBack() needs a field of the subclass", () => {
  class Counted extends Deque<number> {
    #count = 0;
    override pushBack(...items: number[]): number {
      super.pushBack(...items);
      return this.#count += items.length;
    }
  }
  const deque = new Counted([1, 2].values());
  assertEquals([deque.pushBack(3), [...deque]], [1, [1, 2, 3]]);
});

Deno.test("Deque shows no item twice to a subclass that overrides both forms of a push", () => {
  let count = 0;
  class Counted extends Deque<number> {
    override pushBack(...items: number[]): number {
      count += items.length;
      return super.pushBack(...items);
    }
    override pushBackAll(items: number[]): number {
      count += items.length;
      return super.pushBackAll(items);
    }
  }
  const deque = new Counted();
  deque.pushBack(1, 2);
  assertEquals([deque.pushBackAll([3, 4, 5]), count], [5, 5]);
});

Deno.test("a subclass of Deque may write pushBack() with pushBackAll()", () => {
  class Even extends Deque<number> {
    override pushBack(...items: number[]): number {
      return super.pushBackAll(items.filter((n) => n % 2 === 0));
    }
  }
  const deque = new Even();
  deque.pushBack(1, 2, 4);
  assertEquals([...deque], [2, 4]);
});

Deno.test("a subclass of Deque may have a maxSize of its own", () => {
  class Limited extends Deque<number> {
    maxSize = 1;
  }
  assertEquals(new Limited([1, 2]).pushBack(3), 3);
});

Deno.test("Deque is cloned through a subclass's toArray(), and printed through its iterator", () => {
  class Backward extends Deque<number> {
    override toArray(): number[] {
      return super.toArray().reverse();
    }
    override [Symbol.iterator](): IterableIterator<number> {
      return this.reversed();
    }
  }
  const deque = new Backward([1, 2]);
  assertEquals([...deque.clone()], [2, 1]);
  assertEquals(inspect(deque), "Deque(2) [ 2, 1 ]");
});

Deno.test("PriorityQueue is listed through a subclass's iterator", () => {
  class Odd extends PriorityQueue<number> {
    override *[Symbol.iterator](): IterableIterator<number> {
      for (const n of super[Symbol.iterator]()) if (n % 2) yield n;
    }
  }
  class OddByArray extends PriorityQueue<number> {
    override *[Symbol.iterator](): IterableIterator<number> {
      yield* this.toArray().filter((n) => n % 2);
    }
  }
  for (const queue of [new Odd([3, 2, 1]), new OddByArray([3, 2, 1])]) {
    assertEquals([queue.toArray(), queue.toJSON()], [[1, 3], [1, 3]]);
    assertEquals(inspect(queue), "PriorityQueue(3) [ 1, 3, <1 empty item> ]");
  }
});

Deno.test("PriorityQueue iterates through a subclass's clone(), which may iterate", () => {
  class Tens extends PriorityQueue<number> {
    override clone(): Tens {
      return new Tens(this);
    }
    override pop(): number | undefined {
      return 10 * super.pop()!;
    }
  }
  const queue = new Tens([2, 1]);
  assertEquals([[...queue], queue.size], [[10, 20], 2]);
});
