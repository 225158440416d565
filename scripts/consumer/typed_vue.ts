// What docs/tools.md says of Vue's types. It is never run.
import { ref, shallowRef } from "vue";
import {
  type Deque,
  type PriorityMap,
  type PriorityQueue,
  type SortedMap,
  type SortedSet,
  TupleMap,
  type TupleSet,
} from "@tuplekit/std";
import { type Same, typeOf } from "./type_of.js";

/** `[true, false]` if `shallowRef` keeps the type, and `ref` gives one that is no `T`. */
type Kept<T> = [
  Same<ReturnType<typeof shallowRef<T>>["value"], T | undefined>,
  ReturnType<typeof ref<T>>["value"] extends T | undefined ? true : false,
];

const map = new TupleMap<[number, string], Date>();
typeOf(shallowRef(map).value).is<typeof map>(true);
// @ts-expect-error: `ref` gives another type
ref(map).value satisfies typeof map;

declare const others:
  | Kept<TupleSet<Date>>
  | Kept<SortedMap<Date, Date>>
  | Kept<SortedSet<Date>>
  | Kept<Deque<Date>>
  | Kept<PriorityQueue<Date>>
  | Kept<PriorityMap<Date>>;
typeOf(others).is<[true, false]>(true);
