// What docs/tools.md says of lodash, Immer and Vue.
import assert from "node:assert/strict";
import { test } from "node:test";
import { produce } from "immer";
import _ from "lodash";
import { computed, markRaw, reactive, shallowRef, triggerRef } from "vue";
import * as kit from "@tuplekit/std";

const { TupleMap, deepEquals, isRecord, mapValues, record } = kit;
const ENTRIES = [[[1, 2], "a"]];

for (
  const kind of [
    "TupleMap",
    "TupleSet",
    "SortedMap",
    "SortedSet",
    "Deque",
    "PriorityQueue",
    "PriorityMap",
  ]
) {
  const make = () => new kit[kind](ENTRIES);

  test(`cloneDeep() shares a ${kind}, or loses it`, () => {
    const state = { items: make() };
    assert.equal(_.cloneDeep(state).items, state.items);
    assert.deepEqual(_.cloneDeep(state.items), {});
  });

  test(`isEqual() is false for two of ${kind}`, () => {
    assert.ok(!_.isEqual(make(), make()));
    assert.ok(_.isEqual([...make()], [...make()]));
    assert.equal(deepEquals([make()], [make()]), kind !== "PriorityQueue");
  });

  test(`Immer changes the original ${kind}, unless it is copied`, () => {
    const state = { items: make() };
    const next = produce(state, (draft) => {
      draft.items = new kit[kind](draft.items);
      draft.items.clear();
    });
    assert.deepEqual([state.items.size, next.items.size], [1, 0]);
    produce(state, (draft) => void draft.items.clear());
    assert.equal(state.items.size, 0);
  });

  test(`Vue sees a change in a ${kind} only when it is told`, () => {
    const state = reactive({ items: make() });
    const stale = computed(() => state.items.size);
    assert.equal(stale.value, 1);
    state.items.clear();
    assert.deepEqual([state.items.size, stale.value], [0, 1]);

    const items = shallowRef(make());
    const size = computed(() => items.value.size);
    assert.equal(size.value, 1);
    items.value.clear();
    triggerRef(items);
    assert.equal(size.value, 0);
  });
}

test("cloneDeepWith() and mapValues() copy a TupleMap, record keys too", () => {
  const key = record({ id: 1 });
  const state = { map: new TupleMap([[key, ["a"]]]) };
  const copy = _.cloneDeepWith(
    state,
    (v) => v instanceof TupleMap ? mapValues(v, _.cloneDeep) : undefined,
  );
  copy.map.get(key).push("b");
  assert.deepEqual([state.map.get(key), copy.map.get(key)], [["a"], [
    "a",
    "b",
  ]]);
});

test("the other collections throw through a proxy or after cloneDeep()", () => {
  const Point = kit.namedTypedTuple(["x"]);
  for (
    const [collection, sizeOf] of [
      [new kit.KeyedTuple([]), (keyed) => keyed.len()],
      [new kit.TypedTable(Point), (table) => table.length],
      [new kit.SharedRowQueue(Point, { capacity: 1 }), (queue) => queue.size],
    ]
  ) {
    assert.throws(() => sizeOf(reactive(collection)), TypeError);
    assert.throws(() => sizeOf(_.cloneDeep(collection)), TypeError);
    assert.equal(sizeOf(reactive({ it: markRaw(collection) }).it), 0);
  }
});

test("a record is plain after cloneDeep() or a change in Immer", () => {
  const at = record({ x: 1 });
  const changed = produce({ at }, (draft) => void draft.at.x++).at;
  assert.deepEqual([changed.x, at.x], [2, 1]);
  assert.deepEqual([_.cloneDeep(at), changed].map(isRecord), [false, false]);
});
