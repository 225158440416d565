// What docs/tools.md says of Vue's types. It is never run.
import { ref, shallowRef } from "vue";
import {
  Deque,
  PriorityMap,
  PriorityQueue,
  SortedMap,
  SortedSet,
  TupleMap,
  TupleSet,
} from "@tuplekit/std";
import { typeOf } from "./type_of.js";

type Key = readonly [number, string];

const tupleMap = new TupleMap<Key, Date>();
typeOf(shallowRef(tupleMap).value).is<typeof tupleMap>(true);
// @ts-expect-error: `ref` gives another type
ref(tupleMap).value satisfies typeof tupleMap;

const tupleSet = new TupleSet<Key>();
typeOf(shallowRef(tupleSet).value).is<typeof tupleSet>(true);
// @ts-expect-error: `ref` gives another type
ref(tupleSet).value satisfies typeof tupleSet;

const sortedMap = new SortedMap<Key, Date>();
typeOf(shallowRef(sortedMap).value).is<typeof sortedMap>(true);
// @ts-expect-error: `ref` gives another type
ref(sortedMap).value satisfies typeof sortedMap;

const sortedSet = new SortedSet<Key>();
typeOf(shallowRef(sortedSet).value).is<typeof sortedSet>(true);
// @ts-expect-error: `ref` gives another type
ref(sortedSet).value satisfies typeof sortedSet;

const deque = new Deque<Key>();
typeOf(shallowRef(deque).value).is<typeof deque>(true);
// @ts-expect-error: `ref` gives another type
ref(deque).value satisfies typeof deque;

const priorityQueue = new PriorityQueue<Key>();
typeOf(shallowRef(priorityQueue).value).is<typeof priorityQueue>(true);
// @ts-expect-error: `ref` gives another type
ref(priorityQueue).value satisfies typeof priorityQueue;

const priorityMap = new PriorityMap<Key>();
typeOf(shallowRef(priorityMap).value).is<typeof priorityMap>(true);
// @ts-expect-error: `ref` gives another type
ref(priorityMap).value satisfies typeof priorityMap;
