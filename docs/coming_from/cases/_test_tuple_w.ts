import { Tuple } from "../../../tuple/classic.ts";
import type { Cases } from "../_test_examples.ts";

const fn = (...args: unknown[]) => args;
const sixty = new Tuple(10, 20, 30);
const sixtyFive = new Tuple(5, 10, 20, 30);

export const tupleW: Cases = {
  "t[i], t.length": [
    [{ t: new Tuple("foo", "bar"), i: 1 }, "bar", 2],
    [{ t: new Tuple(), i: -1 }, undefined, 0],
  ],
  "fn.apply(null, t)": [
    [{ t: new Tuple("Hello"), fn }, ["Hello"], ["Hello"]],
    [{ t: new Tuple(), fn }, [], []],
  ],
  "t1 > t2": [
    [{ t1: sixty, t2: sixtyFive }, false, false],
    [{ t1: sixtyFive, t2: sixty }, true, true],
    [{ t1: new Tuple(100, -1), t2: new Tuple(9, 9) }, true, true],
  ],
};
