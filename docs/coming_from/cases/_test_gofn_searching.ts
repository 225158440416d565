import { TupleSet } from "../../../mod.ts";
import { calls, type Cases } from "../_test_examples.ts";

const items = [1, 2, 3, 4];
const words = ["one", "TWO", "ONe"];
const starred = ["*Abc*", "*abc*", "abc*", "*abc"];
const isOne = (word: string) => word.toLowerCase() === "one";
const isEven = (n: number) => n % 2 === 0;
const people = [["John", 40], ["Tim", 50], ["TIM", 0]]
  .map(([name, field]) => ({ name, field }));
const isTim = ({ name }: { name: string }) => name.toLowerCase() === "tim";
const versions = [[1, 9], [1, 10], [2]];

export const gofnSearching: Cases = {
  "ContainBy": [
    [{ items: words, test: isOne }, true],
    [{ items: [], test: isOne }, false],
  ],
  "Find, FindLast": [
    [{ items: words, test: isOne }, "one", "ONe"],
    [{ items: [1], test: isEven }, undefined, undefined],
  ],
  "FindEx, FindLastEx": [
    [{ items: people, test: isTim }, 50, 0],
    [{ items: [], test: isTim }, undefined, undefined],
  ],
  "IndexOfBy, LastIndexOfBy": [
    [{ items: words, test: isOne }, 0, 2],
    [{ items: ["two"], test: isOne }, -1, -1],
  ],
  "CountValueBy": [
    [{ items: [1, 2, 3, 2], test: isEven }, 2],
    [{ items: [], test: isEven }, 0],
  ],
  "SubSlice": [
    [{ items: [1, 2, 3], start: 0, end: 2 }, [1, 2]],
    [{ items: [1, 2, 3], start: -1, end: -2 }, [3]],
    [{ items: [1, 2, 3], start: -1, end: -3 }, [2, 3]],
    [{ items, start: -2, end: -4 }, [2, 3]],
    [{ items, start: -3, end: -1 }, [2, 3]],
    [{ items, start: 1, end: -1 }, [2, 3]],
    [{ items, start: 3, end: 99 }, [4]],
    [{ items: [], start: -1, end: -2 }, []],
  ],
  "Filter": [
    [{ items, test: isEven }, [2, 4]],
    [{ items: [-1, 0], test: isEven }, [0]],
  ],
  "FilterLT": [
    [{ items, bound: 3 }, [1, 2]],
    [{ items: versions, bound: [1, 10] }, [[1, 9]]],
  ],
  "FilterLTE": [
    [{ items, bound: 3 }, [1, 2, 3]],
    [{ items, bound: -10 }, []],
  ],
  "FilterGT": [
    [{ items, bound: 3 }, [4]],
    [{ items: versions, bound: [1, 9] }, [[1, 10], [2]]],
  ],
  "FilterGTE": [
    [{ items, bound: 3 }, [3, 4]],
    [{ items, bound: 10 }, []],
  ],
  "FilterIN": [
    [{ items, wanted: new TupleSet([3, 2, 7]) }, [2, 3]],
    [{ items: [[2], [1], [2]], wanted: new TupleSet([[2]]) }, [[2], [2]]],
  ],
  "FilterLIKE": [
    [{ items: starred, part: "Abc" }, ["*Abc*"]],
    [{ items: starred, part: "" }, starred],
  ],
  "FilterILIKE": [
    [{ items: starred, part: "Abc" }, starred],
    [{ items: ["CAFÉ", "cafe"], part: "É" }, ["CAFÉ"]],
  ],
  "ForEach": [
    calls({ items: [1, 2, 3] }, [1, 0], [2, 1], [3, 2]),
    calls({ items: [] }),
  ],
  "ForEachReverse": [
    [{ items: [1, 2, 3] }, [[2, 3], [1, 2], [0, 1]]],
    [{ items: [] }, []],
  ],
  "Iter": [
    [{ a: [1, 2, 3], b: [4, 5] }, [[0, 1], [1, 2], [2, 3], [3, 4], [4, 5]]],
    [{ a: [], b: [[7]] }, [[0, [7]]]],
  ],
  "IterReverse": [
    [{ a: [1, 2, 3], b: [4, 5] }, [[4, 5], [3, 4], [2, 3], [1, 2], [0, 1]]],
    [{ a: [], b: [] }, []],
  ],
};
