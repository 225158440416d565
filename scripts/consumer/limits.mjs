// The limits on nesting and size must refuse at once, without filling the heap
// first. CI runs this with a heap of 1 GB.
import assert from "node:assert/strict";
import * as kit from "@tuplekit/std";

function nested(levels) {
  let value = [];
  while (--levels > 0) value = [value];
  return value;
}

function cyclic() {
  const value = [];
  value.push(value, value);
  return value;
}

const onNesting = {
  equals: kit.equals,
  deepEquals: kit.deepEquals,
  compare: kit.compare,
  hash: (a) => kit.hash(a),
  format: (a) => kit.format(a),
  intern: (a) => kit.intern(a),
  encodeKey: (a) => kit.encodeKey(a),
  fingerprint: (a) => kit.fingerprint(a),
  TupleMap: (a) => new kit.TupleMap().set(a, 1),
  TupleSet: (a) => new kit.TupleSet([a]),
  SortedMap: (a) => new kit.SortedMap().set(a, 1),
  SortedSet: (a) => new kit.SortedSet([a]),
  PriorityMap: (a) => new kit.PriorityMap().set(a, 1),
  keyToText: (a) => kit.keyToText(a),
  sortBy: (a, b) => kit.sortBy([a, b], (key) => key),
  unique: (a, b) => kit.unique([a, b]),
  flatten: (a) => kit.flatten(a, Infinity),
};

const thousand = kit.range(0, 1000);
const sparse = new Array(200_000_000);
const Point = kit.namedTypedTuple(["x", "y"]);
const calls = {
  range: () => kit.range(0, 100_000_001),
  rangeInclusive: () => kit.rangeInclusive(0, 1, 1e-9),
  cartesian: () => kit.cartesian(thousand, thousand, thousand),
  combinations: () => kit.combinations(thousand, 500),
  permutations: () => kit.permutations(kit.range(0, 13)),
  windows: () => kit.windows(kit.range(0, 500_000), 250_000),
  hashJoin() {
    const rows = kit.range(0, 20_000);
    return kit.hashJoin(rows, rows, () => 0, () => 0);
  },
  flatten: () => kit.flatten(new Array(200_000).fill(thousand)),
  randomString: () => kit.randomString(1e9),
  toTuple: () => kit.toTuple(sparse),
  zip: () => kit.zip(sparse, sparse),
  sortBy: () => kit.sortBy(sparse, () => 0),
  groupBy: () => kit.groupBy(sparse, () => 0),
  TypedTable: () => new kit.TypedTable(Point, { capacity: 1e9 }),
  decodeKey: () => kit.decodeKey(new Uint8Array(500_000).fill(0x05)),
};
for (const [name, call] of Object.entries(onNesting)) {
  calls[`${name}, deep`] = () => call(nested(100_000), nested(100_000));
  calls[`${name}, cycle`] = () => call(cyclic(), cyclic());
}

for (const [name, call] of Object.entries(calls)) {
  assert.throws(call, { name: "RangeError", message: /^Cannot / }, name);
}
console.log(`${Object.keys(calls).length} calls refused`);
