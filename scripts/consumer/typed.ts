// A strict user's view of the built types. It is compiled, and never run.
import * as kit from "@tuplekit/std";
import { compare, desc } from "@tuplekit/std/compare";
import { append, reverseTuple, tuple, tupleOf } from "@tuplekit/std/tuple";
import { Tuple as Classic } from "@tuplekit/std/tuple/classic";
import { attempt, swap } from "@tuplekit/std/pair";
import { Tuple as Fantasy } from "@tuplekit/std/pair/fantasy";
import * as haskell from "@tuplekit/std/pair/haskell";
import { memoize, SortedMap, TupleMap, TupleSet } from "@tuplekit/std/keyed";
import { groupBy, seq, sortBy, unzip, zip } from "@tuplekit/std/slices";
import { parallelMap } from "@tuplekit/std/slices/parallel";
import { namedTypedTuple, TypedTable } from "@tuplekit/std/named-typed";
import { typeOf } from "./type_of.js";

declare const n: number, s: string;
declare const flights: { origin: string; delay: number }[];

typeOf(compare([1], [2])).is<-1 | 0 | 1>(true);
typeOf(kit.tuple(n, s)).is<readonly [number, string]>(true);
typeOf(append(tuple(n), s)).is<readonly [number, string]>(true);
typeOf(reverseTuple(tuple(n, s))).is<readonly [string, number]>(true);
typeOf(tupleOf("string", "number").parse(s))
  .is<readonly [string, number]>(true);
typeOf(new Classic(n, s)[1]).is<string>(true);

typeOf(swap(tuple(n, s))).is<readonly [string, number]>(true);
typeOf(Fantasy(s, n).map(String)[1]).is<string>(true);
typeOf(haskell.fst(haskell.tuple(n, s))).is<number>(true);
const [value, error] = attempt(() => n);
typeOf(value).is<number | undefined>(true);
if (!error) typeOf(value).is<number>(true);

export const walls = new TupleMap<[x: number, y: number], string>();
typeOf(walls.get(tuple(3, 4))).is<string | undefined>(true);
// @ts-expect-error: the key is too short
walls.get([1]);
walls satisfies ReadonlyMap<readonly [number, number], string>;
new SortedMap<string, number>() satisfies ReadonlyMap<string, number>;
new TupleSet<[number]>() satisfies ReadonlySet<readonly [number]>;
typeOf(memoize((a: number, b: string) => b.repeat(a))(n, s)).is<string>(true);

for (const [key, group] of groupBy(flights, (f) => [f.origin, f.delay])) {
  typeOf(key).is<readonly [string, number]>(true);
  typeOf(sortBy(group, (f) => [desc(f.delay)])).is<typeof flights>(true);
}
typeOf(zip([n], [s])).is<(readonly [number, string])[]>(true);
typeOf(unzip(zip([n], [s]))[1]).is<string[]>(true);
typeOf(seq([n]).zip([s]).first())
  .is<readonly [number, string] | undefined>(true);
typeOf(parallelMap<number>([n], { module: s })).is<Promise<number[]>>(true);

const Point = namedTypedTuple(["x", "y"], { dtype: "int16" });
typeOf(Point([1, 2]).x).is<number>(true);
// @ts-expect-error: there is no such field
Point([1, 2]).nope;
// @ts-expect-error: nor such a column
new TypedTable(Point).column("z");
TypedTable.wrap(Point, new Uint8Array(4)) satisfies TypedTable<
  "x" | "y",
  "int16"
>;
