// The exact types of keys and of the collections that hold them. It is never run.
import {
  decodeKey,
  Deque,
  desc,
  type Descending,
  keyFromText,
  keyRange,
  keyToText,
  memoize,
  PriorityMap,
  PriorityQueue,
  SortedMap,
  SortedSet,
  TupleMap,
  TupleSet,
} from "@tuplekit/std";
import { typeOf } from "./type_of.js";

declare const n: number, s: string;
type Key = readonly [number, string];

// `from` infers tuples, where a constructor infers arrays.
typeOf(new TupleSet([[1, "a"]])).is<TupleSet<(string | number)[]>>(true);
typeOf(TupleSet.from([[1, "a"]])).is<TupleSet<Key>>(true);
typeOf(TupleMap.from([[[1, "a"], n]])).is<TupleMap<Key, number>>(true);
typeOf(SortedSet.from([[1, "a"]])).is<SortedSet<Key>>(true);
typeOf(SortedMap.from([[[1, "a"], n]])).is<SortedMap<Key, number>>(true);
typeOf(PriorityQueue.from([[1, "a"]])).is<PriorityQueue<Key>>(true);
typeOf(PriorityMap.from([[[1, "a"], 5]])).is<PriorityMap<Key, number>>(true);
typeOf(PriorityMap.from([["a", [1, "a"]]])).is<PriorityMap<string, Key>>(true);
typeOf(TupleSet.from([[1, [2, "a"]]])).is<TupleSet<readonly [number, Key]>>(
  true,
);
// @ts-expect-error: the parts are swapped
TupleSet.from([[1, "a"]]).has(["a", 1]);
// @ts-expect-error: here too
SortedSet.from([[1, "a"]]).add(["a", 1]);
// @ts-expect-error: a part is missing
PriorityMap.from([[[1, "a"], 5]]).get([1]);

// An exported value must have a type that a declaration file can name.
export const index = SortedMap.from([[[1, "a"], new Date()]]);
type Entry = [Key, Date];
typeOf(index.at(-1)).is<Entry | undefined>(true);
typeOf(index.rank([1, "a"])).is<number>(true);
typeOf([...index.slice(1, 2)]).is<Entry[]>(true);
typeOf([...index.between([1], undefined, { reverse: true })]).is<Entry[]>(true);
typeOf([...index.prefix([1], { startsWith: s })]).is<Entry[]>(true);
typeOf(index.countBetween([1], [2, "b"])).is<number>(true);
typeOf(index.deleteBetween(undefined, [2])).is<number>(true);
// @ts-expect-error: the bound is of another type
index.between(["a"], ["b"]);
// @ts-expect-error: only text has a start
index.prefix([1], { startsWith: 1 });
// @ts-expect-error: the keys are not strings
index.prefix("al");

export const names = SortedSet.from([s]);
names satisfies ReadonlySet<string>;
typeOf(names.at(0)).is<string | undefined>(true);
typeOf(names.floor(s)).is<string | undefined>(true);
typeOf([...names.prefix("al")]).is<string[]>(true);
typeOf([...names.between("a", "b")]).is<string[]>(true);
typeOf(names.union(new Set([s]))).is<SortedSet<string>>(true);

type Bytes = Uint8Array<ArrayBuffer>;
type Range = readonly [Bytes, Bytes];
typeOf(keyRange([n], { startsWith: desc(s) })).is<Range>(true);
typeOf([[n], [s]].map(keyRange)).is<Range[]>(true);
typeOf(keyToText([n, desc(s)])).is<string>(true);
typeOf(keyFromText<Key>(s)).is<Key>(true);
decodeKey(new ArrayBuffer(0));
index.prefix([1], { after: keyFromText(s) });
new SortedSet<[Descending<number>, string]>().between(undefined, undefined, {
  after: s ? keyFromText(s) : undefined,
});
// @ts-expect-error: an object has no bytes
keyToText([{}]);

export const open = new PriorityMap<Key>();
typeOf(open.pop()).is<[Key, number] | undefined>(true);
typeOf(open.set([1, "a"], 5).get([1, "a"])).is<number | undefined>(true);
typeOf([...open]).is<[Key, number][]>(true);
// @ts-expect-error: a priority is a number unless the type says otherwise
open.set([1, "a"], "high");

typeOf(new Deque([n], { maxSize: 3 })).is<Deque<number>>(true);
// @ts-expect-error: a size is a number
new Deque([n], { maxSize: "3" });

export const first = memoize(<T>(items: readonly T[]) => items[0]);
typeOf(first([s])).is<string | undefined>(true);
typeOf(first.size).is<number>(true);
declare function flip(value: number): string;
declare function flip(value: string): number;
export const flipped = memoize(flip, { maxAge: null });
typeOf(flipped(n)).is<string>(true);
typeOf(flipped(s)).is<number>(true);
typeOf(memoize<[number], string>(String)(n)).is<string>(true);
// @ts-expect-error: no overload takes it
flipped(true);
