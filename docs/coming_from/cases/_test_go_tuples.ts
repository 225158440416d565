// The five Go packages that offer pairs and tuples.
import { ok, pair, type Result, tuple, tupleOf } from "../../../mod.ts";
import { type Cases, throws, via } from "../_test_examples.ts";

const t = tuple(5, "hi!");
const mixed = tuple(1, 2, "string");
const list = (...args: unknown[]) => args;
const error = new Error("failed");
const failure = pair(undefined, error);
const users = [{ name: "Ada", age: 36 }, { name: "Alan", age: 41 }];
const f = (user: { name: string }) => user.name;
const g = (user: { age: number }) => user.age;
const bothNonEmpty = (p: string[]) => p.every(Boolean);
const shape = tupleOf("number", "string");
const errorName = ([, error]: Result<unknown>) => error?.name;

export const goNAry: Cases = {
  "Unpack": [
    [{ t: mixed }, [1, 2, "string"]],
    [{ t: tuple("a", null, error) }, ["a", null, error]],
  ],
  "A tuple sent on a channel": [
    [{ promises: [new Promise(() => {}), Promise.resolve(t)] }, [5, "hi!"]],
    [{ promises: [Promise.resolve(failure)] }, [undefined, error]],
  ],
};

export const goPair: Cases = {
  "ZipWith": [
    [{ a: ["Ada"], b: [36], fn: list }, [["Ada", 36]]],
    [{ a: [], b: [], fn: list }, []],
    [{ a: ["Ada"], b: [], fn: list }, throws(RangeError)],
  ],
  "slice.Unzip2": [
    [{ items: users, f, g }, [["Ada", "Alan"], [36, 41]]],
    [{ items: [], f, g }, [[], []]],
  ],
  "slice.From, KeepIf, RemoveIf": [
    [
      { pairs: [["a", "b"], ["a", ""]], test: bothNonEmpty },
      [["a", "b"]],
      [["a", ""]],
    ],
    [{ pairs: [], test: bothNonEmpty }, [], []],
  ],
};

export const goPython: Cases = {
  "Len": [[{ t: mixed }, 3], [{ t: tuple(tuple(1, 2)) }, 1]],
  "Range": [[{ t: mixed }, [1, 2, "string"]], [{ t: tuple() }, []]],
  "ToSlice": [
    [{ t: mixed }, [1, 2, "string"]],
    [{ t: tuple() }, via(Object.isFrozen, false)],
  ],
};

const orders = (...expected: boolean[]) =>
  [-1, 0, 1].map((order, i) => [{ order }, expected[i]] as const);

export const goTuple: Cases = {
  "FromArray<N>, FromSlice<N>": [
    [{ shape, items: [5, "hi!"] }, [t, undefined]],
    [{ shape, items: [5, 6] }, via(errorName, "TypeError")],
    [{ shape, items: [] }, via(([, error]: Result<unknown>) => !error, false)],
  ],
  "V1, V2, V<N>": [[{ t }, 5, "hi!"], [{ t: tuple(null, -1) }, null, -1]],
  "Len": [[{ t }, 2], [{ t: tuple(undefined) }, 1]],
  "Values": [
    [{ t, fn: list }, [5, "hi!"], [5, "hi!"]],
    [{ t: tuple([], null), fn: list }, [[], null], [[], null]],
  ],
  "Array, Slice": [[{ t }, [5, "hi!"]], [{ t }, via(Object.isFrozen, false)]],
  "MarshalJSON": [
    [
      { t: tuple("foo", { age: 42 }) },
      '["foo",{"age":42}]',
      '["foo",{"age":42}]',
    ],
    [{ t: tuple(NaN) }, "[null]", "[null]"],
    [{ t: tuple(-(2n ** 63n)) }, throws(TypeError), "[-9223372036854775808]"],
  ],
  "OrderedComparisonResult": [
    [{ a: [1, 2, 3], b: [3, 2, 1] }, -1],
    [{ a: ["foo", 72], b: ["foo", 8] }, 1],
    [{ a: [0], b: [-0] }, 0],
  ],
  "Equal, EQ": orders(false, true, false),
  "LessThan, LT": orders(true, false, false),
  "LessOrEqual, LE": orders(true, true, false),
  "GreaterThan, GT": orders(false, false, true),
  "GreaterOrEqual, GE": orders(false, true, true),
};

export const goTypes: Cases = {
  "ResultFrom": [
    [{ fn: () => [7, null] }, [7, undefined]],
    [{ fn: () => [0, error] }, [undefined, error]],
  ],
  "ResultFromPair": [
    [{ p: pair(0, null) }, [0, undefined]],
    [{ p: pair(7, error) }, [undefined, error]],
  ],
  "Result.Get": [
    [{ result: ok(7) }, [7, undefined]],
    [{ result: failure }, [undefined, error]],
  ],
  "Result.Seq, Result.Seq2": [
    [{ result: ok(7) }, [[7, undefined]]],
    [{ result: failure }, [[undefined, error]]],
  ],
  "Pair.Seq, Pair.Seq2": [
    [{ p: pair("a", 1) }, [["a", 1]]],
    [{ p: pair([], null) }, [[[], null]]],
  ],
};
