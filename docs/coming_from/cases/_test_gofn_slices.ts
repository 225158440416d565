import { type Cases, leaves, via } from "../_test_examples.ts";

const items = [1, 2, 3];
const ones = [1, 2, 1, 3, 1];
const same = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();
const spliced = (left: number[], deleted: number[]) =>
  via((gone, { items }: { items: [] }) => [items, gone], [left, deleted]);

export const gofnSlices: Cases = {
  "EqualBy": [
    [{ a: ["one", "TWO"], b: ["ONE", "two"], same }, true],
    [{ a: ["one", "TWO"], b: ["two", "ONE"], same }, false],
    [{ a: ["one"], b: [], same }, false],
    [{ a: [], b: [], same }, true],
  ],
  "RemoveAt": [
    [{ items, index: 1 }, leaves(1, 3)],
    [{ items, index: -1 }, leaves(1, 2)],
  ],
  "Sort": [
    [{ items: [1, 3, 2] }, leaves(1, 2, 3)],
    [{ items: [10, -1, 9, -20] }, leaves(-20, -1, 9, 10)],
  ],
  "SortDesc": [
    [{ items: [1, 3, 2] }, leaves(3, 2, 1)],
    [{ items: [9n, -1n, 10n] }, leaves(10n, 9n, -1n)],
  ],
  "IsSorted, IsSortedDesc": [
    [{ items: [3, 2, 1] }, true],
    [{ items: [1, 3, 2] }, false],
    [{ items: [10, 9, 9, -1] }, true],
    [{ items: [] }, true],
  ],
  "Remove": [
    [{ items, value: 1 }, leaves(2, 3)],
    [{ items: ones, value: 1 }, leaves(2, 1, 3, 1)],
    [{ items, value: -1 }, leaves(1, 2, 3)],
  ],
  "RemoveLastOf": [
    [{ items: [1, 2, 1, 3], value: 1 }, leaves(1, 2, 3)],
    [{ items: [], value: 1 }, leaves()],
  ],
  "FastRemove": [
    [{ items: [1, 2, 3, 4], value: 2 }, leaves(1, 4, 3)],
    [{ items: ones, value: 1 }, leaves(1, 2, 1, 3)],
  ],
  "FastRemoveLastOf": [
    [{ items: [1, 2, 1, 3, 4], value: 1 }, leaves(1, 2, 4, 3)],
    [{ items: ones, value: 1 }, leaves(1, 2, 1, 3)],
  ],
  "Replace": [
    [{ items: ones, old: 1, next: 11 }, leaves(11, 2, 1, 3, 1)],
    [{ items: [], old: 1, next: 11 }, leaves()],
  ],
  "ReplaceN": [
    [{ items: ones, old: 1, next: 11, n: 2 }, leaves(11, 2, 11, 3, 1)],
    [{ items: ones, old: 1, next: 11, n: -1 }, leaves(11, 2, 11, 3, 11)],
    [{ items: ones, old: 1, next: 11, n: 0 }, leaves(...ones)],
  ],
  "Splice": [
    [{ items, start: 1, count: 1, others: [100] }, [1, 100, 3]],
    [{ items, start: 1, count: 0, others: [100] }, [1, 100, 2, 3]],
    [{ items, start: 0, count: 2, others: [100, 101] }, [100, 101, 3]],
    [{ items, start: -9, count: -1, others: [100] }, [100, 1, 2, 3]],
    [{ items, start: -1, count: 9, others: [] }, [1, 2]],
    [{ items, start: 9, count: 1, others: [100] }, [1, 2, 3, 100]],
  ],
  "SpliceEx": [
    [{ items, start: 1, count: 0, others: [7] }, spliced([1, 7, 2, 3], [])],
    [{ items, start: 0, count: 2, others: [7, 8] }, spliced([7, 8, 3], [1, 2])],
    [{ items, start: -1, count: 9, others: [] }, spliced([1, 2], [3])],
  ],
  "Concat": [
    [{ a: [1], b: [2], c: [2, 3] }, [1, 2, 2, 3]],
    [{ a: [], b: [[1]], c: ["ab"] }, [[1], "ab"]],
  ],
  "Fill": [
    [
      { items: [0, 0, 0, 0, 0], value: 1, start: 2, end: 4 },
      leaves(1, 1, 1, 1, 1),
      leaves(0, 0, 1, 1, 0),
    ],
    [{ items: [], value: 1, start: 0, end: 0 }, leaves(), leaves()],
  ],
  "First, FirstOr": [
    [{ items, fallback: 4 }, 1],
    [{ items: [], fallback: 11 }, 11],
    [{ items: [null], fallback: 11 }, null],
  ],
  "Last, LastOr": [
    [{ items, fallback: 4 }, 3],
    [{ items: [], fallback: 11 }, 11],
    [{ items: [1, null], fallback: 11 }, null],
  ],
};
