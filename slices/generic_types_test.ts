import { assertEquals } from "@std/assert";
import { err, ok, type Result } from "../pair/mod.ts";
import * as slices from "./mod.ts";

// Each function below compiles only if the types hold for an unknown T.

Deno.test("the searches and edits take a T in generic code", () => {
  function run<T>(items: T[], item: T): [boolean[], number[], T[][]] {
    return [[
      slices.includes(items, item),
      slices.includesAll(items, [item]),
      slices.includesAny(items, items),
      slices.seq(items).includes(item),
    ], [
      slices.indexOf(items, item),
      slices.lastIndexOf(items, item),
      slices.countOf(items, item),
      slices.indexOfSlice(items, [item]),
      slices.removeInPlace([...items], item),
      slices.swapRemoveInPlace([...items], item),
    ], [
      slices.remove(items, item),
      slices.replace(items, item, item),
      slices.without(items, [item]),
      slices.difference(items, [item]),
      slices.intersection(items, [item]),
      slices.union(items, [item]),
      slices.symmetricDifference(items, [item]),
    ]];
  }
  assertEquals(run([1, 2], 2), [
    [true, true, true, true],
    [1, 1, 1, 1, 1, 1],
    [[1], [1, 2], [1], [1], [2], [1, 2], [1]],
  ]);
});

Deno.test("rows keep their item types in generic code", () => {
  function pairs<A, B>(a: A[], b: Iterable<B>): (readonly [A, B])[][] {
    return [
      slices.zip(a, b),
      slices.zipStrict(a, b),
      slices.zipWith(a, b, (x, y) => [x, y] as const),
      slices.cartesian(a, b),
      slices.hashJoin(a, b, () => 0, () => 0),
      slices.seq(a).zip(b).toArray(),
      slices.seq(a).cartesian(b).toArray(),
    ];
  }
  function twins<T>(items: T[]): (readonly [T, T])[][] {
    return [
      slices.windows(items, 2),
      slices.combinations(items, 2),
      slices.permutations(items, 2).slice(0, 1),
      slices.seq(items).windows(2).toArray(),
    ];
  }
  function columns<A, B>(rows: (readonly [A, B])[]): readonly [A[], B[]] {
    return slices.unzip(rows, 2);
  }
  assertEquals(pairs([1], "a"), new Array(7).fill([[1, "a"]]));
  assertEquals(twins([1, 2]), new Array(4).fill([[1, 2]]));
  assertEquals(columns([[1, "a"]]), [[1], ["a"]]);
});

Deno.test("flatten(), compact() and concat() give a T in generic code", () => {
  function run<T>(items: T[], gaps: (T | undefined)[]): T[][] {
    const sets: Iterable<Iterable<T> & object> = [new Set(items)];
    return [
      slices.flatten([items]),
      slices.flatten([[items]], 2),
      slices.flatten(sets),
      slices.compact(gaps),
      slices.seq<T>([]).concat(items).toArray(),
      slices.seq([items]).flatMap((part) => part).toArray(),
    ];
  }
  assertEquals(run([1], [undefined, 1]), new Array(6).fill([1]));
});

Deno.test("tryMap() gives a Result of the callback's types in generic code", () => {
  function all<T, E extends Error>(results: Result<T, E>[]): Result<T[], E> {
    return slices.tryMap(results, (result) => result);
  }
  const error = new Error("no");
  assertEquals(all([ok(1), ok(2)]), [[1, 2], undefined]);
  assertEquals(all([ok(1), err(error)]), [undefined, error]);
});

Deno.test("items of a generic type can still be called", () => {
  function run<F extends () => number, E extends Error>(
    fn: F,
    result: Result<F, E>,
  ): number[] {
    return [
      slices.tryMap([result], (each) => each)[0]![0]!(),
      slices.flatten([[fn]])[0]!(),
      slices.compact([fn, null])[0]!(),
      slices.union([fn], [fn])[0]!(),
      slices.zip([fn], "a")[0]![0](),
    ];
  }
  const one = () => 1;
  assertEquals(run(one, ok(one)), [1, 1, 1, 1, 1]);
});
