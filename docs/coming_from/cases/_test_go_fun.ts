import { none, some } from "../../../mod.ts";
import { type Cases, type Example, leaves, via } from "../_test_examples.ts";

const items = [0, 1, 2];
const five = [1, 2, 3, 4, 5];
const map = new Map([[0, "zero"], [1, "one"], [2, "two"]]);
const empty = new Map();
const isEven = (n: number) => n % 2 === 0;
const label = (key: number, value: string) => `${key}: ${value}`;
const startsWithO = (word: string) => word.startsWith("o");
const cases = [["zero", 0], ["one", 1], ["two", 2]];
const unreachable = () => {
  throw new Error("called");
};

function debugged(x: unknown): Example {
  const printed: unknown[] = [];
  const console = { log: (value: unknown) => printed.push(value) };
  return [{ x, console }, via((result) => [result, printed], [x, [x]])];
}

export const goFun: Cases = {
  "Map": [
    [{ items, fn: String }, ["0", "1", "2"]],
    [{ items: [-5, -5], fn: (n: number, i: number) => n + i }, [-5, -4]],
  ],
  "Filter": [[{ items, test: isEven }, [0, 2]], [
    { items: [], test: isEven },
    [],
  ]],
  "FilterMap": [
    [{ items, test: isEven, fn: String }, ["0", "2"]],
    [{ items, test: isEven, fn: () => [] }, [[], []]],
  ],
  "MapDict": [
    [{ items, map }, ["zero", "one", "two"]],
    [{ items: [-1], map }, [undefined]],
  ],
  "MapToSlice": [
    [{ map, fn: label }, ["0: zero", "1: one", "2: two"]],
    [{ map: empty, fn: label }, []],
  ],
  "MapFilterToSlice": [
    [{ map, test: isEven, fn: label }, ["0: zero", "2: two"]],
    [{ map, test: isEven, fn: () => [] }, [[], []]],
  ],
  "Keys, Values": [
    [{ map }, [0, 1, 2], ["zero", "one", "two"]],
    [{ map: empty }, [], []],
  ],
  "Index": [
    [{ items: ["zero", "one", "two"], test: startsWithO }, [1, "one"]],
    [{ items: [], test: startsWithO }, undefined],
  ],
  "FromMap": [
    [{ map }, [[0, "zero"], [1, "one"], [2, "two"]]],
    [{ map: empty }, []],
  ],
  "Has": [[{ map, key: 2 }, true], [{ map, key: "2" }, false]],
  "Copy": [
    [{ items }, [0, 1, 2]],
    [
      { items: [] },
      via((copy, { items }: { items: [] }) => copy === items, false),
    ],
  ],
  "ReverseInplace": [[{ items }, leaves(2, 1, 0)], [{ items: [] }, leaves()]],
  "Subslice": [
    [{ items: five, start: 1, end: 4 }, [2, 3, 4]],
    [{ items: five, start: -1, end: 99 }, five],
    [{ items: five, start: 0, end: -1 }, []],
  ],
  "ConcatMap": [
    [{ items, fn: (n: number) => [n, n + 10] }, [0, 10, 1, 11, 2, 12]],
    [{ items, fn: (n: number) => n ? [[n]] : [] }, [[1], [2]]],
  ],
  "All, Any": [
    [{ items: [0, 2, 4], test: isEven }, true, true],
    [{ items, test: isEven }, false, true],
    [{ items: [], test: isEven }, true, false],
  ],
  "SortBy": [
    [{ items: five, keyOf: (n: number) => -n }, leaves(5, 4, 3, 2, 1)],
    [{ items: ["10", "9", "-1"], keyOf: Number }, leaves("-1", "9", "10")],
  ],
  "Option.Unpack": [
    [{ option: some(1) }, [1, true]],
    [{ option: none }, [undefined, false]],
  ],
  "IF": [[{ test: true, a: 1, b: 0 }, 1], [{ test: false, a: 1, b: 0 }, 0]],
  "If, IfF, ElseIf, Else, ElseF": [
    [{ first: false, second: true, a: 1, b: 2, c: 3 }, 2],
    [{ first: true, second: true, a: 0, b: 2, c: 3 }, 0],
    [{ first: false, second: false, a: 1, b: 2, c: 3 }, 3],
  ],
  "Switch, Case, End": [
    [{ cases, key: "one", fallback: -1 }, 1],
    [{ cases, key: "three", fallback: -1 }, -1],
    [{ cases: [[[0], null], [[0], 1]], key: [0], fallback: -1 }, null],
  ],
  "Cond": [
    [{ cases: [() => [2, true], () => [3, false]], fallback: 1 }, 2],
    [{ cases: [() => [3, false]], fallback: 1 }, 1],
    [{ cases: [() => none, () => some(null), unreachable], fallback: 1 }, null],
  ],
  "Pipe": [
    [{
      value: "hello  ",
      steps: [
        (text: string) => text.trim(),
        (text: string) => text.replaceAll("l", "|"),
        (text: string) => text.toUpperCase(),
      ],
    }, "HE||O"],
    [{ value: "", steps: [] }, ""],
  ],
  "Debug": [debugged(4), debugged(undefined)],
  "Deref": [
    [{ value: null, fallback: 0 }, 0],
    [{ value: 1, fallback: 0 }, 1],
    [{ value: 0, fallback: -1 }, 0],
  ],
};
