import { parseDtype, type Result } from "../../../mod.ts";
import { type Cases, leaves, via } from "../_test_examples.ts";

const items = [1, 2, 3];
const lower = (word: string) => word.toLowerCase();
const add = (a: number, b: number) => a + b;
const entryOf = (text: string) => [text, parseDtype(text, "int8")];
const outcome = ([map, error]: Result<Iterable<unknown>>) =>
  error ? error.name : map;

export const gofnTransforming: Cases = {
  "ToSetByReverse": [
    [{ items: ["one", "TWO", "two", "One"], keyOf: lower }, ["One", "two"]],
    [{ items: [], keyOf: lower }, []],
  ],
  "Difference, DifferenceBy": [
    [{ a: [1, 3, 2], b: [2, 2, 4] }, [[1, 3], [4]]],
    [{ a: [], b: [[1]] }, [[], [[1]]]],
  ],
  "MapSlice": [
    [{ items: ["1", "2 ", " 3"], fn: (s: string) => s.trim() }, [
      "1",
      "2",
      "3",
    ]],
    [{ items: ["10", "10", "10"], fn: parseInt }, [10, 10, 10]],
  ],
  "MapSliceToMapEx": [
    [{ items: ["1", "300", "3"], entryOf }, via(outcome, "RangeError")],
    [{ items: ["-128"], entryOf }, via(outcome, [["-128", -128]])],
  ],
  "MapSliceToMapKeys": [
    [{ items: [1, 2, 3, 2], value: "x" }, [[1, "x"], [2, "x"], [3, "x"]]],
    [{ items: [[1], [1]], value: null }, [[[1], null]]],
  ],
  "Reverse, ReverseCopy": [
    [{ items }, leaves(3, 2, 1), [3, 2, 1]],
    [{ items: [] }, leaves(), []],
  ],
  "Reduce": [
    [{ items, fn: add, fallback: 0 }, 6],
    [{ items, fn: (a: number, b: number) => a * b, fallback: 0 }, 6],
    [{ items: [], fn: add, fallback: 0 }, 0],
  ],
  "ReduceEx": [
    [{ items, fn: add, initial: 10 }, 16],
    [{ items: ["a", "b"], fn: add, initial: ">" }, ">ab"],
    [{ items: [], fn: add, initial: -1 }, -1],
  ],
  "ReduceReverse": [
    [{ items, fn: add, fallback: 0 }, 6],
    [{ items: ["a", "b"], fn: add, fallback: "" }, "ba"],
    [{ items: [], fn: add, fallback: 0 }, 0],
  ],
  "ReduceReverseEx": [
    [{ items, fn: add, initial: 10 }, 16],
    [{ items: ["a", "b"], fn: add, initial: ">" }, ">ba"],
  ],
  "Flatten, Flatten3": [
    [{ items: [[[1, 2], [3, 4]], [[5, 6], [7]]] }, [1, 2, 3, 4, 5, 6, 7]],
    [{ items: [[], [[], ["ab", [1]]]] }, ["ab", [1]]],
  ],
  "ToSlice": [
    [{ a: 1, b: 2, c: 3 }, [1, 2, 3]],
    [{ a: [], b: null, c: "" }, [[], null, ""]],
  ],
  "ToNumberSlice": [
    [{ items }, Float32Array.of(1, 2, 3)],
    [{ items: Int32Array.of(-(2 ** 24) - 1) }, Float32Array.of(-(2 ** 24))],
  ],
};
