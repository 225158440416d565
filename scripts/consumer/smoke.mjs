// Real work through every subpath. It imports nothing else, so that one file runs
// on Node, Bun, Deno and in a browser.
import * as root from "@tuplekit/std";
import { compare, desc, equals, hash } from "@tuplekit/std/compare";
import { append, format, tuple, tupleOf } from "@tuplekit/std/tuple";
import { Tuple as Classic } from "@tuplekit/std/tuple/classic";
import { allResults, attempt, swap } from "@tuplekit/std/pair";
import { Tuple as Fantasy } from "@tuplekit/std/pair/fantasy";
import * as haskell from "@tuplekit/std/pair/haskell";
import {
  decodeKey,
  encodeKey,
  fingerprint,
  intern,
  KeyedTuple,
  keyFromText,
  keyToText,
  memoize,
  SortedMap,
  SortedSet,
  TupleMap,
  TupleSet,
} from "@tuplekit/std/keyed";
import {
  cartesian,
  countBy,
  Deque,
  mapConcurrent,
  meanBy,
  PriorityMap,
  PriorityQueue,
  range,
  semiJoin,
  seq,
  sortBy,
  zip,
} from "@tuplekit/std/slices";
import { parallelMap, parallelReduce } from "@tuplekit/std/slices/parallel";
import {
  namedTypedTuple,
  parseDtype,
  SharedRowQueue,
  TypedTable,
} from "@tuplekit/std/named-typed";

let checks = 0;

// JSON, and not the library's own `equals`, is the judge.
function check(actual, expected) {
  const [got, wanted] = [actual, expected].map((v) => JSON.stringify(v));
  if (got !== wanted) throw new Error(`Wanted ${wanted}, got ${got}`);
  checks++;
}

check([root.TupleMap === TupleMap, root.intern === intern], [true, true]);

check([equals([0, NaN], [-0, NaN]), equals([1], ["1"])], [true, false]);
check([compare([10], [9]), compare(["\uffff"], ["😀"])], [1, -1]);
check(hash([1, "a"]) === hash(tuple(1, "a")), true);

check(format(append(tuple(1, "a"), tuple(2n))), '(1, "a", (2n,))');
check(tupleOf("string", "number").parse('\ufeff["a",\r\n1]'), ["a", 1]);
check(tupleOf("string").rest("number").parse('["a",1,2]'), ["a", 1, 2]);
check("Hello! " + new Classic(1, 2), "Hello! (1, 2)");

check(swap([1, "a"]), ["a", 1]);
check((await attempt(() => Promise.reject("late")))[1].message, "late");
check(allResults([attempt(() => 1), await attempt(Promise.resolve(2))])[0], [
  1,
  2,
]);
check(String(Fantasy("a", [1]).map((xs) => [...xs, 2])), 'Tuple("a", [1, 2])');
check([haskell.tuple(7), haskell.snd(haskell.tuple(1, 2))], [7, 2]);

const grid = cartesian(range(0, 300), range(0, 300));
const cells = countBy(grid, ([x, y]) => [x % 100, `row ${y % 100}`]);
check([cells.size, cells.get([42, "row 7"])], [10_000, 9]);
check(new TupleSet([["a,b", "c"], ["a", "b,c"], ["a", "b,c"]]).size, 2);
check(new SortedMap(cells).ceiling([99, "row 98x"]), [[99, "row 99"], 9]);
check(SortedSet.from(cells.keys()).rank([1, "row 0"]), 100);
check([...new SortedSet(["bo", "al", "alf"]).prefix("al")], ["al", "alf"]);
check([keyToText(["a"]), keyFromText("026100")], ["026100", ["a"]]);
check(intern(1, [2]) === intern(1, [2]), true);
const paths = memoize((x, y) => x && y ? paths(x - 1, y) + paths(x, y - 1) : 1);
check(paths(20, 20), 137_846_528_820);
check([...encodeKey([-5551212n])], [0x11, 0xab, 0x4b, 0x93]);
check(decodeKey(encodeKey(["\ufeffé", [1.5]])), ["\ufeffé", [1.5]]);
check(fingerprint([]).toString(16), "ef46db3751d8e999");
check(new KeyedTuple(["Ada", { born: 1815 }]).findLocation("born"), 1);

check(sortBy(grid, ([x, y]) => [desc(y), x])[301], [1, 298]);
check(zip([1, 2, 3], "ab"), [[1, "a"], [2, "b"]]);
check(seq(grid).drop(299).take(2).toArray(), [[0, 299], [1, 0]]);
check(new Deque([1, 2, 3]).at(-1), 3);
check(new PriorityQueue([[10, "a"], [9, "b"]]).pop(), [9, "b"]);
check(new PriorityMap([[[1], 5], [[2], 6]]).set([2], 4).pop(), [[2], 4]);
check(new Deque([1, 2, 3], { maxSize: 2 }), [2, 3]);
check(semiJoin([1, 2, 3], [3, 1], (n) => [n], (n) => [n]), [1, 3]);
check(meanBy([1, null, 2], (n) => n), 1.5);
check(await mapConcurrent([1, 2], (n) => Promise.resolve(-n)), [-1, -2]);

const module = new URL("./task.mjs", import.meta.url);
const lengths = await parallelMap([[3, 4], [5, 12]], {
  module,
  export: "length",
});
check(lengths, [5, 13]);
check(await parallelReduce(lengths, { module, export: "add" }, 0), 18);

const Point = namedTypedTuple(["x", "y"], { name: "Point", dtype: "int16" });
check(String(Point([2, -3]).sort()), "Point(x=2, y=-3)");
check(TypedTable.from(Point, grid).sortBy(desc("x")).at(1), { x: 299, y: 1 });
check(parseDtype("1,234", "int16", { groupSeparator: "," }), 1234);
const queue = new SharedRowQueue(Point, { capacity: 1 });
const waiting = queue.pop();
await queue.push([1, 2]);
check(await waiting, { x: 1, y: 2 });

export const summary = `passed ${checks} checks`;
console.log(summary);
