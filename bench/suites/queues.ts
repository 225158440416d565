import Denque from "denque";
import TinyQueue from "tinyqueue";
import {
  compare,
  Deque,
  PriorityQueue,
  seq,
  unique,
  windows,
} from "../../mod.ts";
import { type Case, seeded } from "../case.ts";

/** The methods under one set of names. Each process sees only one contender. */
interface Ends<Q> {
  make(): Q;
  pushBack(queue: Q, item: unknown): unknown;
  pushFront(queue: Q, item: unknown): unknown;
  popBack(queue: Q): unknown;
  popFront(queue: Q): unknown;
  at(queue: Q, index: number): unknown;
}

const ours: Ends<Deque<unknown>> = {
  make: () => new Deque(),
  pushBack: (queue, item) => queue.pushBack(item),
  pushFront: (queue, item) => queue.pushFront(item),
  popBack: (queue) => queue.popBack(),
  popFront: (queue) => queue.popFront(),
  at: (queue, index) => queue.at(index),
};

const denque: Ends<Denque<unknown>> = {
  make: () => new Denque(),
  pushBack: (queue, item) => queue.push(item),
  pushFront: (queue, item) => queue.unshift(item),
  popBack: (queue) => queue.pop(),
  popFront: (queue) => queue.shift(),
  at: (queue, index) => queue.peekAt(index),
};

function warmed<Q>(ends: Ends<Q>): Ends<Q> {
  for (const item of [1, 0.5, "a", [1], {}]) {
    const queue = ends.make();
    for (let i = 0; i < 500; i++) {
      ends.pushBack(queue, item);
      ends.pushFront(queue, item);
      ends.at(queue, i);
    }
    while (ends.popBack(queue)) ends.popFront(queue);
  }
  return ends;
}

function dequeCase(
  name: string,
  items: number,
  work: <Q>(ends: Ends<Q>, count: number) => number,
): Case {
  const contender = <Q>(ends: Ends<Q>) => () => {
    warmed(ends);
    return () => work(ends, items);
  };
  return {
    name: `${name}, ${items.toLocaleString("en")} items`,
    items,
    contenders: { "tuplekit": contender(ours), "denque": contender(denque) },
  };
}

function fillAndDrain<Q>(ends: Ends<Q>, count: number): number {
  const queue = ends.make();
  let sum = 0;
  for (let i = 0; i < count; i++) ends.pushBack(queue, i);
  for (let i = 0; i < count; i++) sum ^= i + (ends.popFront(queue) as number);
  return sum;
}

function steady<Q>(ends: Ends<Q>, count: number): number {
  const queue = ends.make();
  let sum = 0;
  for (let i = 0; i < 1000; i++) ends.pushBack(queue, i);
  for (let i = 0; i < count; i++) {
    ends.pushBack(queue, i);
    sum ^= i + (ends.popFront(queue) as number);
  }
  return sum;
}

function bothEnds<Q>(ends: Ends<Q>, count: number): number {
  const queue = ends.make();
  let sum = 0;
  for (let i = 0; i < count; i++) ends.pushFront(queue, i);
  for (let i = 0; i < count; i++) sum ^= i + (ends.at(queue, i) as number) * 3;
  for (let i = 0; i < count; i++) sum ^= i + (ends.popBack(queue) as number);
  return sum;
}

function priorityCase(items: number): Case {
  const pairs = () => {
    const random = seeded(1);
    return Array.from({ length: items }, (_, i) => [random() * 1000 | 0, i]);
  };
  return {
    name: `order pairs by priority, ${items.toLocaleString("en")} items`,
    items,
    contenders: {
      "tuplekit": () => {
        new PriorityQueue([1, "a", [0.5], null, 2n]).toArray();
        const jobs = pairs();
        return () => {
          const queue = new PriorityQueue<number[]>();
          for (const job of jobs) queue.push(job);
          return jobs.map(() => queue.pop());
        };
      },
      "one sort of them all": () => {
        const jobs = pairs();
        return () => jobs.toSorted(compare);
      },
    },
  };
}

interface Heap {
  push(item: number[]): unknown;
  pop(): number[] | undefined;
}

/** The work gives a sum that depends on the order in which the tuples left. */
function heapCase(
  name: string,
  items: number,
  work: (heap: Heap, random: () => number, count: number) => number,
): Case {
  const byHand = (a: number[], b: number[]) => a[0]! - b[0]! || a[1]! - b[1]!;
  return {
    name,
    items,
    contenders: {
      "tuplekit": () => {
        new PriorityQueue([1, "a", [0.5], null, 2n]).toArray();
        return () => work(new PriorityQueue<number[]>(), seeded(3), items);
      },
      "tinyqueue": () => () =>
        work(new TinyQueue<number[]>([], byHand), seeded(3), items),
    },
  };
}

/** Each priority is shared by about a hundred jobs. */
function pushAllPopAll(
  heap: Heap,
  random: () => number,
  count: number,
): number {
  for (let i = 0; i < count; i++) heap.push([random() * count / 100 | 0, i]);
  let sum = 0;
  for (let i = 0; i < count; i++) sum = sum * 31 + heap.pop()![1]! | 0;
  return sum;
}

/** Each event that leaves schedules a later one, and 5,000 are always waiting. */
function simulate(heap: Heap, random: () => number, count: number): number {
  for (let id = 0; id < 5000; id++) heap.push([random(), id]);
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const event = heap.pop()!;
    heap.push([event[0]! + random(), event[1]!]);
    sum = sum * 31 + event[1]! | 0;
  }
  return sum;
}

function chainCase(items: number): Case {
  const digits = () => {
    const random = seeded(2);
    return Array.from({ length: items }, () => random() * 100 | 0);
  };
  return {
    name: `distinct neighbours, ${items.toLocaleString("en")} items`,
    items,
    contenders: {
      "tuplekit seq": () => {
        const input = digits();
        return () => seq(input).windows(2).unique().toArray();
      },
      "tuplekit eager": () => {
        const input = digits();
        return () => unique(windows(input, 2));
      },
    },
  };
}

export const cases: Case[] = [
  dequeCase("deque: fill and drain", 100_000, fillAndDrain),
  dequeCase("deque: fill and drain", 1_000_000, fillAndDrain),
  dequeCase("deque: pass through a queue of 1,000", 1_000_000, steady),
  dequeCase("deque: push in front, index, pop behind", 100_000, bothEnds),
  priorityCase(100_000),
  priorityCase(1_000_000),
  heapCase("heap: fill and drain, with ties", 100_000, pushAllPopAll),
  heapCase("heap: simulate events", 100_000, simulate),
  chainCase(100_000),
  chainCase(1_000_000),
];
