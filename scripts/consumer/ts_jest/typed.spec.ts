// ts-jest checks the types of this file, with "module": "commonjs".
import { groupBy } from "@tuplekit/std";
import { TupleMap } from "@tuplekit/std/keyed";
import Tuple from "@tuplekit/std/tuple/classic";

test("the root and the subpaths have their types", () => {
  const groups: TupleMap<readonly [number], string[]> = groupBy(
    ["a", "b"],
    (word) => [word.length],
  );
  // @ts-expect-error: the key is of another type
  expect(groups.get(["1"])).toBeUndefined();
  expect(groups).toEqual(new TupleMap([[[1], ["a", "b"]]]));
  expect(new Tuple(1, "a")[1].toUpperCase()).toBe("A");
});
