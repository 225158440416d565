import { ARRAY, kindOf } from "../../internal/_kind.ts";
import { checkCount, checkDepth } from "../../internal/_limits.ts";
import { mix, numberWord, SEED, stringWord } from "../../internal/_mix.ts";
import { startDepth } from "../../internal/_opt_in.ts";
import { wordOf } from "../../compare/hash.ts";
import { copyKey } from "../../internal/_copy_key.ts";
import { InternPool } from "./_intern_pool.ts";

/**
 * What {@linkcode intern} makes of `T`: its arrays, and its typed arrays other
 * than bytes, are tuples at every level.
 *
 * @example
 * ```ts
 * import { intern, type Interned } from "@tuplekit/std/keyed";
 * import { assertEquals } from "@std/assert";
 *
 * const seen = new Set<Interned<[number, string[]]>>([intern(1, ["a"])]);
 * assertEquals(seen.has(intern(1, ["a"])), true);
 * ```
 *
 * @typeParam T The type before interning.
 */
export type Interned<T> = T extends readonly unknown[]
  ? number extends T["length"] ? readonly Interned<T[number]>[]
  : { readonly [I in keyof T]: Interned<T[I]> }
  : T extends Uint8Array ? T
  : T extends ArrayBufferView & ArrayLike<infer Item> ? readonly Item[]
  : T;

let pool: InternPool | undefined;

/**
 * For each pooled tuple that is an item of another: a serial number, with the
 * levels that it nests in the low bits. So it is never walked a second time,
 * and a tree built from the leaves up costs the same at each node.
 */
const stamps = /* @__PURE__ */ new WeakMap<object, number>();
const LEVELS = 1023;
let lastSerial = 0;

/**
 * The one canonical tuple with these items, so that equal tuples are `===` and
 * work in a native Map, a Set or a list of React dependencies.
 *
 * Items are compared with `equals`. Nested arrays are interned too, and `-0`
 * becomes `0`. Dates and bytes are copied; do not change those of the result.
 * A plain object counts by identity; use `record` for one that counts by value.
 *
 * The pool holds tuples and their items weakly. An unused tuple is collected,
 * though never within the synchronous run that last used it, and an entry under
 * it in a WeakMap lasts only while someone holds the tuple.
 *
 * @example
 * ```ts
 * import { intern } from "@tuplekit/std/keyed";
 * import { assert } from "@std/assert";
 *
 * assert(intern(1, [2, 3]) === intern(1, [2, 3]));
 * assert(new Set([intern(3, 4)]).has(intern(3, 4)));
 * ```
 *
 * @param items The items.
 * @returns A frozen array, the same one for as long as anyone holds it.
 * @throws {TypeError} If an object goes by value but has no `hashCode` method.
 * @throws {RangeError} If the items nest deeper than 1,000 levels.
 */
export function intern<T extends unknown[]>(...items: T): Interned<T> {
  // Pairs and triples of numbers and strings avoid the loops and the copying.
  const length = items.length;
  if (pool && (length === 2 || length === 3)) {
    const a = items[0], b = items[1], c = length === 3 ? items[2] : undefined;
    if (isSimple(a) && isSimple(b) && (length === 2 || isSimple(c))) {
      let hash = mix(mix(SEED, simpleWord(a)), simpleWord(b));
      if (length === 3) hash = mix(hash, simpleWord(c as number | string));
      const tuple = pool.recent(hash >> 1, length, a, b, c);
      if (tuple) return tuple as Interned<T>;
    }
  }
  return internOwn(items, 0) as Interned<T>;
}

function isSimple(item: unknown): item is number | string {
  return typeof item === "number" || typeof item === "string";
}

function simpleWord(item: number | string): number {
  return typeof item === "number" ? numberWord(item) : stringWord(item);
}

/** Interns an array that nobody else holds, and that lies inside `depth` others. */
function internOwn(items: unknown[], depth: number): readonly unknown[] {
  let hash = SEED;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    let word: number;
    if (isSimple(item)) {
      if (item === 0) items[i] = 0;
      word = simpleWord(item);
    } else if (kindOf(item) === ARRAY) {
      const inner = items[i] = internInner(item as unknown[], depth + 1);
      word = stamps.get(inner)!;
      checkDepth(depth + (word & LEVELS), "intern");
    } else {
      word = wordOf(items[i] = copyKey(item, true), startDepth + depth + 1);
    }
    hash = mix(hash, word);
  }
  // Thirty bits and a sign are stored unboxed by every engine.
  return (pool ??= new InternPool()).canonical(items, hash >> 1);
}

function internInner(array: readonly unknown[], depth: number): object {
  if (stamps.has(array)) return array;
  checkDepth(depth, "intern");
  checkCount(array.length, "intern");
  const items = new Array(array.length);
  for (let i = 0; i < items.length; i++) items[i] = array[i];
  const tuple = internOwn(items, depth);
  if (!stamps.has(tuple)) {
    let levels = 0;
    for (const item of tuple) {
      if (!Array.isArray(item)) continue;
      levels = Math.max(levels, stamps.get(item)! & LEVELS);
    }
    stamps.set(tuple, (lastSerial = lastSerial + LEVELS + 1 | 0) | levels + 1);
  }
  return tuple;
}
