// What docs/tools.md says of Vue's types. It is never run.
import { ref, shallowRef, type UnwrapRef } from "vue";
import {
  type Deque,
  type PriorityMap,
  type PriorityQueue,
  type SortedMap,
  type SortedSet,
  TupleMap,
  type TupleSet,
} from "@tuplekit/std";
import { typeOf } from "./type_of.js";

const map = new TupleMap<[number, string], Date>();
typeOf(shallowRef(map).value).is<typeof map>(true);
// @ts-expect-error: `ref` gives another type
ref(map).value satisfies typeof map;

/** Those of a union that are still of their type inside a `ref`. */
type Kept<T> = T extends unknown ? UnwrapRef<T> extends T ? T : never : never;

declare const kept: Kept<
  | Date[]
  | TupleSet<Date>
  | SortedMap<Date, Date>
  | SortedSet<Date>
  | Deque<Date>
  | PriorityQueue<Date>
  | PriorityMap<Date>
>;
typeOf(kept).is<Date[]>(true);
