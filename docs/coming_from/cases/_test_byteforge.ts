import type { Deque } from "../../../mod.ts";
import { type Cases, via } from "../_test_examples.ts";

const items = [1, 2, 3, 4];
const isEven = (n: number) => n % 2 === 0;
const add = (a: number, b: number) => a + b;
const hasRoomFor = (count: number) =>
  via((deque: Deque<never>) => [deque.size, deque.capacity >= count], [
    0,
    true,
  ]);

const module = "data:text/javascript,export const square = (n) => n * n;" +
  "export const isBig = ([, n]) => n > 2;";
const fn = { module, export: "square" };
const test = { module, export: "isBig" };
const map = new Map([["a", -2], ["b", 3]]);

export const byteforge: Cases = {
  "New": [
    [{ capacity: undefined }, hasRoomFor(8)],
    [{ capacity: 1000 }, hasRoomFor(1000)],
    [{ capacity: 0 }, hasRoomFor(0)],
  ],
  "FromSlice": [[{ items }, items], [{ items: [] }, []]],
  "slices.Map, slices.Filter": [
    [{ items, fn: String, test: isEven }, ["1", "2", "3", "4"], [2, 4]],
    [{ items: [], fn: String, test: isEven }, [], []],
  ],
  "Reduce": [
    [{ items, fn: add, initial: 0 }, 10],
    [{ items: [], fn: add, initial: -1 }, -1],
  ],
  "Parallel Map, of a map": [
    [{ map, fn }, [["a", 4], ["b", 9]]],
    [{ map: new Map(), fn }, []],
  ],
  "Parallel Filter, of a map": [
    [{ map, test }, [["b", 3]]],
    [{ map: new Map(), test }, []],
  ],
};
