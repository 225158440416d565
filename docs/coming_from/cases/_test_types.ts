import type { TypeCases } from "../_test_examples.ts";

// A, B and C stand for string, number and boolean.
export const TYPES: Record<string, TypeCases> = {
  "go-n-ary-tuple.md": {
    "Tuple[A, B, C]": [['tuple("a", 200, true)', 'tuple("a", 200)']],
  },
  "go-python-style-tuple.md": {
    "Tuple, Contract": [
      ['tuple(1, "two", tuple())', '"text"'],
      ['tuple(1, "two")', 'tuple("two", 1)'],
    ],
  },
  "go-tuple.md": {
    "T<N>": [['tuple("a", -1, false)', 'tuple("a", -1, false, 0)']],
  },
  "go-types.md": {
    "Number, SignedNumber": [["[-1.5, 2n][0]!", '"1"']],
    "Float": [["-1.5", "1n"]],
    "Integer, Signed": [["-(2n ** 63n)", "1.5"]],
  },
};
