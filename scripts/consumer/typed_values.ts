// The exact types of wrappers, shapes and Results. It is never run.
import {
  allResults,
  attempt,
  type Collated,
  collated,
  desc,
  type Descending,
  flatMapResultAsync,
  type NullsFirst,
  nullsFirst,
  type NullsLast,
  nullsLast,
  type Result,
  SortedMap,
  tupleOf,
  type TupleShape,
} from "@tuplekit/std";
import { typeOf } from "./type_of.js";

declare const n: number, s: string, collator: Intl.Collator;

typeOf(collated(s, collator)).is<Collated>(true);
typeOf(nullsFirst(s)).is<NullsFirst<string>>(true);
typeOf(nullsLast(desc(n))).is<NullsLast<Descending<number>>>(true);
export const ranked = new SortedMap<
  [Collated, NullsLast<number | null>],
  string
>();
ranked.set([collated(s, collator), nullsLast(null)], s);
// @ts-expect-error: the missing values would go to the other end
ranked.get([collated(s, collator), nullsFirst(n)]);

export const named = tupleOf("string").optional("number");
export const path = tupleOf("string").rest("number");
typeOf(named.parse(s)).is<readonly [string, number?]>(true);
typeOf(path.from([])).is<readonly [string, ...number[]]>(true);
typeOf(named.rest("boolean").parse(s)).is<
  readonly [string, number?, ...boolean[]]
>(true);
typeOf(tupleOf(path).parse(s)).is<readonly [readonly [string, ...number[]]]>(
  true,
);
path satisfies TupleShape<readonly [string, ...number[]]>;
// @ts-expect-error: nothing follows the rest
path.optional("string");
// @ts-expect-error: not even another
path.rest("string");

declare const count: Result<number>, name: Result<string>;
typeOf(allResults([count, name])).is<Result<readonly [number, string]>>(true);
typeOf(allResults([n].map(() => count))).is<Result<readonly number[]>>(true);
typeOf(attempt(Promise.resolve(n))).is<Promise<Result<number>>>(true);
typeOf(flatMapResultAsync(count, () => name)).is<Promise<Result<string>>>(true);
typeOf(
  flatMapResultAsync(
    Promise.resolve(count),
    (value) => attempt(Promise.resolve([value])),
  ),
)
  .is<Promise<Result<number[]>>>(true);
// @ts-expect-error: the callback must give a Result
flatMapResultAsync(count, String);
// @ts-expect-error: a promise is no Result
allResults([Promise.resolve(count)]);
